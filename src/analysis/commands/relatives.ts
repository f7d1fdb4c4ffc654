// Groups of related commands, once the tree is complete. The same group is always the same
// array, so that a fact about a thousand commands is stored once and not a thousand times.
import type { OptionsValue, Reach } from '../flow/values.js';
import { remembered } from '../syntax/source.js';
import type { Model } from '../flow/command-facts.js';

export type Group = readonly Model[];

function closure(start: Group, next: 'parents' | 'children'): Group {
  const found = new Set(start);
  for (const model of found) for (const other of model[next]) found.add(other);
  return [...found];
}

export const andAncestors = remembered((group: Group) =>
  closure(group, 'parents'),
);
export const andDescendants = remembered((group: Group) =>
  closure(group, 'children'),
);

const alone = remembered((model: Model): Group => [model]);

export const withAncestors = (model: Model): Group =>
  andAncestors(alone(model));
export const withDescendants = (model: Model): Group =>
  andDescendants(alone(model));

const above = remembered((model: Model): Group =>
  withAncestors(model).slice(1),
);

const wholeTree = remembered((model: Model): Group => {
  const [root, otherRoot] = withAncestors(model).filter(
    ({ parents }) => parents.size === 0,
  );
  return root && !otherRoot
    ? withDescendants(root)
    : andDescendants(withAncestors(model));
});

const groups = {
  self: alone,
  up: above,
  down: withDescendants,
  any: wholeTree,
};

/** The commands that a value may be, or whose options it may be. */
export const modelsIn = (value: { model: Model; reach: Reach }): Group =>
  groups[value.reach](value.model);

/** The commands whose values an options object may hold. */
export const holdersOf = (options: OptionsValue): Group =>
  options.hasGlobals ? andAncestors(modelsIn(options)) : modelsIn(options);

// Groups of related commands, once the tree is complete. The same group is always the same
// array, so that a fact about a thousand commands is stored once and not a thousand times.
import type { OptionsValue, Reach } from '../flow/values.js';
import { remembered } from '../syntax/source.js';
import type { CommandFacts } from '../flow/command-facts.js';

export type Group = readonly CommandFacts[];

function closure(start: Group, next: 'parents' | 'children'): Group {
  const found = new Set(start);
  for (const facts of found) for (const other of facts[next]) found.add(other);
  return [...found];
}

export const groupWithAncestors = remembered((group: Group) =>
  closure(group, 'parents'),
);
export const groupWithDescendants = remembered((group: Group) =>
  closure(group, 'children'),
);

const alone = remembered((facts: CommandFacts): Group => [facts]);

export const withAncestors = (facts: CommandFacts): Group =>
  groupWithAncestors(alone(facts));
export const withDescendants = (facts: CommandFacts): Group =>
  groupWithDescendants(alone(facts));

const above = remembered((facts: CommandFacts): Group =>
  withAncestors(facts).slice(1),
);

const wholeTree = remembered((facts: CommandFacts): Group => {
  const [root, otherRoot] = withAncestors(facts).filter(
    ({ parents }) => parents.size === 0,
  );
  return root && !otherRoot
    ? withDescendants(root)
    : groupWithDescendants(withAncestors(facts));
});

const groups = {
  self: alone,
  up: above,
  down: withDescendants,
  any: wholeTree,
};

/** The commands that a value may be, or whose options it may be. */
export const commandsIn = (value: {
  facts: CommandFacts;
  reach: Reach;
}): Group => groups[value.reach](value.facts);

/** The commands whose values an options object may hold. */
export const holdersOf = (options: OptionsValue): Group =>
  options.hasGlobals
    ? groupWithAncestors(commandsIn(options))
    : commandsIn(options);

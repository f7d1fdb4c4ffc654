// What the analysis knows of each command, and the values that it follows through the code.
import type { ClassNode, FunctionNode, Link, Node } from '../syntax/nodes.js';

/** Which commands a value may be, seen from a model: `down` includes the model itself. */
export type Reach = 'self' | 'up' | 'down' | 'any';

export interface CommandValue {
  kind: 'command';
  model: Model;
  reach: Reach;
}

export interface OptionsValue {
  kind: 'options';
  model: Model;
  reach: Reach;
  hasGlobals: boolean;
  /** False once other objects may flow to the same place, or have been spread into it. */
  isPure: boolean;
  /** Keys that the code has added in a copy. */
  added: readonly string[];
  /** The functions that it has been passed to. */
  through: readonly FunctionNode[];
}

/** An array or an object that holds a value. An array has no key. */
export interface Container {
  kind: 'container';
  key: string | undefined;
  content: Value;
}

export type Value = CommandValue | OptionsValue | Container;

/** The call that a function was entered by, to which its result goes back. */
export interface Frame {
  call: Node;
  fn: FunctionNode;
  outer: Frame | undefined;
}

export interface Read {
  key: string;
  node: Node;
  options: OptionsValue;
}

export interface Model {
  /** How the command comes into sight. Of a `received` one, little is known. */
  origin: 'made' | 'shared' | 'received';
  /** The `.command()` call that made it. */
  madeBy?: Link;
  /** Its class and those that it extends, if it is a subclass. */
  classes: ClassNode[];
  parents: Set<Model>;
  children: Set<Model>;
  /** The methods called on it, or on the commands that it leads to. */
  links: { link: Link; reach: Reach }[];
  reads: Read[];
  /** Keys that the code sets by hand; `undefined` may be any. */
  writes: { key: string | undefined; reach: Reach }[];
  /** What code that cannot be seen is given, or what is read as a whole. */
  escapes: (CommandValue | OptionsValue)[];
  /** Whether it is exported or returned to code that cannot be seen, which attaches it. */
  isHandedOn: boolean;
}

export const newModel = (
  origin: Model['origin'],
  classes: ClassNode[] = [],
): Model => ({
  origin,
  classes,
  parents: new Set(),
  children: new Set(),
  links: [],
  reads: [],
  writes: [],
  escapes: [],
  isHandedOn: false,
});

export const commandValue = (
  model: Model,
  reach: Reach = 'self',
): CommandValue => ({ kind: 'command', model, reach });

export const optionsValue = (
  { model, reach }: CommandValue,
  hasGlobals: boolean,
): OptionsValue => ({
  kind: 'options',
  model,
  reach,
  hasGlobals,
  isPure: true,
  added: [],
  through: [],
});

export const contentOf = (value: Value): CommandValue | OptionsValue =>
  value.kind === 'container' ? contentOf(value.content) : value;

export const withContent = (
  value: Value,
  change: (options: OptionsValue) => Partial<OptionsValue>,
): Value =>
  value.kind === 'container'
    ? { ...value, content: withContent(value.content, change) }
    : value.kind === 'options'
      ? { ...value, ...change(value) }
      : value;

export const impure = (value: Value): Value =>
  withContent(value, () => ({ isPure: false }));

function closure(start: Model, next: 'parents' | 'children'): Model[] {
  const found = new Set([start]);
  for (const model of found) for (const other of model[next]) found.add(other);
  return [...found];
}

export const withAncestors = (model: Model): Model[] =>
  closure(model, 'parents');
export const withDescendants = (model: Model): Model[] =>
  closure(model, 'children');

/** The commands that a value may be. */
export function modelsIn({
  model,
  reach,
}: {
  model: Model;
  reach: Reach;
}): Model[] {
  switch (reach) {
    case 'self':
      return [model];
    case 'up':
      return withAncestors(model).slice(1);
    case 'down':
      return withDescendants(model);
    default:
      return [...new Set(withAncestors(model).flatMap(withDescendants))];
  }
}

/** The commands whose values an options object may hold. */
export const holdersOf = (options: OptionsValue): Model[] =>
  options.hasGlobals
    ? [...new Set(modelsIn(options).flatMap(withAncestors))]
    : modelsIn(options);

export const ownLinks = (
  { links }: Model,
  methods: { has(method: string): boolean },
): Link[] =>
  links
    .filter(({ link, reach }) => reach === 'self' && methods.has(link.method))
    .map(({ link }) => link);

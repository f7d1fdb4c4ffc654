// A class is constructed once to learn its declarations. The blueprint is what that shows.
import { defineOnDemand } from '../shared/on-demand.js';
import {
  construct,
  nameOf,
  usageOf,
  type CommandClass,
  type Declaration,
  type Instance,
} from './construct.js';
import { makeStandIn, publicFieldsOf, refuseStandInsIn } from './stand-in.js';

export interface Blueprint {
  Class: CommandClass;
  declarations: Declaration[];
  /** The names of all public fields, plain ones too. */
  publicNames: PropertyKey[];
  /** For each public field, the index of the declaration that it holds. */
  indexes: Map<PropertyKey, number>;
  /**
   * For each declaration, the index of the one that is used: its own, or that of the subclass's
   * field that overrides it. It is `undefined` if that field declares nothing.
   */
  finalIndexes: (number | undefined)[];
  /** The value of each such field, as `'prod'` in `env = 'prod'`. */
  replacements: Map<number, unknown>;
  /** How many of the declarations the class and each of its bases has. */
  counts: Map<CommandClass, number>;
  /** Whether an invocation has been given the recorded defaults, and so may have changed them. */
  isUsed: boolean;
}

/** The class, then its base, and so on. */
function withBases(Class: CommandClass): CommandClass[] {
  const Base = Object.getPrototypeOf(Class) as CommandClass;
  return Base.prototype && Base !== (Object as unknown)
    ? [Class, ...withBases(Base)]
    : [Class];
}

/**
 * Calls `onBase` each time that `super()` returns during `make`. That call goes to the class's
 * prototype, so for this long a proxy stands there.
 */
function watchingBases(
  Class: CommandClass,
  onBase: (Base: CommandClass, instance: Instance) => void,
  make: () => Instance,
): Instance {
  const classes = withBases(Class);
  const link = (wrap: (Base: CommandClass) => CommandClass): void =>
    classes
      .slice(1)
      .forEach((Base, below) =>
        Reflect.setPrototypeOf(classes[below] as CommandClass, wrap(Base)),
      );
  link(
    (Base) =>
      new Proxy(Base, {
        construct(_, parameters, newTarget) {
          const instance = Reflect.construct(
            Base,
            parameters,
            newTarget,
          ) as Instance;
          if (newTarget === Class) onBase(Base, instance);
          return instance;
        },
      }),
  );
  try {
    return make();
  } finally {
    link((Base) => Base);
  }
}

export function blueprintOf(Class: CommandClass): Blueprint {
  const declarations: Declaration[] = [];
  const standIns = new Map<unknown, number>();
  const counts = new Map<CommandClass, number>();
  /** The name that a base has given to each declaration. */
  const names = new Map<number, PropertyKey>();
  const readBySubclass = new Set<number>();
  let misuse: Error | undefined;
  const { stackTraceLimit } = Error;

  const refuse = ({ source }: Declaration): never => {
    // Node.js turns stack traces off while it describes a wrong argument, as in `path.resolve(this.dir)`.
    Error.stackTraceLimit = stackTraceLimit;
    misuse ??= new Error(
      `${nameOf(Class)} uses an option or an argument while it is being constructed, when '${usageOf(source)}' has not been parsed: read the field in run(), or in a getter`,
    );
    throw misuse;
  };
  const receive = (declaration: Declaration): unknown => {
    const { source, rest } = declaration;
    for (const part of [source, ...rest]) refuseStandInsIn(part);
    const standIn = makeStandIn(() => refuse(declaration));
    standIns.set(standIn, declarations.push(declaration) - 1);
    return standIn;
  };
  const indexesIn = (instance: Instance): [PropertyKey, number, unknown][] =>
    publicFieldsOf(instance)
      .filter(([, value]) => standIns.has(value))
      .map(([name, value]) => [name, standIns.get(value) as number, value]);
  const getters = new Map<unknown, number>();
  const onBase = (Base: CommandClass, instance: Instance): void => {
    counts.set(Base, declarations.length);
    for (const [name, index, standIn] of indexesIn(instance)) {
      const get = (): unknown => (readBySubclass.add(index), standIn);
      names.set(index, name);
      getters.set(get, index);
      defineOnDemand(instance, name, get);
    }
  };

  const instance = watchingBases(Class, onBase, () =>
    construct(Class, receive),
  );
  // Thrown again, in case the constructor has caught it.
  if (misuse) throw misuse;
  if (typeof instance.run !== 'function')
    throw new TypeError(`${nameOf(Class)} has no run() method`);
  counts.set(Class, declarations.length);
  const indexes = new Map(
    indexesIn(instance).map(([name, index]) => [name, index]),
  );
  for (const [index, name] of names)
    if (
      getters.get(Reflect.getOwnPropertyDescriptor(instance, name)?.get) ===
      index
    )
      indexes.set(name, index);

  const held = new Set(indexes.values());
  const replacements = new Map<number, unknown>();
  const finalIndexes = declarations.map((_, index) => {
    const name = names.get(index);
    if (name === undefined || held.has(index)) return index;
    if (indexes.has(name)) return indexes.get(name);
    // In `quiet = !this.quiet`, the subclass still uses the base's declaration.
    if (readBySubclass.has(index)) return index;
    replacements.set(index, Reflect.get(instance, name));
    return undefined;
  });
  return {
    Class,
    declarations,
    publicNames: Reflect.ownKeys(instance),
    indexes,
    finalIndexes,
    replacements,
    counts,
    isUsed: false,
  };
}

// A class is constructed once to learn its declarations. The blueprint is what that shows.
import {
  construct,
  nameOf,
  usageOf,
  type CommandClass,
  type Declaration,
  type Instance,
} from './construct.js';
import { holdsStandIn, makeStandIn, publicFieldsOf } from './stand-in.js';

interface Recording {
  instance: Instance;
  declarations: Declaration[];
  /** For each public field, the index of the declaration that it holds. */
  indexes: Map<PropertyKey, number>;
}

export interface Blueprint {
  Class: CommandClass;
  declarations: Declaration[];
  /**
   * For each declaration, the index of the one that is used: its own, or that of the subclass's
   * field that overrides it.
   */
  finalIndexes: number[];
  /**
   * Whether an invocation has been given the recorded defaults, and so may have changed them, as
   * by `push`.
   */
  isUsed: boolean;
  /** The first instance, which holds stand-ins. */
  instance: Instance;
  /** Worked out when it is first needed. */
  readsItself?: boolean;
}

function record(Class: CommandClass, parameters: unknown[] = []): Recording {
  const declarations: Declaration[] = [];
  const standIns: unknown[] = [];
  let misuse: Error | undefined;
  const refuse = (): never => {
    misuse ??= new Error(
      `${nameOf(Class)} uses an option or an argument while it is being constructed, when nothing has been parsed: read the field in run(), or in a getter`,
    );
    throw misuse;
  };
  const instance = construct(
    Class,
    (declaration) => {
      const { source, rest } = declaration;
      if (holdsStandIn(source) || rest.some((part) => holdsStandIn(part)))
        refuse();
      declarations.push(declaration);
      standIns.push(makeStandIn(refuse));
      return standIns.at(-1);
    },
    parameters,
  );
  // Thrown again, in case the constructor has caught it.
  if (misuse) throw misuse;
  const indexes = publicFieldsOf(instance)
    .map(([name, value]) => [name, standIns.indexOf(value)] as const)
    .filter(([, index]) => index !== -1);
  return { instance, declarations, indexes: new Map(indexes) };
}

/** The class, then its base, and so on. */
export function withBases(Class: CommandClass): CommandClass[] {
  const Base = Object.getPrototypeOf(Class) as CommandClass;
  return Base.prototype && Base !== (Object as unknown)
    ? [Class, ...withBases(Base)]
    : [Class];
}

/**
 * Passed to a base class's constructor for each parameter. Any member of it can be read or
 * called.
 */
const dummyParameter: object = /* @__PURE__ */ new Proxy(() => {}, {
  get: (_, name) => (name === Symbol.toPrimitive ? () => '' : dummyParameter),
  apply: () => dummyParameter,
});

const baseRecordings = new WeakMap<CommandClass, Recording | undefined>();

/** A base's own declarations, unless it cannot be constructed alone. */
export function recordingOfBase(Base: CommandClass): Recording | undefined {
  if (!baseRecordings.has(Base)) {
    try {
      baseRecordings.set(
        Base,
        record(Base, Array(Base.length).fill(dummyParameter)),
      );
    } catch {
      baseRecordings.set(Base, undefined);
    }
  }
  return baseRecordings.get(Base);
}

/**
 * Finds which fields a subclass overrides. In the instance, an overridden field looks like a
 * private one: a declaration without a name. Constructing the base class shows the name.
 */
function finalIndexesOf(
  Class: CommandClass,
  { declarations, indexes }: Recording,
): number[] {
  const finalIndexes = declarations.map((_, index) => index);
  if (indexes.size === 0) return finalIndexes;
  const held = new Set(indexes.values());
  const mayOverride = finalIndexes.some(
    (index) => !held.has(index) && held.has(index + 1),
  );
  for (const Base of mayOverride ? withBases(Class).slice(1) : []) {
    const base = recordingOfBase(Base);
    for (const [name, index] of base?.indexes ?? []) {
      const [ours, theirs] = [declarations, base?.declarations].map((all) =>
        usageOf(all?.[index]?.source ?? ''),
      );
      if (ours === theirs && !held.has(index))
        finalIndexes[index] = indexes.get(name) ?? index;
    }
  }
  return finalIndexes;
}

export function blueprintOf(Class: CommandClass): Blueprint {
  const recording = record(Class);
  if (typeof recording.instance.run !== 'function')
    throw new TypeError(`${nameOf(Class)} has no run() method`);
  return {
    Class,
    instance: recording.instance,
    declarations: recording.declarations,
    finalIndexes: finalIndexesOf(Class, recording),
    isUsed: false,
  };
}

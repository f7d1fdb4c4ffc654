// What a field holds while its value is not known. It throws on any use that can be noticed,
// which a test such as `this.debug ? a : b` cannot.

// Node's `console.log` bypasses a proxy's traps, and calls this method on its target.
const use = Symbol.for('nodejs.util.inspect.custom');

type Target = Record<symbol, () => never>;

const traps: ProxyHandler<Target> = Object.fromEntries(
  Object.getOwnPropertyNames(Reflect).map((trap) => [
    trap,
    (target: Target) => target[use]?.(),
  ]),
);

const refusals = new WeakMap<object, () => never>();

export function makeStandIn(refuse: () => never): object {
  const standIn = new Proxy<Target>({ [use]: refuse }, traps);
  refusals.set(standIn, refuse);
  return standIn;
}

export const isStandIn = (value: unknown): boolean =>
  refusals.has(value as object);

/** What is directly inside an object, without running a getter. */
function partsOf(value: object): unknown[] {
  // A schema is large, and a buffer holds only numbers.
  if ('~standard' in value || ArrayBuffer.isView(value)) return [];
  return value instanceof Map || value instanceof Set
    ? [...value]
    : publicFieldsOf(value).map(([, part]) => part);
}

/** Throws if a stand-in is anywhere inside a value, as in the default `{ host: this.host }`. */
export function refuseStandInsIn(value: unknown, met?: Set<unknown>): void {
  if (typeof value !== 'object' || value === null || met?.has(value)) return;
  refusals.get(value)?.();
  const seen = (met ?? new Set()).add(value);
  for (const part of partsOf(value)) refuseStandInsIn(part, seen);
}

/** The public fields of an instance, without running a getter. */
export const publicFieldsOf = (instance: object): [PropertyKey, unknown][] =>
  Reflect.ownKeys(instance).map((name) => [
    name,
    Reflect.getOwnPropertyDescriptor(instance, name)?.value,
  ]);

/**
 * Runs a step in the middle of a construction. A field that is not there yet would read as
 * `undefined`, so for this long the prototype has a getter of its name, which throws.
 */
export function refusingLaterFields(
  prototype: object,
  names: PropertyKey[],
  step: () => void,
): void {
  const get = (): never => {
    throw new Error('The field has not been constructed yet');
  };
  const free = names.filter((name) => !(name in prototype));
  for (const name of free)
    Reflect.defineProperty(prototype, name, { get, configurable: true });
  try {
    step();
  } finally {
    for (const name of free) Reflect.deleteProperty(prototype, name);
  }
}

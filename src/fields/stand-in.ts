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

const standIns = new WeakSet<object>();

export function makeStandIn(refuse: () => never): object {
  const standIn = new Proxy<Target>({ [use]: refuse }, traps);
  standIns.add(standIn);
  return standIn;
}

const isStandIn = (value: unknown): boolean => standIns.has(value as object);

/** Whether a stand-in is anywhere inside a value, as in the default `{ host: this.host }`. */
export function holdsStandIn(value: unknown, met?: Set<unknown>): boolean {
  if (typeof value !== 'object' || value === null || met?.has(value))
    return false;
  if (isStandIn(value)) return true;
  // A schema is large, and a buffer holds only numbers.
  if ('~standard' in value || ArrayBuffer.isView(value)) return false;
  const seen = (met ?? new Set()).add(value);
  const parts =
    value instanceof Map || value instanceof Set
      ? [...value]
      : Object.values(Object.getOwnPropertyDescriptors(value)).map(
          (descriptor): unknown => descriptor.value,
        );
  return parts.some((part) => holdsStandIn(part, seen));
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

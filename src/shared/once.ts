import { Command } from 'commander';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

type Store = WeakMap<object, Map<string, unknown>>;

/**
 * Makes a value once for each Commander. Each entry is built as ESM and as CommonJS,
 * and a program that loads both must still get one class and one `program`.
 */
export function once<Value>(name: string, make: () => Value): Value {
  const host = globalThis as unknown as Record<symbol, Store | undefined>;
  const store = (host[Symbol.for(`commander-exact@${PACKAGE_VERSION}`)] ??=
    new WeakMap());
  const values = store.get(Command) ?? new Map<string, unknown>();
  store.set(Command, values);
  if (!values.has(name)) values.set(name, make());
  return values.get(name) as Value;
}

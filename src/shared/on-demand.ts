/** Gives `values` a key that is worked out when it is read, and can be assigned as usual. */
export function defineOnDemand(
  values: object,
  key: PropertyKey,
  get: () => unknown,
): void {
  const set = (value: unknown): void =>
    void Object.defineProperty(values, key, { value, writable: true });
  Reflect.defineProperty(values, key, {
    get,
    set,
    enumerable: true,
    configurable: true,
  });
}

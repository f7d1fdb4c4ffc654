// Changes to shared objects that can be taken back.

export type Undo = () => void;

function putBack(
  target: object,
  key: PropertyKey,
  own: PropertyDescriptor | undefined,
): void {
  if (own) Object.defineProperty(target, key, own);
  else Reflect.deleteProperty(target, key);
}

/** Gives an object a property for a while. What it had, own or inherited, comes back. */
export function replace(target: object, key: string, value: unknown): Undo {
  const own = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, {
    value,
    configurable: true,
    writable: true,
    enumerable: own?.enumerable ?? false,
  });
  return () => putBack(target, key, own);
}

export type Method = (this: unknown, ...parameters: unknown[]) => unknown;

/** Replaces a method with one that may call the original. */
export const wrap = (
  target: object,
  key: string,
  make: (original: Method) => Method,
): Undo => replace(target, key, make(Reflect.get(target, key) as Method));

/**
 * Wraps a method for good, and so also whatever is later assigned in its place. Returns a function
 * that wraps it again, should it have been deleted or defined anew.
 */
export function keepWrapped(
  target: object,
  key: string,
  make: (original: Method) => Method,
): () => void {
  const wrappers = new WeakSet<Method>();
  let current: Method | undefined;
  const set = (method: Method): void => {
    current = wrappers.has(method) ? method : make(method);
    wrappers.add(current);
  };
  const renew = (): void => {
    if (Reflect.get(target, key) === current) return;
    set(Reflect.get(target, key) as Method);
    Object.defineProperty(target, key, {
      get: () => current,
      set,
      configurable: true,
    });
  };
  renew();
  return renew;
}

function membersOf(object: object | null): PropertyKey[] {
  if (!object || !Object.getPrototypeOf(object)) return [];
  const own = Reflect.ownKeys(object).filter((key) =>
    typeof key === 'string'
      ? key !== 'constructor'
      : key === Symbol.asyncIterator,
  );
  return [...own, ...membersOf(Object.getPrototypeOf(object) as object | null)];
}

/**
 * Makes `real` act as `substitute` whenever `applies`. The object stays the same, since a
 * program may hold it already, as after `import { stdin } from 'node:process'`.
 */
export function divert(
  real: object,
  substitute: object,
  applies: (key: PropertyKey) => boolean,
): Undo[] {
  let isOver = false;
  const undos = [...new Set(membersOf(substitute))].map((key): Undo => {
    let own = Object.getOwnPropertyDescriptor(real, key);
    if (own?.configurable === false) return () => {};
    const readReal = (): unknown => {
      if (!own)
        return Reflect.get(Object.getPrototypeOf(real) as object, key, real);
      return own.get ? own.get.call(real) : own.value;
    };
    Object.defineProperty(real, key, {
      configurable: true,
      enumerable: own?.enumerable ?? false,
      get() {
        if (!applies(key)) return readReal();
        const member: unknown = Reflect.get(substitute, key);
        if (typeof member !== 'function') return member;
        // A logger may keep the method for later runs.
        return (...parameters: unknown[]): unknown =>
          isOver
            ? Reflect.apply(Reflect.get(real, key) as Method, real, parameters)
            : member.apply(substitute, parameters);
      },
      set(value: unknown) {
        if (applies(key)) Reflect.set(substitute, key, value);
        else if (own?.set) own.set.call(real, value);
        else
          own = { value, writable: true, configurable: true, enumerable: true };
      },
    });
    return () => putBack(real, key, own);
  });
  return [...undos, () => void (isOver = true)];
}

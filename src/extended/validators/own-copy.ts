import { Argument, Option } from 'commander';

/**
 * A command's own copy of an `Option` or an `Argument`, since one object may be added to several
 * commands. What is set on the copy stays there. What the user later sets on the original shows
 * in the copy too.
 */
export function ownCopyOf<Target extends Option | Argument>(
  original: Target,
): Target {
  const base: object = ('flags' in original ? Option : Argument).prototype;
  const own: object = Object.create(null);
  const holderOf = (name: PropertyKey): object =>
    name in own ? own : original;
  return new Proxy(own, {
    get(_, name) {
      const member: unknown = Reflect.get(holderOf(name), name);
      // A subclass's method may use private fields, which only the original has.
      const isSubclassMethod =
        typeof member === 'function' &&
        name !== 'constructor' &&
        !Object.hasOwn(holderOf(name), name) &&
        member !== Reflect.get(base, name) &&
        !changesTarget.has(name);
      return isSubclassMethod ? member.bind(original) : member;
    },
    set: (_, name, value) => Reflect.set(own, name, value),
    defineProperty: (_, name, descriptor) =>
      Reflect.defineProperty(own, name, {
        configurable: true,
        enumerable: true,
        ...descriptor,
      }),
    has: (_, name) => name in holderOf(name),
    ownKeys: () => [
      ...new Set([...Reflect.ownKeys(original), ...Reflect.ownKeys(own)]),
    ],
    getOwnPropertyDescriptor(_, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(holderOf(name), name);
      return descriptor && { ...descriptor, configurable: true };
    },
    getPrototypeOf: () => Object.getPrototypeOf(original),
  }) as Target;
}

/** The methods that are called on a copy to change it. */
const changesTarget = new Set<PropertyKey>([
  'argParser',
  'helpGroup',
  'makeOptionMandatory',
]);

// Whether a parser or a default of a class could depend on another field. No trap notices
// `this.#hex ? 16 : 10`, but without the word `this` there is no way to a field. A wrong
// "yes" only costs a few constructions.
import { withBases } from './blueprint.js';
import type { CommandClass } from './construct.js';

/** How a compiler sets a field, for a target that has no class fields. */
const definition =
  /\bthis\.#?[\w$]+\s*=(?!=)|\b(?:__publicField|__privateAdd|_defineProperty)\(this,/g;
/** In "this port", the word is part of a description. */
const reference = /\bthis\b(?! +[a-z])|\bsuper\s*[.[]|\[native code\]/;

function sourceOutsideMethods(Class: CommandClass): string {
  const members = Object.getOwnPropertyDescriptors(Class.prototype as object);
  return Object.values(members)
    .flatMap(({ value, get, set }): unknown[] => [value, get, set])
    .filter((member) => typeof member === 'function' && member !== Class)
    .reduce<string>(
      (source, method) => source.replace(String(method), ''),
      Function.prototype.toString.call(Class),
    );
}

const answers = new WeakMap<CommandClass, boolean>();

export function readsItself(Class: CommandClass): boolean {
  if (!answers.has(Class))
    answers.set(
      Class,
      withBases(Class).some(
        (each) =>
          !each.prototype ||
          reference.test(sourceOutsideMethods(each).replace(definition, '')),
      ),
    );
  return answers.get(Class) as boolean;
}

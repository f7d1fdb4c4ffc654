// Whether a parser or a default of a class could depend on another field. A stand-in cannot notice
// `this.#hex ? 16 : 10`, so the class's source text is searched for any way to reach a field. A
// wrong "yes" only costs a few more constructions.
import { withBases, type Blueprint } from './blueprint.js';
import type { CommandClass } from './construct.js';
import { isStandIn, publicFieldsOf } from './stand-in.js';

/** How a compiler sets a field, for a target that has no class fields. */
const definition =
  /\bthis\.#?[\w$]+\s*=(?!=)|\b(?:__publicField|__privateAdd|_defineProperty)\(this,/g;
/** Matches `this` in code, but not in a description such as "Use this port". */
const reference = /\bthis\b(?! +[a-z])(?:\.([\w$]+))?/g;
const otherWay =
  /\bsuper\s*[.[]|\[native code\]|\bconstructor\s*\([^]*\b(?:const|let|var)\b/;
const privateFieldWithCall = /#[\w$]+\s*=\s*(?!new\b)[\w$.(), ]*\(/g;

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

function search({ Class, instance, finalIndexes }: Blueprint): boolean {
  if (!Class.prototype) return true;
  const source = withBases(Class).map(sourceOutsideMethods).join('\n');
  const fields = publicFieldsOf(instance);
  const plainFields = new Set(
    fields
      .filter(([, value]) => !isStandIn(value) && typeof value !== 'function')
      .map(([name]) => name),
  );
  const seen = new Set(fields.map(([, value]) => value).filter(isStandIn));
  const unseenCount = new Set(finalIndexes).size - seen.size;
  // Otherwise a helper has made some of the declarations, and may read their values.
  const areAllFields =
    unseenCount <= (source.match(privateFieldWithCall)?.length ?? 0);
  const uses = [...source.replace(definition, '').matchAll(reference)];
  return (
    !areAllFields ||
    otherWay.test(source) ||
    uses.some(([, name = '']) => !plainFields.has(name))
  );
}

export const readsItself = (blueprint: Blueprint): boolean =>
  (blueprint.readsItself ??= search(blueprint));

// Compares values that a parser or a schema has made.
import { isObject, isArray } from '../../shared/is-object.js';
import { toJson } from '../errors/show.js';

export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value);

/** Whether two values are equal, though one may be a copy that a schema has made. */
export function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (!isObject(one) || kindOf(one) !== kindOf(other)) return false;
  try {
    return toJson(one) === toJson(other);
  } catch {
    return false;
  }
}

/** Whether two values seem to have one type. */
export function isSameKind(one: unknown, other: unknown): boolean {
  if (kindOf(one) !== kindOf(other)) return false;
  if (isArray(one) && isArray(other))
    return one.every((item) => other.some((each) => isSameKind(item, each)));
  if (kindOf(one) !== kindOf({})) return true;
  return (
    Object.getPrototypeOf(one) === Object.getPrototypeOf(other) &&
    Object.entries(other as object).every(([key, each]) =>
      isSameKind(Reflect.get(one as object, key), each),
    )
  );
}

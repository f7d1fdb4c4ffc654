import { isSetOrMap } from '../../shared/is-object.js';

const lacksJson = (value: unknown): boolean =>
  typeof value === 'bigint' || value instanceof RegExp;

/** A value for a person to read. JSON alone throws on a bigint, and shows a RegExp as `{}`. */
export function toJson(value: unknown): string {
  if (lacksJson(value)) return String(value);
  return JSON.stringify(value, (_, item: unknown) => {
    if (lacksJson(item)) return String(item);
    return isSetOrMap(item) ? [...item] : item;
  });
}

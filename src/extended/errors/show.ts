/** A value for a person to read. JSON alone throws on a bigint, and shows a RegExp as `{}`. */
export function toJson(value: unknown): string {
  if (typeof value === 'bigint' || value instanceof RegExp)
    return String(value);
  return JSON.stringify(value, (_, item: unknown) => {
    if (typeof item === 'bigint' || item instanceof RegExp) return String(item);
    return item instanceof Set || item instanceof Map ? [...item] : item;
  });
}

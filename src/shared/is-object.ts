/** Anything but a primitive, so a function too. */
export const isObject = (value: unknown): value is object =>
  Object(value) === value;

export const isArray = Array.isArray;

export const isSetOrMap = (
  value: unknown,
): value is Set<unknown> | Map<unknown, unknown> =>
  value instanceof Set || value instanceof Map;

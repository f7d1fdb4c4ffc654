/** JSON for a person to read. `JSON.stringify` alone throws on a bigint. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint' ? String(item) : item,
  );

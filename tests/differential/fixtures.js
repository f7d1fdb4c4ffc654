// What a generated declaration may name, as a value and as a declared type.

export const values = {
  num: (text) => Number.parseInt(text, 10) || 0,
  count: (_, previous) => (typeof previous === 'number' ? previous + 1 : 1),
  collect: (text, previous) => [
    ...(Array.isArray(previous) ? previous.map(String) : []),
    String(text),
  ],
  // A fresh one each time, since Commander may push to it.
  get frozen() {
    return ['a'];
  },
};

const orElse = (nothing) => [() => 7, () => nothing];

/** Each of these is tried with each value that its type allows. */
export const varying = {
  maybeText: ['a', undefined],
  maybeNum: orElse(undefined),
  nullableNum: orElse(null),
};

export const declarations = `
declare function num(text: string): number;
declare function maybeNum(text: string): number | undefined;
declare function nullableNum(text: string): number | null;
declare function count(text: string, previous: unknown): number;
declare function collect(text: string, previous: unknown): string[];
declare const frozen: readonly ['a'];
declare const maybeText: string | undefined;
`;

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

/** Parameters that are not literals: each one's type, then a value of each kind that it allows. */
const variables = {
  someText: ['string', 'a'],
  someNumber: ['number', 4],
  someFlag: ['boolean', true, false],
  someList: ['string[]', ['a', '7', 'b']],
  readonlyList: ['readonly string[]', ['a', '7']],
  level: ["'a' | 'b'", 'a', 'b'],
  levels: ["('a' | 'b')[]", ['a'], ['a', 'b']],
  eitherLevels: ["readonly ['a'] | readonly ['b', '7']", ['a'], ['b', '7']],
  textOrNumber: ['string | number', 'a', 4],
  textOrList: ['string | string[]', 'a', ['a']],
  levelOrNumber: ["'auto' | 4", 'auto', 4],
  fromTable: [
    'string | boolean | string[] | undefined',
    'a',
    true,
    false,
    ['a'],
    undefined,
  ],
  maybeFlag: ['boolean | undefined', true, false, undefined],
  maybeNumber: ['number | undefined', 4, undefined],
  maybeList: ['string[] | undefined', ['a'], undefined],
  nullableText: ['string | null', 'a', null],
  maybeParser: ['typeof num | undefined', values.num, undefined],
  parserOrText: ['typeof num | string', values.num, 'a'],
  eitherParser: ['typeof num | typeof collect', values.num, values.collect],
  anyValue: ['any', 'a', 4, undefined],
  unknownValue: ['unknown', 'a', 4, undefined],
  someFlags: ['string', '--x', '--y <v>', '--no-z'],
  eitherFlags: ["'--x' | '--y <v>' | '--no-x'", '--x', '--y <v>', '--no-x'],
  someUsage: ['string', '<a>', '[a]', '[a...]'],
  eitherUsage: ["'<a>' | '[a]' | '[a...]'", '<a>', '[a]', '[a...]'],
  someUsages: ['string', '<a>', '<a> [b]'],
  someCommand: ['string', 'go', 'go <a>', 'go [a] [b...]'],
  eitherName: ["'go' | 'run'", 'go', 'run'],
};

/** Each of these is tried with each value that its type allows. */
export const varying = {
  maybeText: ['a', undefined],
  maybeNum: orElse(undefined),
  nullableNum: orElse(null),
  ...Object.fromEntries(
    Object.entries(variables).map(([name, [, ...all]]) => [name, all]),
  ),
};

export const declarations = `
declare function num(text: string): number;
declare function maybeNum(text: string): number | undefined;
declare function nullableNum(text: string): number | null;
declare function count(text: string, previous: unknown): number;
declare function collect(text: string, previous: unknown): string[];
declare const frozen: readonly ['a'];
declare const maybeText: string | undefined;
${Object.entries(variables)
  .map(([name, [type]]) => `declare const ${name}: ${type};`)
  .join('\n')}
`;

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type } from 'arktype';
import * as extended from 'commander-exact/extended';
import * as is from 'commander-exact/values';
import * as v from 'valibot';
import * as z from 'zod';
import { compare } from '../differential/compare.js';
import { cross, quote, usages } from '../differential/grid.js';

const prelude = `import { type } from 'arktype'; import * as is from 'commander-exact/values';
import * as v from 'valibot'; import * as z from 'zod';`;

const schemas = [
  'is.int',
  'is.csv',
  'z.coerce.number()',
  'z.coerce.string()',
  'z.coerce.number().default(1)',
  "z.enum(['a', 'b']).default('b')",
  "z.string().transform((text) => (text === 'a' ? null : 1))",
  "v.optional(v.picklist(['a', 'b']), 'a')",
  "type('string.integer.parse')",
  "type('string.integer.parse').default('1')",
];
const thirds = cross(
  [', '],
  [...schemas, "['a', 7]", 'is.collectOf(is.int)'],
  ['', ", 'auto'", ', maybeText'],
);
const maybeValidators = cross(
  [', someFlag ? '],
  ['is.int', 'z.coerce.number()', "['a', 7]"],
  [' : undefined'],
);
const isListWithDefault = (source) => /\.\.\..*\['a', 7\],/.test(source);
const flags = cross(
  ['--x', '--no-x'],
  [' <v>', ' [v]', ' <v...>', ' [v...]'],
).map(quote);

const sources = cross(
  ['new Command()'],
  [
    ...cross(['.option(', '.requiredOption('], flags, [", 'd'"], thirds, [')']),
    ...cross(
      ['.addOption(new Option('],
      flags,
      [')', ").default('auto')", ').makeOptionMandatory()'],
      [', '],
      schemas,
      [')'],
    ),
    ...cross(['.option('], flags, [", 'd'"], maybeValidators, [')']),
    ...cross(['.argument('], usages.map(quote), [", 'd'"], maybeValidators, [
      ')',
    ]),
    ...cross(['.argument('], usages.map(quote), [", 'd'"], thirds, [')']),
    ...cross(
      ['.option('],
      ['--x', '--no-x'].map(quote),
      [", 'd', "],
      ['is.count', 'is.count, 0'],
      [')'],
    ),
  ],
).filter((source) => !isListWithDefault(source));

test(`the types of ${sources.length} declarations with schemas are exact`, () => {
  const scope = { ...extended, is, type, v, z };
  const misses = compare(sources, scope, {
    library: 'commander-exact/extended',
    prelude,
  });
  assert.deepEqual(misses, []);
});

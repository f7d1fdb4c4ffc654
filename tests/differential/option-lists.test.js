// `OptionsOf` a list, against the chain that declares the same options.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compile, createProject } from '../support/compilers.js';
import { declarations } from './fixtures.js';
import { cross, optionCalls, quote, shapes } from './grid.js';

// prettier-ignore
const names = [
  '--x', '--no-x', '-w', '--no-w', '--a-b', '--no-a-b', '--aB', '--y|-y', '--zz, --z', '--other',
  ...Array.from({ length: 14 }, (_, index) => `--key-${index}`),
];

const item = (name) =>
  fc
    .tuple(
      fc.constantFrom(...cross([name], shapes).map(quote)),
      fc.option(fc.array(fc.constantFrom(...optionCalls), { maxLength: 3 }), {
        freq: 3,
      }),
    )
    .map(([flags, calls]) =>
      calls ? `new Option(${flags})${calls.join('')}` : flags,
    );

const list = fc
  .shuffledSubarray(names, { minLength: 1 })
  .chain((chosen) => fc.tuple(...chosen.map(item)));

const link = (source) =>
  `.${source.startsWith('new') ? 'addOption' : 'option'}(${source})`;

const check = (
  items,
) => `{ const list = [${items}] as const; const chain = new Command()${items.map(link).join('')};
  same<OptionsOf<typeof list>, OptionsOf<typeof chain>>(true); fits<OptionsOf<(typeof list)[number][]>>(chain.opts()); }`;

const lists = [
  Array.from({ length: 150 }, (_, index) => quote(`--long-${index} <v>`)),
  ...fc.sample(list, { seed: 20261220, numRuns: 80 }),
];

const sourceOf = (
  lists,
) => `import { Command, Option, type OptionsOf } from 'commander-exact';
${declarations}
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(verdict: 0 extends 1 & A ? never : [A] extends [never] ? never : Same<A, B>): void;
declare function fits<T>(value: T): void;
${lists.map(check).join('\n')}`;

for (const [version, count] of [
  ['5.9', 16],
  ['7', lists.length],
]) {
  test(`${count} lists have the options of their chains, on TypeScript ${version}`, () => {
    const { output } = compile(
      createProject({ 'lists.ts': sourceOf(lists.slice(0, count)) }),
      version,
    );
    assert.equal(output.slice(0, 2000), '');
  });
}

// What the checker spends is deterministic, so it is pinned. Times are in `npm run bench`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleSize } from '../bench/bundle.js';
import { createCliProject, measureCheck } from '../bench/checker.js';
import { libraries, shapes } from '../bench/generate.js';
import { compile, createProject } from './support/compilers.js';

const budgets = {
  '1×8': 3570,
  '1×60': 11800,
  '40×12': 78000,
  '400×12': 760000,
  'chain of 50': 10400,
  'chain of 500': 83000,
  '40×12, subclassed': 210000,
  '40×12, extended': 195000,
  '40×12, 40 errors': 113000,
};

const counts = new Map();
function instantiations(library, name, version) {
  const key = [library, name, version].join();
  if (!counts.has(key)) {
    const result = measureCheck(
      createCliProject(library, shapes[name]),
      version,
    );
    assert.equal(
      result.errors.length,
      shapes[name].errors ? shapes[name].commands : 0,
    );
    counts.set(key, result.instantiations);
  }
  return counts.get(key);
}

for (const version of ['5.9', '7']) {
  const ours = (name) => instantiations(libraries.exact, name, version);

  for (const [name, budget] of Object.entries(budgets)) {
    test(`${name} on TypeScript ${version} stays within ${budget} instantiations`, () => {
      assert.ok(ours(name) <= budget, `${ours(name)}`);
    });
  }

  test(`on TypeScript ${version}, each shape costs at most 0.8 of the peer`, () => {
    for (const name of ['1×8', '1×60', '40×12', '400×12']) {
      assert.ok(
        ours(name) <= 0.8 * instantiations(libraries.peer, name, version),
        name,
      );
    }
  });

  test(`on TypeScript ${version}, a chain ten times as long costs at most twelve times as much`, () => {
    assert.ok(ours('chain of 500') <= 12 * ours('chain of 50'));
  });

  test(`on TypeScript ${version}, long usage strings and many shared keys compile`, () => {
    const repeat = (count, make, separator = '') =>
      Array.from({ length: count }, (_, index) => make(index)).join(separator);
    const words = (count) =>
      repeat(count, (index) => `<a_rather_long_word${index}>`, ' ');
    const name = (count) => repeat(count, () => 'abcdefghijklmnopqrs', '-');
    const source = `import { Command } from 'commander-exact';
      import { expectTypeOf } from 'expect-type';
      expectTypeOf(new Command().option('--a ${words(50)}').opts()).toEqualTypeOf<{ a?: string }>();
      expectTypeOf(new Command().option('--a, -a ${words(250)}').opts()).toEqualTypeOf<{ a?: string }>();
      expectTypeOf(new Command().option('--${name(50)}').opts().${name(50).replaceAll('-a', 'A')}).toEqualTypeOf<true | undefined>();
      expectTypeOf(new Command().arguments('${words(50)}').processedArgs.length).toEqualTypeOf<50>();
      expectTypeOf(new Command().command('x ${words(250)}').processedArgs.length).toEqualTypeOf<250>();
      expectTypeOf(new Command().option('--${name(2000)}').opts().other).toBeUnknown();
      expectTypeOf(new Command().option('-a${' '.repeat(2000)}--all').opts().all).toBeUnknown();
      expectTypeOf(new Command().arguments('${words(2000)}').processedArgs).toEqualTypeOf<unknown[]>();
      expectTypeOf(new Command()${repeat(120, (n) => `.option('--no-a${n}').option('--a${n} <x>')`)}.opts().a0).toEqualTypeOf<string | false | undefined>();`;
    assert.equal(
      compile(createProject({ 'cli.ts': source }), version).output.slice(
        0,
        500,
      ),
      '',
    );
  });
}

// An older compiler walks the whole options type at each link. Should one option
// hold on to those before it, the cost doubles with each, and ends in TS2589.
test('on TypeScript 5.0, every kind of link stays affordable', () => {
  const links = [
    ".option('--a#')",
    ".option('--no-a#')",
    ".option('--a# <n>', 'd', 4).option('--no-a#')",
    ".option('--b#, --a#')",
    ".addOption(new Option('--a#').implies({ shared: true }))",
    ".addOption(new Option('--a#').implies({ b#: true }))",
  ];
  const chain = (link) =>
    Array.from({ length: 30 }, (_, index) => link.replaceAll('#', index)).join(
      '',
    );
  const source = `import { Command, Option } from 'commander-exact';
    ${links.map((link) => `new Command()${chain(link)}.opts().a0;`).join('\n')}`;
  const { errors, instantiations } = measureCheck(
    createProject({ 'cli.ts': source }),
    '5.0',
  );
  assert.deepEqual(errors, []);
  assert.ok(instantiations < 400000, `${instantiations}`);
});

test('the root entry adds no bytes to a bundle', () => {
  const using = (library) =>
    `import { Command } from '${library}'; new Command().parse();`;
  assert.equal(
    bundleSize(using('commander-exact')),
    bundleSize(using('commander')),
  );
});

test('a bundle holds only the value types that it uses', () => {
  const using = (names) =>
    bundleSize(`export { ${names} } from 'commander-exact/values';`, [
      'commander',
    ]);
  assert.ok(using('int') < 2000, `${using('int')}`);
  assert.ok(using('int') < using('int, date'));
});

// What the checker spends is deterministic, so it is pinned. Times are in `npm run bench`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleSize } from '../bench/bundle.js';
import {
  assignments,
  createAssignmentProject,
  createCliProject,
  measureCheck,
} from '../bench/checker.js';
import { typesByCall } from '../bench/first-uses.js';
import { libraries, shapes } from '../bench/generate.js';
import { compile, createProject } from './support/compilers.js';

// Instantiations track time within a shape, and types track memory. Each has 3% to spare.
const budgets = {
  Factories: [164100, 18300],
  '`register(program)`': [177100, 20600],
  'The same, with `name <file>`': [178700, 20600],
  'Stated options': [449000, 33500],
  'Annotated handlers': [161500, 18600],
  'A generic helper': [186800, 21400],
  '`Option` objects': [304700, 32300],
  'The extended entry': [177800, 20500],
  'Returned as `Command`': [179400, 24000],
  'Returned as `CommandUnknownOpts`': [167500, 19800],
  'Passed to a helper': [181900, 21900],
  'An augmented `Command`': [284800, 52700],
  'A subclass with `createCommand`': [196500, 28000],
  'A subclass for each command': [298100, 41600],
  'The fields entry': [108600, 8800],
  'Five commands': [12000, 2900],
  'Five commands and `createHelp()`': [15600, 4200],
  'Five commands and `configureHelp()`': [22500, 6100],
  'A chain of 50': [23700, 3700],
  'A chain of 500': [214100, 18400],
};

const costOf = (name) =>
  measureCheck(createCliProject(libraries.exact, shapes[name]), '7');

for (const [name, budget] of Object.entries(budgets)) {
  test(`${name}: at most ${budget[0]} instantiations and ${budget[1]} types`, () => {
    const { errors, instantiations, types } = costOf(name);
    assert.deepEqual(errors, []);
    assert.ok(
      instantiations <= budget[0] && types <= budget[1],
      `${instantiations}, ${types}`,
    );
  });
}

for (const [name, budget] of Object.entries({
  "To Commander's class": [16800, 6800],
  "From Commander's class": [12400, 4600],
})) {
  test(`${name}: a first assignment takes at most ${budget[0]} instantiations and ${budget[1]} types`, () => {
    const { errors, instantiations, types } = measureCheck(
      createAssignmentProject(assignments[name]),
      '7',
    );
    assert.deepEqual(errors, []);
    assert.ok(
      instantiations <= budget[0] && types <= budget[1],
      `${instantiations}, ${types}`,
    );
  });
}

test("after an edit, one ordinary command makes at most 2.4 times the peer's types", () => {
  const [own, peers] = [libraries.exact, libraries.peer].map((library) =>
    typesByCall(library).reduce((sum, count) => sum + count),
  );
  assert.ok(own <= 1535 && own <= 2.4 * peers, `${own}, ${peers}`);
});

test('a chain ten times as long costs at most twelve times as much', () => {
  assert.ok(
    costOf('A chain of 500').instantiations <=
      12 * costOf('A chain of 50').instantiations,
  );
});

test('a generic helper can add 200 options', () => {
  const links = Array.from(
    { length: 200 },
    (_, index) => `.option('--a${index} <v>')`,
  ).join('');
  const source = `import { Command, type OptionValues } from 'commander-exact';
    import { expectTypeOf } from 'expect-type';
    const one = <Cmd extends Command>(command: Cmd) => command${links};
    const two = <Args extends unknown[], Opts extends OptionValues>(command: Command<Args, Opts>) => command${links};
    const own = new Command().option('-z');
    for (const { a199, z } of [one(own).opts(), two(own).opts()])
      expectTypeOf({ a199, z }).toEqualTypeOf<{ a199: string | undefined; z: true | undefined }>();`;
  assert.equal(compile(createProject({ 'cli.ts': source }), '7').output, '');
});

for (const version of ['5.9', '7']) {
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
  assert.ok(instantiations < 700000, `${instantiations}`);
});

test('the root entry adds no bytes to a bundle', () => {
  const using = (library) =>
    `import { Command } from '${library}'; new Command().parse();`;
  assert.equal(
    bundleSize(using('commander-exact')),
    bundleSize(using('commander')),
  );
});

test('a bundle with the extended entry is at most 83,200 bytes', () => {
  const size = bundleSize(
    "import { Command } from 'commander-exact/extended'; new Command().parse();",
  );
  assert.ok(size <= 83200, `${size}`);
});

test('a bundle holds only the value types that it uses', () => {
  const using = (names) =>
    bundleSize(`export { ${names} } from 'commander-exact/values';`, [
      'commander',
    ]);
  assert.ok(using('int') < 3000, `${using('int')}`);
  assert.ok(using('int') < using('int, date'));
});

test('a bundle with the fields and the extended entry holds their common code once', () => {
  const using = (...entries) =>
    bundleSize(
      entries
        .map((entry) => `export * from 'commander-exact/${entry}';`)
        .join(''),
      ['commander'],
    );
  assert.ok(using('fields', 'extended') < using('fields') + 1000);
});

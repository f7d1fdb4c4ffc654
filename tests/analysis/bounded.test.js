// The analysis takes a number of steps that is linear in the size of the program.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { Linter } from 'eslint';
import fc from 'fast-check';
import { tsImport } from 'tsx/esm/api';
import { commandHabits, programHabits, programOf } from './habits.js';

const { fileAnalysisOf } = await tsImport(
  '../../src/eslint/context/analysis.ts',
  import.meta.url,
);

function stepsFor(code) {
  let steps;
  const create = (context) => ({
    'Program:exit': () => {
      steps = fileAnalysisOf(context).flow.allowances.steps;
    },
  });
  const messages = new Linter().verify(code, {
    plugins: { test: { rules: { count: { create } } } },
    rules: { 'test/count': 'error' },
  });
  assert.deepEqual(messages, []);
  return steps;
}

const reportsFor = (code) =>
  new Linter()
    .verify(code, [plugin.configs.strict])
    .map(({ message }) => /^"--(unused-\d+)"/.exec(message)?.[1] ?? message)
    .sort();

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

test('in any mix of habits, each unused option is found, and nothing else, in few steps', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...Object.keys(commandHabits)), {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      }),
      fc.subarray(programHabits),
      (habits, extras) => {
        const code = programOf(habits, extras);
        assert.deepEqual(
          reportsFor(code),
          habits.map((_, n) => `unused-${n}`).sort(),
        );
        assert.ok(stepsFor(code) <= 300 + 50 * habits.length);
      },
    ),
    { seed: 21, numRuns: 40 },
  );
});

for (const habit of Object.keys(commandHabits)) {
  test(`ten times the commands take at most ten times the steps: ${habit}`, () => {
    const [few, many] = [30, 300].map((count) =>
      stepsFor(programOf(times(count, () => habit))),
    );
    assert.ok(many > few && many <= 10 * few, `${few}, then ${many}`);
  });
}

const start =
  "import { Command } from 'commander'; const root = new Command();";

test('helpers that double the commands at each level come to an end', () => {
  const levels = times(
    14,
    (n) =>
      `function f${n}(p) { f${n + 1}(p.command('a')); f${n + 1}(p.command('b')); f${n + 1}(p.command('c')); }`,
  );
  const code = `${start} ${levels.join('')} function f14(p) { p.action(() => {}); } f0(root); root.parse();`;
  assert.ok(stepsFor(code) < 5000);
  assert.deepEqual(reportsFor(code), []);
});

test('a command that runs out of steps is not judged, and causes no false alarm', () => {
  const padding = times(2500, () => 'o.common;').join('');
  const code = `${start} function run(o) { ${padding} o.first; o.second; }
    root.command('a').option('--common').option('--first').action(run);
    root.command('b').option('--common').option('--second').action(run);
    root.command('c').option('--unused-0').action(() => {});
    root.parse();`;
  assert.ok(stepsFor(code) < 2 * 2500);
  assert.deepEqual(reportsFor(code), ['unused-0']);
});

test('a variable that every action writes and reads is given up early', () => {
  const actions = times(
    1000,
    (n) =>
      `root.command('c${n}').action((o) => { current = o; current.out${n}; });`,
  );
  assert.ok(stepsFor(`${start} let current; ${actions.join('')}`) < 100_000);
});

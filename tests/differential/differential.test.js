import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as commander15 from 'commander';
import * as commander14 from 'commander-14';
import { compare } from './compare.js';
import {
  isKnownToBeWider,
  isKnownToDifferOn14,
  isKnownToDifferOn7,
} from './exceptions.js';
import { grid } from './grid.js';
import { randomChains } from './random.js';

const versions = [
  ['Commander 15', commander15, '6', () => false],
  [
    'Commander 14',
    commander14,
    '7',
    (miss) => isKnownToDifferOn14(miss) || isKnownToDifferOn7(miss),
  ],
];

for (const [name, commander, version, differs] of versions) {
  const unexplained = (sources) =>
    compare(sources, commander, { version }).filter(
      (miss) => !isKnownToBeWider(miss) && !differs(miss),
    );

  describe(name, () => {
    for (const [name, sources] of Object.entries(grid)) {
      test(`${name}: ${sources.length} declarations`, () => {
        assert.deepEqual(unexplained(sources), []);
      });
    }

    test('random chains', () => {
      // A random chain may hold several mistakes.
      const misses = unexplained(randomChains(600));
      assert.deepEqual(
        misses.filter(({ fault }) => fault !== 'repeated'),
        [],
      );
    });
  });
}

test('the comparison catches each kind of wrong type', () => {
  const faults = (source, library) =>
    compare([`new Command()${source}`], commander15, { library }).map(
      (miss) => miss.fault,
    );
  const peer = '@commander-js/extra-typings';
  assert.deepEqual(faults(".option('--out, -o <dir>')", peer), ['unsound']);
  assert.deepEqual(faults(".option('-a')", 'commander'), ['loose']);
  assert.deepEqual(faults(".option('-db')", 'commander'), ['accepted']);
});

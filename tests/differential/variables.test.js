// Parameters that are not literals, on each entry.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as root from 'commander';
import * as extended from 'commander-exact/extended';
import { compare } from './compare.js';
import { isKnownToBeWider } from './exceptions.js';
import {
  argumentsWithVariables,
  computedPlaceholders,
  mayHoldMore,
  namesAsVariables,
  optionsWithVariables,
} from './variables.js';

const groups = {
  options: optionsWithVariables,
  arguments: argumentsWithVariables,
  names: namesAsVariables,
};

for (const [library, commander] of [
  ['commander-exact', root],
  ['commander-exact/extended', extended],
]) {
  describe(library, () => {
    test(`computed placeholders: ${computedPlaceholders.length} declarations`, () =>
      assert.deepEqual(
        compare(computedPlaceholders, commander, { library }).filter(
          (miss) => !isKnownToBeWider(miss),
        ),
        [],
      ));

    for (const [name, sources] of Object.entries(groups)) {
      test(`${name}: ${sources.length} declarations`, () => {
        const misses = compare(sources, commander, { library });
        assert.deepEqual(
          misses.filter(
            (miss) => !isKnownToBeWider(miss) && !mayHoldMore(miss, library),
          ),
          [],
        );
      });
    }
  });
}

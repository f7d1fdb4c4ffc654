// The single-option grid, with each declaration as the one field of a class.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as commander from 'commander';
import {
  argument,
  commandOf,
  option,
  requiredOption,
} from 'commander-exact/fields';
import { compare } from '../differential/compare.js';
import {
  isKnownToBeWider,
  isKnownToDifferOn7,
} from '../differential/exceptions.js';
import { grid } from '../differential/grid.js';
import {
  argumentsWithVariables,
  mayHoldMore,
  optionsWithVariables,
} from '../differential/variables.js';

const prelude = `import { argument, option, requiredOption } from 'commander-exact/fields';
declare function holding<Field>(declare: () => Field): { action(handler: (options: { field: Field }) => void): void };`;

/** A command whose `action` is handed the field. */
function holding(declare) {
  let handler;
  const command = commandOf(
    'cli',
    class {
      #field = declare();
      run() {
        handler({ field: this.#field }, command);
      }
    },
  );
  return Object.assign(command, { action: (given) => (handler = given) });
}

const asField = (chain) =>
  `holding(() => ${chain
    .replace('new Command().', '')
    .replace(/^addOption/, 'option')
    .replace(/^addArgument/, 'argument')})`;

const groups = {
  ...grid,
  'options with variables': optionsWithVariables,
  'arguments with variables': argumentsWithVariables,
};

for (const name of [
  'flag spellings',
  'defaults and parsers',
  'Option methods',
  'malformed flags',
  'options with variables',
  'arguments with variables',
]) {
  const chains = new Map(groups[name].map((chain) => [asField(chain), chain]));
  test(`${name}: ${chains.size} fields`, () => {
    const scope = { ...commander, holding, argument, option, requiredOption };
    const misses = compare([...chains.keys()], scope, { prelude });
    assert.deepEqual(
      misses.filter(
        (miss) =>
          !isKnownToDifferOn7(miss) &&
          !mayHoldMore(miss, 'commander-exact/fields') &&
          !isKnownToBeWider({ ...miss, source: chains.get(miss.source) }),
      ),
      [],
    );
  });
}

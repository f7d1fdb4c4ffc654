// `npm run compare`: the differential test's misses, for this package and the peer.
import * as commander from 'commander';
import { compare } from './compare.js';
import { grid } from './grid.js';
import { randomChains } from './random.js';
import {
  argumentsWithVariables,
  computedPlaceholders,
  namesAsVariables,
  optionsWithVariables,
} from './variables.js';

const sources = [
  ...Object.values(grid).flat(),
  ...randomChains(600),
  ...optionsWithVariables,
  ...argumentsWithVariables,
  ...namesAsVariables,
  ...computedPlaceholders,
];
const rows = {};
for (const library of ['commander-exact', '@commander-js/extra-typings']) {
  const misses = compare(sources, commander, { library, version: '6' });
  const count = (fault) => misses.filter((miss) => miss.fault === fault).length;
  rows[library] = {
    declarations: sources.length,
    'result does not fit': count('unsound'),
    'type is wider': count('loose'),
    'valid, but refused': count('refused'),
    'throws, but compiles': count('accepted'),
  };
}
console.table(rows);

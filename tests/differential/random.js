// Seeded random chains of several options and arguments.
import fc from 'fast-check';
import {
  argumentCalls,
  cross,
  extraParameters,
  optionCalls,
  quote,
  shapes,
  usages,
} from './grid.js';

const pick = (list) => fc.constantFrom(...list);
const some = (arbitrary, minLength, maxLength) =>
  fc.array(arbitrary, { minLength, maxLength }).map((all) => all.join(''));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((p) => (typeof p === 'string' ? fc.constant(p) : p)))
    .map((all) => all.join(''));

// prettier-ignore
const names = [
  '--x', '--no-x', '-w', '--no-w', '--a-b', '--no-a-b', '--aB', '--y|-y', '--zz, --z',
];
const flags = pick(cross(names, shapes).map(quote));

const impliedOne = pick(
  cross(['.option('], cross(['-o, --other', '--no-other'], shapes).map(quote), [
    ')',
    ", 'd', 4)",
  ]),
);

const option = fc.oneof(
  impliedOne,
  joined(
    pick(['.option(', '.option(', '.requiredOption(']),
    flags,
    ", 'd'",
    pick(extraParameters),
    ')',
  ),
  joined(
    '.addOption(new Option(',
    flags,
    ')',
    some(pick(optionCalls), 0, 4),
    ')',
  ),
);

const argument = joined(
  '.addArgument(new Argument(',
  pick(usages.map(quote)),
  ')',
  some(pick(argumentCalls), 0, 3),
  ')',
);

const chain = fc.oneof(
  { weight: 3, arbitrary: some(option, 2, 3) },
  joined(some(argument, 1, 2), some(option, 0, 1)),
);

export const randomChains = (numRuns, seed = 20261218) =>
  fc.sample(chain, { seed, numRuns }).map((links) => `new Command()${links}`);

// Generates a command's options, and for each a value in the forms that its sources take.
import { InvalidArgumentError, Option } from 'commander';
import * as is from 'commander-exact/values';
import fc from 'fast-check';
import * as z from 'zod';

/** `words` is the value on a command line, `text` in a variable, and `setting` in a file. */
const one = (word, setting = word) => ({
  words: (flag) => [`${flag}=${word}`],
  text: word,
  setting,
});
const many = (items) => ({
  words: (flag) => items.map((item) => `${flag}=${item}`),
  setting: items,
});
const on = (setting = true) => ({
  words: (flag) => [flag],
  text: 'true',
  setting,
});
const times = (count) => ({
  words: (flag) => Array(count).fill(flag),
  setting: count,
});
const negated = {
  words: (flag) => [flag.replace('--', '--no-')],
  setting: false,
};

function even(text) {
  if (Number(text) % 2 !== 0) throw new InvalidArgumentError('Not even.');
  return Number(text);
}
const pushing = (text, previous = []) => (previous.push(text), previous);
const intoSet = (text, previous) => new Set([...(previous ?? []), text]);

const texts = [one('a'), one('7', 7), one('-x'), one('b c')];
const numbers = [one('2', 2), one('40'), one('3', 3), one('x')];
const lists = [many(['a']), many(['a', 'b']), many(['b', 'b', 'a']), one('a')];

// prettier-ignore
const plainKinds = [
  { values: [on(), on('yes')] },
  { values: [on()], fallback: () => false },
  { values: [on()], preset: 'max' },
  { values: [on(), times(3)], parser: (_, count) => count + 1, fallback: () => 0 },
  { values: [on(), negated], hasNegation: true },
  { values: [negated], isNegation: true },
  { usage: '<v>', values: texts },
  { usage: '<v>', values: [...texts, negated], hasNegation: true, fallback: () => 'auto' },
  { usage: '<v>', values: texts, choices: ['a', '7'] },
  { usage: '<v>', values: numbers, parser: even, fallback: () => 0 },
  { usage: '<v>', values: lists, parser: pushing },
  { usage: '<v>', values: lists, parser: pushing, fallback: () => ['z'] },
  { usage: '<v>', values: lists, choices: ['a', 'b'], parser: intoSet },
  { usage: '[v]', values: [...texts, { ...on(), text: undefined }] },
  { usage: '[v]', values: [...numbers, { ...on(), text: undefined }], parser: even, preset: '8' },
  { usage: '<v...>', values: lists },
  { usage: '<v...>', values: lists, fallback: () => ['z'] },
  { usage: '<v...>', values: [...lists, many(['a', 'c'])], choices: ['a', 'b'] },
  { usage: '[v...]', values: [...lists, { ...on(), text: undefined }], preset: 'all' },
];

// prettier-ignore
const ruledKinds = [
  { values: [on()], rule: is.bool },
  { values: [on(), times(2)], rule: is.count, fallback: () => 0 },
  { values: [on(), negated], rule: z.stringbool(), hasNegation: true },
  { values: [on()], rule: is.int, preset: '4' },
  { usage: '<v>', values: numbers, rule: is.int },
  { usage: '<v>', values: numbers, rule: z.coerce.number().max(9).default(1) },
  { usage: '<v>', values: [one('true', true), one('no'), one('false', false)], rule: is.bool },
  { usage: '<v>', values: [one('1m'), one('90', 90)], rule: is.duration, fallback: () => 30000 },
  { usage: '<v>', values: texts, rule: ['a', 7] },
  { usage: '<v>', values: [one('a,b'), one('a,b', ['a', 'b'])], rule: is.csv },
  { usage: '<v>', values: [many([1, 2]), many([1, 'x']), one('3', 3)], rule: is.collectOf(is.int), fallback: () => [0] },
  { usage: '<v>', values: [{ ...many(['A=1', 'B=2']), setting: { A: 1, B: '2' } }, many(['A=1'])], rule: is.collectOf(is.keyValue) },
  { usage: '[v]', values: [one('2s'), { ...on(), text: undefined }], rule: is.duration, preset: 5000 },
  { usage: '<v...>', values: [many([1, 2]), one('3', 3), many(['x'])], rule: is.int },
  { usage: '<v...>', values: lists, rule: z.enum(['a', 'b']).default('a') },
];

export const keys = ['alpha', 'betaTwo', 'gamma', 'delta'];
export const flagOf = (key) =>
  `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
export const variableOf = (key) => `TEST_${key.toUpperCase()}`;

const rarely = (arbitrary) =>
  fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 2 },
    { arbitrary, weight: 1 },
  );

/** One declaration for each key, with what its flag, its variable and its setting say. */
export const declarations = ({ withRules }) =>
  fc.tuple(
    ...keys.map((key) => {
      const other = fc.constantFrom(...keys.filter((each) => each !== key));
      return fc
        .constantFrom(...plainKinds, ...(withRules ? ruledKinds : []))
        .chain((kind) => {
          const value = fc.constantFrom(...kind.values);
          return fc.record({
            key: fc.constant(key),
            kind: fc.constant(kind),
            implies: rarely(other),
            conflicts: rarely(rarely(other)),
            isMandatory: fc.nat(9).map((number) => number === 5),
            flag: rarely(value),
            variable: rarely(value).map((each) =>
              each?.text === undefined ? undefined : each,
            ),
            setting: fc.option(value, { nil: undefined, freq: 3 }),
          });
        });
    }),
  );

/** The options of one declaration, each with its rule. `calls` counts the runs of its parser. */
export function optionsFor(
  { key, kind, implies, conflicts, isMandatory },
  calls = {},
) {
  const negation = flagOf(key).replace('--', '--no-');
  const option = new Option(
    kind.isNegation ? negation : `${flagOf(key)} ${kind.usage ?? ''}`.trim(),
  );
  option
    .env(variableOf(key))
    .default(kind.fallback?.())
    .preset(kind.preset)
    .makeOptionMandatory(isMandatory);
  if (kind.choices) option.choices(kind.choices);
  if (kind.parser)
    option.argParser((text, previous) => {
      calls[key] = (calls[key] ?? 0) + 1;
      return kind.parser(text, previous);
    });
  if (implies) option.implies({ [implies]: `implied by ${key}` });
  if (conflicts) option.conflicts(conflicts);
  return [
    [option, kind.rule],
    ...(kind.hasNegation ? [[new Option(negation)]] : []),
  ];
}

export function declare(command, all, calls) {
  for (const [option, rule] of all.flatMap((each) => optionsFor(each, calls)))
    if (rule) command.addOption(option, rule);
    else command.addOption(option);
  return command;
}

/** Parses with the variables set, and tells what was printed and how it ended. */
export function observe(command, words, variables = {}) {
  const seen = { output: '' };
  const write = (text) => (seen.output += text);
  const quieten = (each) => {
    each.exitOverride().configureOutput({
      writeOut: write,
      writeErr: write,
      getOutHasColors: () => false,
      getErrHasColors: () => false,
    });
    each.commands.forEach(quieten);
  };
  quieten(command);
  Object.assign(process.env, variables);
  try {
    command.parse(words, { from: 'user' });
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error;
    seen.code = error.code;
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
  return seen;
}

export const variablesIn = (all) =>
  Object.fromEntries(
    all
      .filter(({ variable }) => variable)
      .map(({ key, variable }) => [variableOf(key), variable.text]),
  );

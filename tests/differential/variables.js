// Declarations whose parameters are not literals. `fixtures.js` has each variable's type.
import { cross, quote, shapes } from './grid.js';

const chains = (links) => links.map((link) => `new Command()${link}`);
const flags = [...cross(['--x'], shapes), '--no-x'].map(quote);
const usages = ['<a>', '[a]', '[a...]'].map(quote);

// prettier-ignore
const values = [
  'someText', 'someNumber', 'someFlag', 'someList', 'readonlyList', 'level', 'textOrNumber',
  'textOrList', 'levelOrNumber', 'fromTable', 'maybeFlag', 'maybeNumber', 'maybeList',
  'nullableText', 'anyValue', 'unknownValue', 'maybeText || 3000', "someFlag ? false : '.cache'",
  "maybeText?.split(',') ?? []", 'someFlag ? null : 4',
];

const thirds = [
  ...values,
  ...cross(['num, '], values),
  'maybeParser',
  'parserOrText',
  'eitherParser',
];

const choices = cross(
  ['.choices('],
  [
    'someList',
    'readonlyList',
    'levels',
    'eitherLevels',
    "[someText, '7']",
    "someFlag ? ['a'] : ['b', '7']",
  ],
  [')'],
);
const defaults = cross(['.default('], values, [')']);
const mandatory = cross(
  ['.makeOptionMandatory('],
  ['someFlag', 'maybeFlag', 'anyValue'],
  [')'],
);

const optionCalls = [
  ...defaults,
  ...cross(['.preset('], values, [')']),
  ...cross(choices, [
    '',
    '.default(maybeText)',
    '.default(level)',
    '.preset(level)',
  ]),
  ...cross(mandatory, ['', '.default(maybeNumber)']),
  ...cross(
    ['.argParser(num)'],
    ['.default(textOrNumber)', '.preset(maybeText)'],
  ),
  '.default(4, maybeText).env(someText).hideHelp(maybeFlag)',
  ...cross(
    ['.implies({ other: '],
    ['textOrNumber', 'someFlag', 'maybeText'],
    [' })'],
  ),
];

const descriptions = ['someText', 'level', 'maybeText'];

/** Each declares one option, so it can also be a field. */
export const optionsWithVariables = chains([
  ...cross(['.option('], flags, [", 'd', "], thirds, [')']),
  ...cross(['.requiredOption('], flags.slice(1, 3), [", 'd', "], thirds, [')']),
  ...cross(['.addOption(new Option('], flags, [')'], optionCalls, [')']),
  ...cross(
    ['.option("--x <v>", ', '.requiredOption("--x <v>", '],
    descriptions,
    [')', ", 'a')", ', num)', ', num, 4)'],
  ),
  ...cross(['.addOption(new Option("--x", '], descriptions, ['))']),
]);

export const argumentsWithVariables = chains([
  ...cross(['.argument('], usages, [", 'd', "], thirds, [')']),
  ...cross(
    ['.addArgument(new Argument('],
    usages,
    [')'],
    [...defaults, ...choices],
    [')'],
  ),
  ...cross(['.argument("[a]", '], descriptions, [')', ", 'a')", ', num, 4)']),
]);

const someNames = [
  'someFlags',
  'eitherFlags',
  '`--${someText}`',
  '`--x <${someText}>`',
];
const someUsages = [
  'someUsage',
  'eitherUsage',
  '`<${someText}>`',
  '`[${someText}...]`',
];
// prettier-ignore
const someCommands = [
  'someCommand', 'eitherName', '`${someText} <a>`', '`${eitherName} [a] [b...]`',
  '`go-${someText} [a]`', '`go ${someUsages}`', 'someCommand, { hidden: someFlag }',
];

// Only the words inside the brackets are computed, so the types must be exact.
const computedFlags = cross(
  ['`'],
  ['-f, --format ', '-f ', '--fmt, --format ', '--format, -f ', '--no-format '],
  [
    '<${someText}>',
    '[${someText}]',
    '<${someText}...>',
    '[${someNumber}|b...]',
    '<${someText}:${someNumber}>',
  ],
  ['`'],
);
const computedUsages = [
  '`<${someText}>`',
  '`[${someText}]`',
  '`<${someText}...>`',
  '`[${someText}...]`',
];

export const computedPlaceholders = chains([
  ...cross(['.option(', '.requiredOption('], computedFlags, [
    ')',
    ", 'd', num)",
  ]),
  ...cross(['.option('], computedFlags, [", 'd', 'a')"]),
  ...cross(['.addOption(new Option('], computedFlags, ['))']),
  ...cross(['.argument(', '.arguments('], computedUsages, [')']),
  ...cross(['.addArgument(new Argument('], computedUsages, ['))']),
  '.command(`go <${someText}> [${someText}...]`)',
  '.arguments(`<a> [${someText}]`)',
]);

export const namesAsVariables = [
  ...chains([
    ...cross(['.option("-k")'], ['.option(', '.requiredOption('], someNames, [
      ')',
      ", 'd', textOrNumber)",
      ", 'd', num, 4)",
    ]),
    ...cross(['.option("-k").addOption(new Option('], someNames, [
      '))',
      ').default(textOrNumber))',
    ]),
    ...cross(
      ['.argument('],
      someUsages,
      [')', ", 'd', num)", ", 'd', maybeText)"],
      ['.option("-k")'],
    ),
    ...cross(['.addArgument(new Argument('], someUsages, [
      '))',
      ').choices(levels))',
    ]),
    ...cross(
      ['.arguments(someUsages)', '.argument("<z>").arguments(someUsages)'],
      ['', '.option("-k")'],
    ),
    ...cross(
      ['.command('],
      someCommands,
      [')'],
      ['', '.option("-k")', '.argument("[z]").option("-k")'],
    ),
    ...cross(
      ['.option("-k")'],
      [
        '.command("go", someText)',
        '.version(someText, maybeText && "-v", maybeText)',
        '.helpOption(someFlag, maybeText)',
      ],
    ),
  ]),
  ...cross(['new Command('], descriptions, [').option("-k")']),
];

/** Variables whose types allow more than their sample values show. A wider type is then right. */
export function mayHoldMore({ source, fault }, library) {
  const isOpen =
    /anyValue|unknownValue|someFlags|eitherFlags, 'd', num|[<-]\$\{someText|"<a>", 'd', parserOrText/;
  // Outside the root, a list is choices, and becomes a default if it is empty.
  const mayBeEmpty = /'d', (\w+List|fromTable)\)/;
  return (
    fault === 'loose' &&
    (isOpen.test(source) ||
      (library !== 'commander-exact' && mayBeEmpty.test(source)))
  );
}

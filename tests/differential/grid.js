// A systematic grid of declarations, each the source of one chain.

export const cross = (...lists) =>
  lists.reduce((heads, list) =>
    heads.flatMap((head) => list.map((tail) => head + tail)),
  );

export const quote = (text) => JSON.stringify(text);
const chains = (links) => links.map((link) => `new Command()${link}`);

// prettier-ignore
const spellings = [
  '-x', '-X', '-7', '-é', '-?', '--x', '--dry-run', '--a-b-c', '--dryRun', '--DRY-RUN', '--a.b-c',
  '--http2', '--2-fa', '--snake_case', '--größe-änderung', '--名前', '--no', '--node', '--no-no-x',
  '--no-dry-run', '-x, --long', '-x,--long', '-x --long', '-x|--long', '-x | --long',
  '-x ,, |--long', '--long, -x', '--long -x', '--ws, --work-space', '--ws|--work-space',
  '-n, --no-long', '--no-long, -n', '--nl, --no-long', '--no-long, --other', '--a=b', '--a:b',
];

// prettier-ignore
const placeholders = [
  '', ' ', ',', ' <v>', ' [v]', ' <v...>', ' [v...]', '  <v>', ' <v> ', ' <v...> ', ', <v>', '<v>',
  ' <a,b,...>', ' <a|b>', ' <a b>', ' <a-b...>', ' <é...>', ' <...>', ' <v ...>', ' <k=v...>',
  ' <a> <b>', ' <a> [b]', ' [a] <b>', ' <a> [b...]', ' [<v>]', ' <v>...', ' v', ' <--v>', ' <>',
];

export const shapes = ['', ' <v>', ' [v]', ' <v...>', ' [v...]'];
const flagShapes = cross(['--x', '--no-x'], shapes);

// prettier-ignore
export const defaults = [
  "'a'", '4', 'true', 'false', 'null', 'undefined', '[]', "['a']", 'frozen', 'maybeText',
];
export const parsers = ['num', 'maybeNum', 'nullableNum', 'count', 'collect'];

export const extraParameters = [
  '',
  ...cross([', '], [...defaults, ...parsers]),
  ...cross([', '], parsers, [', '], ['4', "'auto'", '[]', 'undefined']),
  ', /^a$/',
  ", /^a$/, 'b'",
];

export const optionCalls = [
  ...cross(['.default('], ["'a'", '4', 'false', '[]', 'maybeText'], [')']),
  ...cross(['.argParser('], ['num', 'maybeNum', 'collect'], [')']),
  ...cross(['.preset('], ["'a'", '4'], [')']),
  ".choices(['a', 'b'])",
  '.makeOptionMandatory()',
  '.makeOptionMandatory(false)',
  '.implies({ other: true })',
];

export const argumentCalls = [
  ...cross(['.default('], ["'a'", '4', '[]', 'undefined'], [')']),
  ...cross(['.argParser('], ['num', 'maybeNum', 'collect'], [')']),
  ".choices(['a', 'b'])",
  '.argRequired()',
  '.argOptional()',
];

export const usages = ['<a>', '[a]', '<a...>', '[a...]', 'a', 'a...'];

const upToTwo = (calls) => ['', ...calls, ...cross(calls, calls)];

const sharedKey = cross(
  ['.option('],
  [
    '--a-b',
    '--a-b <v>',
    '--a-b [v...]',
    '--no-a-b',
    '--no-a-b <v>',
    '--aB',
  ].map(quote),
  [", 'd'"],
  ['', ", 'a'", ', true', ', num', ', maybeText'],
  [')'],
);

// prettier-ignore
const malformed = [
  '', ' ', 'force', '<v>', '-', '--', '---x', '-db', '-db, --database', '-x, -db', '--long, -db',
  '-a, -A', '-a, -A, --all', '-a, --all, -A', '--a, --b, --c', '-a, --b, --c', '--a, --b, -c',
  ' -a', ' --all', ',--all', '|-a', '--a--b', '--a-', '--no-', '--no--a', '--no-a-', '-a, --b--c',
  '--a--b, --c', '-a<v>', '-a=<v>', '-a -', '-a --', '--all - <v>', '--all <v> -db', '-😀', 'a, --all',
];

const clashing = [
  '-a',
  '--all',
  '-a, --all',
  '-b, --all',
  '--a, --all',
  '--a',
  '--no-all',
  '-b',
];

// prettier-ignore
const argumentLists = [
  '<a> <b>', '<a> [b]', '[a] [b]', '[a] <b>', '<a> [b...]', '[a] <b...>', ' <a>  [b] ', 'a b...',
  '<a...> <b>', '[a...] [b]', '<a> <b...> [c]', 'a... b', '<a>', '<a b>', '[a b...]',
];

export const grid = {
  'flag spellings': chains(
    cross(['.option('], cross(spellings, placeholders).map(quote), [')']),
  ),
  'defaults and parsers': chains(
    cross(
      ['.option(', '.requiredOption('],
      flagShapes.map(quote),
      [", 'd'"],
      extraParameters,
      [')'],
    ),
  ),
  'Option methods': chains([
    ...cross(
      ['.addOption(new Option('],
      cross(['--x'], shapes).map(quote),
      [')'],
      upToTwo(optionCalls),
      [')'],
    ),
    ...cross(
      ['.addOption(createOption('],
      cross(['--no-x'], shapes).map(quote),
      [')'],
      ['', ...optionCalls],
      [')'],
    ),
  ]),
  'options that share a key': chains([
    ...cross(sharedKey, sharedKey),
    ".option('-x').option('--no-x')",
    ".option('--no-x').option('-x <v>')",
    ".option('--no-x').option('--x, --long')",
    ".option('--x, --long').option('--no-x')",
  ]),
  arguments: chains([
    ...cross(
      ['.argument('],
      usages.map(quote),
      [", 'd'"],
      extraParameters.filter((p) => !/\/|maybeText/.test(p)),
      [')'],
    ),
    ...cross(
      ['.addArgument(new Argument('],
      usages.slice(0, 4).map(quote),
      [')'],
      upToTwo(argumentCalls),
      [')'],
    ),
    ...cross(
      ['.argument('],
      usages.map(quote),
      [').addArgument(createArgument('],
      usages.map(quote),
      ['))'],
    ),
    ...cross(['.arguments('], argumentLists.map(quote), [')']),
    ...cross(['.command('], cross(['go ', ' go  '], argumentLists).map(quote), [
      ')',
    ]),
  ]),
  'malformed flags': chains([
    ...cross(['.option(', '.requiredOption('], malformed.map(quote), [')']),
    ...cross(['.option('], malformed.map(quote), [
      ", 'd', 'a')",
      ", 'd', num, 4)",
    ]),
    ...cross(
      ['.addOption(new Option(', '.addOption(createOption('],
      malformed.map(quote),
      ['))'],
    ),
  ]),
  'flags in use': chains([
    ...cross(
      ['.option('],
      clashing.map(quote),
      [').option('],
      clashing.map(quote),
      [')'],
    ),
    ...cross(
      ['.addOption(new Option('],
      clashing.map(quote),
      [')).addOption(new Option('],
      clashing.map(quote),
      ['))'],
    ),
  ]),
};

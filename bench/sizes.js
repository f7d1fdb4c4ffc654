// Large inputs, at a usual size and at ten times that. Each runs in a new process, with 512 MB.
import { join } from 'node:path';
import { createProject } from '../tests/support/compilers.js';
import { nodeRun } from './script.js';

const flags = 'const flags = times((n) => `--option${n} <v>`);';
const settings =
  '.config(() => Object.fromEntries(times((n) => [`option${n}`, n])))';

/** For each, the usual size, and code that makes `command` and perhaps `words`. */
const inputs = {
  '`.strictValues()`, with one flag given n times': [
    100,
    `const command = new Command().strictValues().option('--n <n>', 'd', collectOf(int));
    words = times(() => ['--n', '-1']).flat();`,
  ],
  'n configured options': [
    200,
    `${flags} const command = new Command()${settings};
    for (const each of flags) command.option(each, 'd', int);`,
  ],
  'n configured fields': [
    200,
    `${flags} class Fields { constructor() { flags.forEach((each, n) => (this[n] = option(each, 'd', int))); } run() {} }
    const command = commandOf('cli', Fields)${settings};`,
  ],
  'n configured items, with `previous.concat([value])`': [
    2000,
    `const command = new Command().option('--n <n>', 'd', (value, previous) => previous.concat([value]), []).config(() => ({ n: times(String) }));`,
  ],
  'A configured `json` value, n deep': [
    400,
    `const deep = times(String).reduce((inner) => ({ inner }), {});
    const command = new Command().option('--n <n>', 'd', json).config(() => ({ n: deep }));`,
  ],
};

const scriptOf = (
  size,
  setUp,
) => `import { Command } from 'commander-exact/extended';
  import { commandOf, option } from 'commander-exact/fields';
  import { collectOf, int, json } from 'commander-exact/values';
  const times = (make) => Array.from({ length: ${size} }, (_, n) => make(n));
  let words = [];
  ${setUp}
  const started = performance.now();
  try {
    command.exitOverride().parse(words, { from: 'user' });
  } catch (error) {
    if (!error.message.includes('nested more than')) throw error;
  }
  console.log(performance.now() - started);`;

/** Each input's name and size, with its two runs. */
export const sizeRuns = () =>
  Object.entries(inputs).map(([name, [size, setUp]]) => [
    name,
    size,
    [size, size * 10].map((each) =>
      nodeRun([
        '--max-old-space-size=512',
        join(createProject({ 'cli.js': scriptOf(each, setUp) }), 'cli.js'),
      ]),
    ),
  ]);

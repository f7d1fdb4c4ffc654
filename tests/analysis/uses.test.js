// A command is followed through each way of exporting and importing it.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { createLintedProject, lint } from '../support/lint-project.js';

const read = 'export const read = FOUND.opts().used;';
const followed = ['--unused'];
const outOfSight = [];

/** How another file gets at `cmd`, the options that are then reported, and a file in between. */
const ways = {
  renamed: [
    followed,
    "import { other as FOUND } from './via.js';",
    "export { cmd as other } from './cmd.js';",
  ],
  star: [
    followed,
    "import { cmd as FOUND } from './via.js';",
    "export * from './cmd.js'; export * from './via.js';",
  ],
  asDefault: [
    followed,
    "import FOUND from './via.js';",
    "import { cmd } from './cmd.js'; export default cmd;",
  ],
  namespace: [
    followed,
    "import * as all from './cmd.js'; void all.other; const FOUND = all.cmd;",
  ],
  awaited: [
    followed,
    "const { other, cmd: FOUND } = await import('./cmd.js');",
  ],
  member: [
    followed,
    "const FOUND = (await import('./cmd.js')).cmd; import('./cmd.js');",
  ],
  then: [
    followed,
    "declare const FOUND: any; import('./cmd.js').then(({ cmd }) => cmd.opts().used);",
  ],
  starAs: [
    outOfSight,
    "import { all } from './via.js'; const FOUND = all.cmd;",
    "export * as all from './cmd.js';",
  ],
  rest: [
    outOfSight,
    "const { ...all } = await import('./cmd.js'); const FOUND = all.cmd;",
  ],
  whole: [
    outOfSight,
    "import * as all from './cmd.js'; const [FOUND] = Object.values<any>(all);",
  ],
};

let reports;
before(async () => {
  const files = Object.entries(ways).flatMap(
    ([name, [, importing, via = 'export {};']]) => [
      [
        `${name}/cmd.ts`,
        `import { Command } from 'commander';
      export const other = 1;
      export const cmd = new Command().option('--used').option('--unused').version('1').action(() => {});`,
      ],
      [`${name}/via.ts`, via],
      [`${name}/reader.ts`, `${importing}\n${read}`],
    ],
  );
  reports = await lint(createLintedProject(Object.fromEntries(files)), {
    plugins: { 'commander-exact': plugin },
    rules: { 'commander-exact/no-unused-option': 'error' },
  });
});

for (const [name, [expected]] of Object.entries(ways))
  test(name, () =>
    assert.deepEqual(
      reports
        .filter(({ at }) => at.startsWith(`${name}/`))
        .map(({ message }) => /--\w+/.exec(message)[0]),
      expected,
    ),
  );

// The packed package finds bugs in a project that has no linter of ours.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { repository, writeFiles } from '../support/compilers.js';
import { read } from '../support/manual.js';
import { installed, tarball } from './packed.js';
import { emptyDirectory, lend, run } from './support.js';

const files = {
  'src/cli.ts': `import { program } from 'commander';
import { run } from './run.js';
program.option('--dead').option('--all').action(run).parse();`,
  'src/run.ts':
    'export const run = (options: { all?: true }) => void options.all;',
};

const findsDeadFlag = ({ status, stdout }) => {
  assert.match(
    stdout,
    /^src.cli\.ts:3:16: "--dead" shows in help.*\n1 finding\./,
  );
  return status === 1;
};

test('through npx, in a project with neither this package nor ESLint', () => {
  const project = emptyDirectory();
  lend(project, 'commander');
  writeFiles(project, { 'package.json': { type: 'module' }, ...files });
  const listing = () =>
    ['.', 'node_modules'].map((name) => readdirSync(join(project, name)));
  const before = listing();
  assert.throws(
    () =>
      run(
        project,
        'npx',
        '--yes',
        '--prefer-offline',
        '--package',
        tarball,
        'commander-exact',
        'check',
      ),
    findsDeadFlag,
  );
  assert.deepEqual(listing(), before);
});

test('in a project on TypeScript 7', () => {
  const project = installed();
  lend(project, 'typescript-7', 'typescript');
  writeFiles(project, {
    'tsconfig.json': { compilerOptions: { module: 'nodenext' } },
    ...files,
  });
  assert.throws(
    () => run(project, 'npx', 'commander-exact', 'check'),
    findsDeadFlag,
  );
});

test("under oxlint, with the manual's config", () => {
  const project = installed();
  writeFiles(project, {
    '.oxlintrc.json': /```json\n(.*?)```/s.exec(read('docs/eslint.md'))[1],
    'cli.ts': `import { program } from 'commander';
program.option('--jobs <n>', 'Jobs', parseInt, 50).action((): void => {}).parse();`,
  });
  assert.throws(
    () =>
      run(
        project,
        'node',
        join(repository, 'node_modules/oxlint/bin/oxlint'),
        'cli.ts',
      ),
    ({ stdout }) =>
      /no-unused-option/.test(stdout) && /safe-parser/.test(stdout),
  );
});

// The packed package, wherever it is loaded: in both kinds of module, and under each test runner.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { repository } from '../support/compilers.js';
import { installed } from './packed.js';
import * as runners from './runners.js';
import { folder, lend, run } from './support.js';

const projects = { 15: installed(), 14: installed('commander-14') };

const usingEachEntry = (load) => `(async () => {
  const root = await ${load}('commander-exact');
  const { int } = await ${load}('commander-exact/values');
  const { Command } = await ${load}('commander-exact/extended');
  const { commandOf, option } = await ${load}('commander-exact/fields');
  const { audit, run } = await ${load}('commander-exact/testing');
  const { default: plugin } = await ${load}('commander-exact/eslint');
  const add = commandOf('add', class { n = option('-n <n>', 'd', int); run() { console.log(this.n + 1); } });
  const program = new Command('cli').config(() => ({ add: { n: '1' } })).addCommand(add);
  const { stdout } = await run(program, ['add']);
  console.log(JSON.stringify([program instanceof root.Command, audit(program), stdout, 'safe-parser' in plugin.rules]));
})()`;

for (const [version, project] of Object.entries(projects))
  describe(`Commander ${version}`, () => {
    for (const name of ['vitest', 'jest', 'tsx']) lend(project, name);

    for (const [kind, load] of Object.entries({
      module: 'import',
      commonjs: 'require',
    }))
      test(`every entry works through ${load}`, () =>
        assert.equal(
          run(
            project,
            'node',
            `--input-type=${kind}`,
            '-e',
            usingEachEntry(load),
          ),
          `${JSON.stringify([true, [], '2\n', true])}\n`,
        ));

    const folderWith = (files) =>
      folder(project, {
        'package.json': {},
        'child.cjs': runners.childScript,
        'entry.ts': runners.typedScript,
        ...files,
      });

    function passes(files, ...words) {
      const directory = folderWith(files);
      run(directory, 'node', ...words, '--outputFile=report.json');
      const report = JSON.parse(readFileSync(join(directory, 'report.json')));
      assert.deepEqual([report.numPassedTests, report.numFailedTests], [7, 0]);
    }

    const jest = [
      join(repository, 'node_modules/jest/bin/jest.js'),
      '--json',
      '--colors',
    ];

    test('run works under node:test', () =>
      assert.match(
        run(
          folderWith({ 'run.test.mjs': runners.nodeTest }),
          'node',
          '--test',
          '--test-reporter=tap',
          'run.test.mjs',
        ),
        /^# pass 1$/m,
      ));

    test('run works under Vitest', () =>
      passes(
        {
          'run.test.mjs': runners.runnerTests(
            runners.imported("import { expect, test, vi } from 'vitest';"),
            'vi',
          ),
        },
        join(repository, 'node_modules/vitest/vitest.mjs'),
        'run',
        '--reporter=json',
      ));

    test('run works under Jest, as ESM', () =>
      passes(
        {
          'package.json': { type: 'module', jest: { transform: {} } },
          'run.test.js': runners.runnerTests(
            runners.imported('const { jest } = import.meta;'),
            'jest',
          ),
        },
        '--experimental-vm-modules',
        ...jest,
      ));

    // Jest cannot require Commander 15, which is an ES module.
    if (version === '14')
      test('run works under Jest, as CommonJS', () =>
        passes(
          { 'run.test.js': runners.runnerTests(runners.required, 'jest') },
          ...jest,
        ));
  });

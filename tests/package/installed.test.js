// The packed package, installed as its users install it.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { repository, writeFiles } from '../support/compilers.js';
import { installed, tarball } from './packed.js';
import * as sources from './sources.js';
import {
  compiles,
  compilesAndRuns,
  emptyDirectory,
  folder,
  lend,
  run,
} from './support.js';

const project = installed();

test('a CLI compiles and runs from the tarball', () =>
  void compilesAndRuns(project));

test('the shipped examples compile and run, with only the libraries that their page names', () => {
  const fresh = installed();
  const shipped = join(fresh, 'node_modules/commander-exact/examples');
  const [, names] = readFileSync(join(shipped, 'README.md'), 'utf8').match(
    /npm install commander commander-exact (.*)/,
  );
  for (const name of names.split(' ')) lend(fresh, name);
  cpSync(shipped, join(fresh, 'examples'), { recursive: true });
  for (const directory of [shipped, join(fresh, 'examples')])
    compiles(directory, '7');
  assert.equal(
    run(
      fresh,
      'node',
      '--import',
      'tsx',
      'examples/notes/cli.ts',
      'find',
      'BOOK',
    ),
    'Book the venue\n',
  );
});

const older = installed('commander-14');

test('and with Commander 14', () => {
  compilesAndRuns(older);
  compilesAndRuns(older, {
    'cli.ts': sources.cli('commander-exact/extended'),
    'more.ts': sources.optInEntries,
  });
});

test('the root is Commander itself, also through require()', () => {
  const script = `const [exact, plain] = [require('commander-exact'), require('commander')];
    console.log(Object.keys(plain).every((name) => exact[name] === plain[name]), require('commander-exact/values').int('7'));`;
  assert.equal(
    run(project, 'node', '--input-type=commonjs', '-e', script),
    'true 7\n',
  );
  compiles(folder(project, { 'cli.cts': sources.cli('commander-exact') }));
});

describe('CommonJS, with Commander 14', () => {
  // Jest without ESM loads modules as such a Node does.
  const withoutEsm = process.features.require_module
    ? ['--no-experimental-require-module']
    : [];

  for (const version of ['5.0', '7']) {
    test(`every entry compiles under node16 and runs, on TypeScript ${version}`, () => {
      const files = {
        'package.json': {},
        'cli.ts': sources.cli('commander-exact/extended'),
        'more.ts': sources.optInEntries,
      };
      const directory = folder(older, files, {
        module: 'node16',
        noEmit: false,
      });
      compiles(directory, version);
      const node = (...words) =>
        run(directory, 'node', ...withoutEsm, ...words);
      assert.equal(node('cli.js', 'copy', 'a'), '["a",[],{"jobs":1},true]\n');
      assert.equal(node('more.js'), '');
    });
  }

  test('import and require share one Commander', () => {
    const script = `const same = [];
      for (const entry of ['commander-exact', 'commander-exact/extended']) {
        const [required, imported] = [require(entry), await import(entry)];
        same.push(required.program === imported.program, new required.Command() instanceof imported.Command);
      }
      const { commandOf, option } = require('commander-exact/fields');
      const { Command } = await import('commander-exact/extended');
      const form = () => class { n = option('-n <n>'); run() { if (this.n !== '1') throw new Error('lost'); } };
      if (!(commandOf('cli', form(), form()).config(() => ({ n: 1 })).parse([], { from: 'user' }) instanceof Command)) same.push(false);
      console.log(same.join(), Object.keys(require('commander-exact/eslint').configs).join());`;
    assert.equal(
      run(
        older,
        'node',
        ...withoutEsm,
        '--input-type=commonjs',
        '-e',
        `(async () => { ${script} })()`,
      ),
      'true,true,true,true recommended,strict,migrate\n',
    );
  });
});

test('publint and Are the Types Wrong pass', () => {
  const tool = (name) => join(repository, 'node_modules/.bin', name);
  assert.match(
    run(project, tool('publint'), 'run', tarball, '--strict'),
    /All good/,
  );
  assert.doesNotThrow(() => run(project, tool('attw'), tarball));
});

test("the README's first example works by its own commands", () => {
  const readme = readFileSync(join(repository, 'README.md'), 'utf8');
  const [, source] = /```ts\n(.*?)```/s.exec(readme);
  const [, commands] = /```sh\n(.*?)```/s.exec(readme);
  const [installing, checking, running] = commands.trim().split('\n');
  const [, printed] = running.split(' # prints: ');
  const empty = emptyDirectory();
  const follow = (line) => run(empty, 'sh', '-c', line);
  writeFiles(empty, { 'cli.ts': source });
  follow(`${installing.replace('commander-exact', tarball)} --prefer-offline`);
  assert.equal(follow(checking), '');
  assert.equal(follow(running), `${printed}\n`);
});

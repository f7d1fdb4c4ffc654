import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, repository } from './support/compilers.js';

function run(example, line, env = {}) {
  const words = [
    '--import',
    'tsx',
    `examples/${example}/cli.ts`,
    ...line.split(' '),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, {
    cwd: repository,
    encoding: 'utf8',
    env,
  });
  return [status, stdout + stderr];
}

test('the examples compile', () => {
  assert.equal(compile(join(repository, 'examples')).output, '');
});

test('notes', () => {
  assert.deepEqual(run('notes', '-f json list -t work -n 1'), [
    0,
    '["Review the release"]\n',
  ]);
  assert.deepEqual(run('notes', 'find BOOK'), [0, 'Book the venue\n']);
});

test('multi-file', () => {
  assert.deepEqual(run('multi-file', '-v build a b -o www'), [
    0,
    'Writing www/a.html\nWriting www/b.html\nBuilt 2 minified pages\n',
  ]);
});

test('deploy', () => {
  assert.deepEqual(run('deploy', 'api'), [
    0,
    'api to staging in eu: 2 replicas, 0 first\n',
  ]);
  assert.deepEqual(
    run('deploy', 'api production -r 5', { DEPLOY_REGION: 'us' }),
    [0, 'api to production in us: 5 replicas, 0 first\n'],
  );
  assert.deepEqual(run('deploy', 'api --canary 2'), [
    1,
    "error: option '--canary <n>' value '2' is invalid. Expected fewer canaries than replicas.\n",
  ]);
});

test('tasks', () => {
  assert.deepEqual(run('tasks', '-v greet --times 2 -v'), [
    0,
    'greet, round 1\nHello --times 2 -v\n',
  ]);
  assert.deepEqual(run('tasks', '--times 2 greet'), [0, 'Hello\nHello\n']);
  assert.deepEqual(run('tasks', 'fail'), [3, '']);
});

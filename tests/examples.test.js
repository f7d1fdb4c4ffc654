import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, createProject, repository } from './support/compilers.js';

import { wordsOf } from './support/outcome.js';

function run(example, line, env = {}, cwd = repository) {
  const words = [
    '--import',
    import.meta.resolve('tsx'),
    join(repository, `examples/${example}/cli.ts`),
    ...wordsOf(line),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, words, {
    cwd,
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

test('fields', () => {
  assert.deepEqual(run('fields', 'add rice --length 1m30s -v'), [
    0,
    'rice: 90 s\n',
  ]);
  assert.deepEqual(run('fields', 'show 1'), [0, 'egg\n']);
  assert.deepEqual(run('fields', 'show tea -v'), [0, 'tea: 180 s\n']);
});

test('config, with files as Windows editors save them', () => {
  const files = {
    'marked.json':
      '\ufeff{\r\n  "port": 81,\r\n  "idle-timeout": "1m"\r\n}\r\n',
    'marked.yaml': '\ufeffport: 81\r\nidleTimeout: 1m\r\n',
    'wide.json': '\ufeff{ "port": 81, "idleTimeout": "1m" }',
    'broken.json': '{ "port": 81, ',
  };
  const folder = createProject(files);
  writeFileSync(join(folder, 'wide.json'), files['wide.json'], 'utf16le');
  const reading = (name) => run('config', ['--config', join(folder, name)]);
  for (const name of ['marked.json', 'marked.yaml', 'wide.json'])
    assert.deepEqual(reading(name), [0, '{"port":81,"idleTimeout":60000}\n']);
  for (const name of ['broken.json', 'missing.json']) {
    const [status, output] = reading(name);
    assert.equal(status, 1);
    assert.match(
      output,
      /^error: the configuration could not be loaded\. .*\n$/,
    );
  }
});

test('config, with YAML scalars as they were typed', () => {
  const folder = createProject({
    'a.YAML': 'api: 3.10\nmax_body:\n',
    'date.yaml': 'api: 2026-25-03\n',
    'broken.yaml': 'port: 81\napi: hunter2: x\n',
    'comma.json': '{\n  "api": "hunter2",\n}\n',
    'package.json': '\ufeff{ "serve": { "port": 82 } }',
  });
  const reading = (...words) => run('config', words, {}, folder)[1];
  const rest = '"port":8080,"idleTimeout":30000';
  assert.equal(reading('--config', 'a.YAML'), `{${rest},"api":"3.10"}\n`);
  assert.equal(
    reading('--config', 'date.yaml'),
    `{${rest},"api":"2026-25-03"}\n`,
  );
  assert.equal(reading(), '{"port":82,"idleTimeout":30000}\n');
  const failed = 'error: the configuration could not be loaded.';
  assert.equal(
    reading('--config', 'broken.yaml'),
    `${failed} Nested mappings are not allowed in compact mappings at line 2\n`,
  );
  assert.equal(
    reading('--config', 'comma.json'),
    `${failed} Property name expected at line 3\n`,
  );
});

test('completion offers flags, and the choices of a rule', () => {
  const offered = (...words) =>
    run('completion', ['complete', '--', ...words])[1].match(/^[\w-]+/gm);
  assert.ok(offered('deploy', '--').includes('--region'));
  assert.deepEqual(offered('deploy', '--region', ''), ['eu', 'us']);
  assert.deepEqual(offered('deploy', '--size', ''), ['small', 'large']);
});

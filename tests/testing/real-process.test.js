// `run` gives what the same program gives as a real process with piped streams.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { run } from 'commander-exact/testing';
import { programs } from './programs.js';

const entry = (name) => `
  import { programs } from '${new URL('programs.js', import.meta.url)}';
  await programs[${JSON.stringify(name)}].build().parseAsync(process.argv.slice(2), { from: 'user' });`;

for (const [name, { build, args = [], input, cwd }] of Object.entries(programs))
  test(name, async () => {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--input-type=module', '--eval', entry(name), 'cli', ...args],
      { input: input ?? '', cwd, env: {}, encoding: 'utf8' },
    );
    const state = () => [
      process.cwd(),
      process.exitCode,
      process.eventNames().length,
    ];
    const before = state();
    const expected = { exitCode: status, stdout, stderr };
    assert.notDeepEqual(expected, { exitCode: 0, stdout: '', stderr: '' });
    assert.deepEqual(await run(build(), args, { input, cwd }), expected);
    assert.deepEqual(
      await run(build(), args, { input, cwd, timeout: 20_000 }),
      expected,
    );
    assert.deepEqual(state(), before);
  });

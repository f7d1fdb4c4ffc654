// One test file for Vitest, Jest and Bun. `fake` is the runner's object with the fake timers.
export const runnerTests = (imports, fake) => `${imports}
const acting = (action) => new Command('cli').action(action);
const result = (exitCode, stdout = '', stderr = '') => ({ exitCode, stdout, stderr });

test('output and exit code', async () => {
  const program = acting(() => { console.log('out'); console.error('err'); process.exitCode = 3; });
  expect(await run(program)).toEqual(result(3, 'out\\n', 'err\\n'));
  expect(await run(acting(() => {}))).toEqual(result(0));
});

test('an imported exit', async () => {
  expect(await run(acting(() => exit(4)))).toEqual(result(4));
});

test('an exit in a timer, and one that is caught', async () => {
  expect(await run(acting(() => { setTimeout(() => process.exit(5), 5); }))).toEqual(result(5));
  const catching = acting(async () => {
    try { process.exit(2); } catch { await null; process.exit(1); }
  });
  expect(await run(catching)).toEqual(result(2));
});

test('input', async () => {
  const program = acting(async () => { for await (const chunk of process.stdin) process.stdout.write(chunk); });
  expect(await run(program, [], { input: 'in' })).toEqual(result(0, 'in'));
});

test('an executable, with the variables of the run', async () => {
  const program = new Command('cli').command('child', 'd', { executableFile: 'child.cjs' });
  expect(await run(program, ['child'], { script: 'package.json', env: { WORD: 'x' } })).toEqual(result(6, 'x\\n'));
});

test('a TypeScript entry file', async () => {
  expect(await run('entry.ts', ['x'], { execArgv: ['--import', 'tsx'] })).toEqual(result(7, 'x\\n'));
});

test('fake timers', async () => {
  ${fake}.useFakeTimers();
  try {
    expect((await run(acting(() => {}), ['--help'])).stdout).toMatch(/^Usage/);
    await expect(run(acting(() => new Promise(() => {})), [], { timeout: 5 })).rejects.toThrow(/timeout/);
  } finally {
    ${fake}.useRealTimers();
  }
});
`;

export const childScript =
  'console.log(process.env.WORD); process.exitCode = 6;';

export const typedScript =
  'const word: string = process.argv[2]; console.log(word); process.exitCode = 7;';

export const imported = (runner) => `import { exit } from 'node:process';
import { Command } from 'commander-exact';
import { run } from 'commander-exact/testing';
${runner}`;

export const required = `const { exit } = require('node:process');
const { Command } = require('commander-exact');
const { run } = require('commander-exact/testing');`;

export const nodeTest = `${imported("import assert from 'node:assert/strict'; import { test } from 'node:test';")}
test('output and exit code', async () => {
  const program = new Command('cli').action(() => { console.log('out'); exit(4); });
  assert.deepEqual(await run(program), { exitCode: 4, stdout: 'out\\n', stderr: '' });
});`;

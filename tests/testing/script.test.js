// Given a script, `run` starts a real process.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { run } from 'commander-exact/testing';
import { createProject } from '../support/compilers.js';

const folder = createProject({
  'echo it.js': `import { readFileSync } from 'node:fs';
    const { A, HOME, FORCE_COLOR } = process.env;
    console.log(JSON.stringify([process.argv.slice(2), readFileSync(0, 'utf8'), process.cwd(), A, HOME, FORCE_COLOR]));
    process.exitCode = 3;`,
  'crash.js': "throw new Error('Broken');",
  'long.js': "process.stdout.write('é€'.repeat(2_000_000));",
  'stubborn.js': `process.on('SIGTERM', () => {}); console.log(process.pid); setInterval(() => {}, 1000);`,
  'parent.js': `import { spawn } from 'node:child_process';
    spawn(process.execPath, [import.meta.dirname + '/server.js'], { stdio: ['ignore', 'pipe', 'ignore'] }).stdout.pipe(process.stdout);`,
  'server.js': `import { createServer } from 'node:net';
    process.on('SIGTERM', () => {});
    const server = createServer().listen(0, '127.0.0.1', () => console.log(server.address().port));
    setTimeout(process.exit, 20000);`,
  'killed.js': "console.log('so far'); process.kill(process.pid, 'SIGKILL');",
  'typed.ts': 'enum Word { tea }; console.log(Word[0]);',
});
const script = (name) => join(folder, name);

test('it takes words, input, variables and a folder, with no shell', async () => {
  const path = script('echo it.js');
  const args = ['$A; *', '--version', ''];
  const options = {
    input: 'in',
    cwd: folder,
    env: { A: 'a', HOME: undefined },
  };
  const results = await Promise.all(
    [path, pathToFileURL(path), pathToFileURL(path).href].map((each) =>
      run(each, args, options),
    ),
  );
  const stdout = `${JSON.stringify([args, 'in', realpathSync(folder), 'a', null, null])}\n`;
  assert.deepEqual(results, Array(3).fill({ exitCode: 3, stdout, stderr: '' }));
});

test('a crash is an exit code, even with input that is never read', async () => {
  const { exitCode, stderr } = await run(script('crash.js'), [], {
    input: 'x'.repeat(1e6),
  });
  assert.equal(exitCode, 1);
  assert.match(stderr, /Error: Broken/);
});

test('long output is whole', async () => {
  assert.ok((await run(script('long.js'))).stdout === 'é€'.repeat(2_000_000));
});

test('execArgv loads TypeScript', async () => {
  const { stdout } = await run(script('typed.ts'), [], {
    execArgv: ['--import', 'tsx'],
  });
  assert.equal(stdout, 'tea\n');
});

test('a timeout ends the process, and the error has the output', async () => {
  const error = await run(script('stubborn.js'), [], { timeout: 3000 }).catch(
    (thrown) => thrown,
  );
  assert.match(
    error.message,
    /stubborn\.js did not end within the timeout of 3000 ms/,
  );
  assert.match(error.stdout, /^\d+\n$/);
  assert.throws(() => process.kill(Number(error.stdout), 0), { code: 'ESRCH' });
});

test('a timeout also ends what the script has started', async () => {
  const { stdout } = await run(script('parent.js'), [], {
    timeout: 3000,
  }).catch((thrown) => thrown);
  assert.match(stdout, /^\d+\n$/);
  // The connection is refused, or is cut as the server dies.
  const socket = connect(Number(stdout), '127.0.0.1').on('error', () => {});
  socket.setTimeout(5000, () =>
    socket.destroy(new Error('The server lives on')),
  );
  await assert.rejects(once(socket.resume(), 'close'), { code: /^ECONN/ });
});

test('a signal, a missing script and a missing folder are rejections', async () => {
  await assert.rejects(run(script('killed.js')), {
    message: /killed\.js was ended by SIGKILL/,
    stdout: 'so far\n',
  });
  await assert.rejects(run(script('none.js')), /no script at .*none\.js/);
  await assert.rejects(
    run(script('crash.js'), [], { cwd: script('none') }),
    /no folder at .*none/,
  );
  await assert.rejects(
    run(script('crash.js'), [], { execArgv: '--import tsx' }),
    /array of strings/,
  );
});

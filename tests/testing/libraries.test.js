// With libraries that keep state, a command gives what its script gives, time after time.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { Command } from 'commander';
import { run } from 'commander-exact/testing';
import { names, program } from './libraries.js';

const server = createServer(({ url }, response) =>
  setTimeout(() => response.end('served'), Number(url.slice(1)) || 30),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const address = `http://127.0.0.1:${server.address().port}`;

// If a run ended this process, the tests that are left would pass unseen.
let count = 0;
process.on('exit', () => count === names.length || process.reallyExit(1));
after(() => server.close().closeAllConnections());

for (const name of names)
  test(name, async () => {
    const resultOf = async (target) => {
      const { exitCode, stdout } = await run(target, [name, address], {
        input: 'tea\n',
      });
      return { exitCode, stdout };
    };
    const real = await resultOf(new URL('libraries.js', import.meta.url));
    assert.notEqual(real.exitCode, 1);
    assert.deepEqual(
      [await resultOf(program), await resultOf(program)],
      [real, real],
    );
    count++;
  });

test('a result that may be wrong comes with a warning', async () => {
  const warningOf = async (action) => {
    const warned = once(process, 'warning');
    await run(new Command().action(action));
    return async () => (await warned)[0].message;
  };
  let timer;
  const waiting = await warningOf(
    () => void (timer = setTimeout(() => {}, 60_000)),
  );
  clearTimeout(timer);
  assert.match(
    await waiting(),
    /still waiting for Timeout.*pass the program's script/,
  );
  const { promise, resolve } = {
    promise: once(server, 'go'),
    resolve: () => server.emit('go'),
  };
  const late = await warningOf(
    () => void promise.then(() => (process.exitCode = 3)),
  );
  resolve();
  assert.match(
    await late(),
    /set process\.exitCode after run\(\) had returned/,
  );
});

test('a server that is left listening needs the script, and no timeout', async () => {
  const warned = once(process, 'warning');
  const left = createServer();
  await run(new Command().action(() => void left.listen(0, '127.0.0.1')));
  left.close();
  const [{ message }] = await warned;
  assert.match(message, /never ends by itself: pass the program's script/);
  assert.doesNotMatch(message, /timeout/);
});

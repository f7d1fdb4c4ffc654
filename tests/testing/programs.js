// Small programs that exit, write, fail and ask for help. Each runs in a test and as a process.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { argv, exit, stdin, stdout } from 'node:process';
import { createInterface } from 'node:readline/promises';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { Command } from 'commander';

const acting = (action, settings) => ({
  build: () => new Command('cli').action(action),
  ...settings,
});
const asking = (args, setUp = (program) => program) => ({
  build: () =>
    setUp(new Command('cli').version('1.0').option('--n <n>')).action(() => {}),
  args,
});

const channel = new MessageChannel();
channel.port1.on('message', (word) => {
  console.log('heard', word);
  channel.port1.postMessage('done');
});
channel.port1.unref();
const write = stdout.write.bind(stdout);

export const programs = {
  'an imported exit': acting(
    () => (console.log('a'), exit(3), console.log('b')),
  ),
  'a negative code': acting(() => process.exit(-1)),
  'a code as text': acting(() => process.exit('258')),
  'an exit after exitCode': acting(
    () => ((process.exitCode = 4), process.exit()),
  ),
  'a late exitCode': acting(
    () => void setTimeout(() => (process.exitCode = 5), 5),
  ),
  'an exit in a timer': acting(() => {
    setTimeout(() => process.exit(6), 5);
    setTimeout(() => console.log('too late'), 60);
  }),
  'an exit in an awaited timer': acting(
    () => new Promise(() => setTimeout(() => exit(7), 1)),
  ),
  'an exit in a floating promise': acting(
    () => void fs.promises.stat('.').then(() => exit(8)),
  ),
  'a catch that waits and exits again': acting(async () => {
    try {
      process.exit(2);
    } catch {
      await sleep(5);
      process.exit(1);
    }
  }),
  'an interval that ends': acting(() => {
    let ticks = 0;
    const timer = setInterval(() => {
      console.log(++ticks);
      if (ticks === 3) clearInterval(timer);
    }, 1);
  }),
  'exit listeners': acting(() => {
    process.once('beforeExit', () => console.log('before'));
    process.on(
      'exit',
      (code) => (console.log('exit', code), (process.exitCode = 9)),
    );
  }),
  'a handler for uncaught errors': acting(() => {
    process.on(
      'uncaughtException',
      ({ message }) => (console.error(message), exit(10)),
    );
    setTimeout(() => {
      throw new Error('mine');
    });
  }),
  'a signal to itself': acting(async () => {
    process.on('SIGINT', () => process.exit(130));
    process.kill(process.pid, 'SIGINT');
    console.log('sent');
    await sleep(500);
  }),
  'a handler for rejections': acting(() => {
    process.on('unhandledRejection', () => (process.exitCode = 11));
    void Promise.reject(new Error());
  }),
  "a handler for the action's error": acting(async () => {
    process.on('uncaughtException', () => process.exit(12));
    throw new Error();
  }),
  'many lines': acting(
    () => {
      let count = 0;
      createInterface({ input: stdin })
        .on('line', () => count++)
        .on('close', () => fs.writeFileSync(1, `${count}`));
    },
    { input: 'a\n'.repeat(20_000) },
  ),
  help: asking(['--help']),
  version: asking(['-V']),
  'a parse error': asking(['--m']),
  'its own exitOverride': asking(['--n'], (program) =>
    program.exitOverride(({ code }) => (console.log(code), process.exit(64))),
  ),
  'an exitOverride that returns': asking(['--n'], (program) =>
    program.exitOverride(() => {}),
  ),
  'its own writeErr': asking(['--n'], (program) =>
    program.configureOutput({ writeErr: (line) => stdout.write(`[${line}]`) }),
  ),
  pipelines: acting(async () => {
    await pipeline(Readable.from(['a', 'b']), process.stdout);
    await pipeline(['c'], process.stderr);
  }),
  'a listener made earlier': acting(
    () =>
      new Promise((resolve) => {
        channel.port2.once('message', resolve).postMessage('it');
      }),
  ),
  'a write bound earlier': acting(() => void write('bound')),
  'split characters': acting(() => {
    for (const byte of Buffer.from('é')) stdout.write(Uint8Array.of(byte));
    fs.writeSync(2, 'direct');
  }),
  console: acting(() => {
    console.group('group');
    console.count();
    console.assert(false, 'no');
    console.log(
      { isTTY: stdout.isTTY, columns: stdout.columns },
      argv.slice(2),
    );
  }),
  'a child that inherits the streams': acting(
    () =>
      void spawn(
        process.execPath,
        ['-e', 'process.stdin.pipe(process.stderr)'],
        { stdio: 'inherit' },
      ),
    { input: 'through' },
  ),
  input: acting(async () => console.log(await text(stdin)), { input: 'a\nb' }),
  'no input': acting(async () => console.log([await text(process.stdin)])),
  'input in a listener': acting(
    () => void stdin.once('data', (all) => console.log(`${all}`)),
    { input: 'a\nb\n' },
  ),
  'input by descriptor': acting(() => console.log(fs.readFileSync(0, 'utf8')), {
    input: 'a',
  }),
  'a prompt': acting(
    async () => {
      const lines = createInterface({ input: stdin, output: stdout });
      console.log(await lines.question('Name? '));
      lines.close();
    },
    { input: 'you\n' },
  ),
  'a folder': acting(() => (console.log(process.cwd()), process.chdir('..')), {
    cwd: 'docs',
  }),
};

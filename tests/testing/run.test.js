import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { describe, test } from 'node:test';
import * as commander15 from 'commander';
import * as commander14 from 'commander-14';
import * as extended from 'commander-exact/extended';
import { run } from 'commander-exact/testing';
import { createProject } from '../support/compilers.js';

const passed = (stdout, stderr = '') => ({ exitCode: 0, stdout, stderr });

for (const [name, { Command, Option }] of Object.entries({
  commander15,
  commander14,
  extended,
})) {
  const build = () => {
    const program = new Command('cli').version('1.0');
    program
      .command('greet <name>')
      .addOption(new Option('--word <w>').env('WORD').default('Hello'))
      .action(async (who, { word }) => {
        await new Promise(setImmediate);
        console.log(word, who);
      });
    return program.addCommand(
      new Command('added').requiredOption('--id <id>').action(({ id }) => {
        process.stderr.write(id);
        process.exitCode = 3;
      }),
    );
  };

  describe(name, () => {
    test('one program runs again and again', async () => {
      const program = build();
      assert.deepEqual(
        await run(program, ['greet', 'you', '--word', 'Hi']),
        passed('Hi you\n'),
      );
      assert.deepEqual(
        await run(program, ['greet', 'you'], { env: { WORD: 'Yo' } }),
        passed('Yo you\n'),
      );
      assert.deepEqual(
        await run(program, ['greet', 'you']),
        passed('Hello you\n'),
      );
      assert.deepEqual(await run(program, ['--version']), passed('1.0\n'));
      assert.deepEqual(await run(program, ['added', '--id', '7']), {
        exitCode: 3,
        stdout: '',
        stderr: '7',
      });
      assert.deepEqual(await run(program, ['added']), {
        exitCode: 1,
        stdout: '',
        stderr: "error: required option '--id <id>' not specified\n",
      });
      assert.match(
        (await run(program, ['added', '--help'])).stdout,
        /^Usage: cli added/,
      );
    });

    test('it puts back what it changed, also when the action throws', async () => {
      const program = new Command().exitOverride().action(() => {
        process.env.LEFT_BEHIND = '1';
        throw new RangeError('Mine');
      });
      const state = () => [
        { ...process.env },
        process.exit,
        process.exitCode,
        process.argv,
        process.stdout.write,
        console.log,
        program._exitCallback,
        program.configureOutput(),
      ];
      const before = state();
      await assert.rejects(
        run(program, [], { env: { WORD: 'x', PATH: undefined } }),
        RangeError,
      );
      assert.deepEqual(state(), before);
    });
  });
}

const { Command } = commander15;

test('process.exit ends the run, even inside a try', async () => {
  const program = new Command().action(() => {
    try {
      console.log('before');
      process.exit(4);
    } catch {
      console.log('after');
    }
  });
  assert.deepEqual(await run(program), {
    exitCode: 4,
    stdout: 'before\n',
    stderr: '',
  });
});

test('runs that overlap keep their output apart', async () => {
  const echo = new Command().argument('<a>').action(async (text) => {
    await new Promise(setImmediate);
    console.log(text);
  });
  assert.deepEqual(await Promise.all([run(echo, ['a']), run(echo, ['b'])]), [
    passed('a\n'),
    passed('b\n'),
  ]);
});

test('an executable subcommand is captured', async () => {
  const project = createProject({
    'child.js': 'console.log(process.argv[2]); process.exitCode = 2;',
  });
  const program = new Command('cli').command('child', 'd', {
    executableFile: join(project, 'child.js'),
  });
  assert.deepEqual(await run(program, ['child', 'x']), {
    exitCode: 2,
    stdout: 'x\n',
    stderr: '',
  });
});

test('a line of text is refused', () =>
  assert.rejects(run(new Command(), '--port 80'), /array of strings/));

test('what others write meanwhile is not captured', async () => {
  let finish;
  const waiting = new Command().action(
    () => new Promise((resolve) => (finish = resolve)),
  );
  const running = run(waiting);
  await new Promise(setImmediate);
  process.stderr.write('\n');
  finish();
  assert.deepEqual(await running, passed(''));
});

const acting = (action) => new Command('cli').action(action);

test('fake timers do not stop it', async ({ mock }) => {
  mock.timers.enable();
  assert.match(
    (
      await run(
        acting(() => {}),
        ['--help'],
      )
    ).stdout,
    /^Usage/,
  );
  await assert.rejects(
    run(
      acting(() => new Promise(() => {})),
      [],
      { timeout: 5 },
    ),
    /timeout/,
  );
});

test('a timeout fails that run alone, which cannot end the test later', async () => {
  let resume;
  const stuck = acting(async () => {
    console.log('so far');
    await new Promise((resolve) => (resume = resolve));
    process.exitCode = 5;
    console.log('late');
    process.exit(5);
  });
  const first = run(stuck, [], { timeout: 5, env: { LEAK: '1' } });
  const second = run(
    acting(async () => {
      resume();
      await new Promise(setImmediate);
      console.log(process.env.LEAK);
    }),
  );
  await assert.rejects(first, {
    message: /timeout of 5 ms/,
    stdout: 'so far\n',
  });
  assert.deepEqual(await second, passed('undefined\n'));
  assert.equal(process.exitCode, undefined);
});

test("another test's exit code is not the program's", async () => {
  let finish;
  const running = run(
    acting(() => new Promise((resolve) => (finish = resolve))),
  );
  await new Promise(setImmediate);
  process.exitCode = 1;
  finish();
  const result = await running;
  const { exitCode } = process;
  process.exitCode = undefined;
  assert.deepEqual([result, exitCode], [passed(''), 1]);
});

test('an error in a timer, an abort and a fatal signal reject the run', async () => {
  await assert.rejects(
    run(acting(() => void setTimeout(() => null.bug))),
    TypeError,
  );
  await assert.rejects(
    run(acting(() => void Promise.reject(new RangeError()))),
    RangeError,
  );
  await assert.rejects(run(acting(() => process.abort())), /real process/);
  await assert.rejects(run(acting(() => process.kill(process.pid))), /SIGTERM/);
});

test('what exitOverride throws gives the exit code', async () => {
  const { exitCode } = await run(acting(() => {}).exitOverride(), ['--no']);
  assert.equal(exitCode, 1);
});

test('each prompt gets its line', async () => {
  const program = acting(async () => {
    const lines = createInterface({ input: process.stdin });
    console.log(await lines.question(''), await lines.question(''));
    lines.close();
  });
  assert.deepEqual(
    await run(program, [], { input: 'a\nb\n' }),
    passed('a b\n'),
  );
});

test('a program that leaves a timer far off returns, unless it has a timeout', async () => {
  let timer;
  const program = acting(() => void (timer = setInterval(() => {}, 60_000)));
  assert.deepEqual(await run(program), passed(''));
  clearInterval(timer);
  await assert.rejects(
    run(program, [], { timeout: 20 }),
    /waiting for Timeout/,
  );
});

test("help has colour only if the run's own env asks", async () => {
  const program = new extended.Command('cli');
  process.env.FORCE_COLOR = '1';
  const plain = await run(program, ['-h']);
  delete process.env.FORCE_COLOR;
  const coloured = await run(program, ['-h'], {
    env: { FORCE_COLOR: '1', NO_COLOR: undefined },
  });
  assert.deepEqual(
    [plain, coloured].map(({ stdout }) => stdout.includes('\x1b')),
    [false, true],
  );
});

test('an executable is found beside the script, or the error says how to name it', async () => {
  const project = createProject({
    'cli.js': '',
    'cli-child.js': 'console.log(1)',
  });
  const build = () => new Command('cli').command('child', 'd');
  assert.deepEqual(
    await run(build(), ['child'], { script: join(project, 'cli.js') }),
    passed('1\n'),
  );
  await assert.rejects(
    run(build(), ['child']),
    /'cli-child' does not exist.*script:/,
  );
});

test('a run inside an action has its own output', async () => {
  const inner = acting(() => (console.log('inner'), process.exit(2)));
  const outer = acting(async () => console.log((await run(inner)).exitCode));
  assert.deepEqual(await run(outer), passed('2\n'));
});

test("a fake timer's callback is the program's", async ({ mock }) => {
  mock.timers.enable();
  let markStarted;
  const started = new Promise((resolve) => (markStarted = resolve));
  const running = run(
    acting(
      () =>
        new Promise((done) => {
          setTimeout(
            () => (console.log('a'), (process.exitCode = 2), done()),
            1000,
          );
          markStarted();
        }),
    ),
  );
  await started;
  mock.timers.tick(1000);
  assert.deepEqual(await running, { ...passed('a\n'), exitCode: 2 });
  assert.equal(process.exitCode, undefined);
});

test('a prompt too many rejects the run', async () => {
  const program = acting(() =>
    createInterface({ input: process.stdin }).question(''),
  );
  await assert.rejects(
    run(program, [], { timeout: 20_000 }),
    /input has run out/,
  );
});

test("the test's listeners come back", async () => {
  const listener = () => {};
  process.on('SIGHUP', listener);
  await run(acting(() => void process.removeAllListeners('SIGHUP')));
  assert.deepEqual(process.listeners('SIGHUP'), [listener]);
  process.off('SIGHUP', listener);
});

test('a prompt without an answer rejects, and the next test still runs', async () => {
  const program = acting(() =>
    createInterface({ input: process.stdin }).question(''),
  );
  await assert.rejects(run(program), /input has run out/);
});

test('a function of fs that is imported by name reads the input', async () => {
  const before = readFileSync;
  const program = acting(() => console.log(readFileSync(0, 'utf8')));
  assert.equal((await run(program, [], { input: 'tea' })).stdout, 'tea\n');
  assert.equal(readFileSync, before);
});

import assert from 'node:assert/strict';
import { join } from 'node:path';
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

// Ways in which an action could be handed a value that nobody gave.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Command, Option } from 'commander-exact/extended';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import * as yup from 'yup';
import * as z from 'zod';
import { createProject } from '../support/compilers.js';
import { outcome } from '../support/outcome.js';

const fromVariable = (flags, rule, X, fallback) =>
  outcome(
    new Command().addOption(new Option(flags).env('X').default(fallback), rule),
    '',
    { X },
  );

test('a switch with a rule reads the text of its variable', async () => {
  assert.deepEqual(await fromVariable('--x', is.bool, 'false'), { x: false });
  assert.deepEqual(await fromVariable('--x', is.count, '3'), { x: 3 });
  assert.deepEqual(await fromVariable('--x', z.stringbool(), 'off'), {
    x: false,
  });
  assert.match(
    await fromVariable('--x', is.bool, 'perhaps'),
    /env 'X' is invalid/,
  );
  assert.deepEqual(await fromVariable('--x', undefined, 'false'), { x: true });
});

test('an empty variable is no value, unless the rule takes it', async () => {
  assert.deepEqual(await fromVariable('--x <v>', is.port, '', 80), { x: 80 });
  assert.deepEqual(await fromVariable('--x <v>', z.string(), '', 'a'), {
    x: '',
  });
});

test("a variable's value is never printed", async () => {
  const quoting = z
    .string()
    .superRefine((text, context) => context.addIssue(`${text} is not known`));
  const validated = new Command()
    .addOption(new Option('--x <v>').env('X'))
    .validate(z.object({ x: quoting }));
  for (const error of [
    await fromVariable('--x <v>', is.int, 'hunter2'),
    await fromVariable('--x <v>', quoting, 'hunter2'),
    await fromVariable('--x <v>', is.csvOf(is.int), '1,hunter2'),
    await outcome(validated, '', { X: 'hunter2' }),
  ]) {
    assert.match(error, /env 'X' is invalid/);
    assert.doesNotMatch(error, /hunter2/);
  }
});

test('control characters in a refused value are escaped', async () => {
  const error = await outcome(new Command().option('--x <v>', 'd', is.int), [
    '--x',
    '\x1b[2J',
  ]);
  assert.match(error, /\[2J/);
  assert.ok(!error.includes('\x1b'));
});

test('only a declared default is a default, and it is made when needed', async () => {
  const splitting = z.preprocess(
    (text) => String(text).split(','),
    z.array(z.string()),
  );
  assert.match(
    await outcome(new Command().requiredOption('--x <v>', 'd', splitting)),
    /required option/,
  );
  const throwing = z.string().default(() => assert.fail('No home'));
  const command = new Command().option('--x <v>', 'd', throwing);
  assert.deepEqual(await outcome(command, '--x a'), { x: 'a' });
  assert.match((await run(command, ['--help'])).stdout, /--x <v>/);
  assert.match(
    await outcome(command),
    /^error: the default of '--x <v>' failed\. No home$/,
  );
});

test('validation runs once, also after an asynchronous hook', async () => {
  const received = await new Promise((resolve) =>
    new Command()
      .option('--n <n>', 'd', is.int)
      .hook('preAction', async () => {})
      .validate(z.object({ n: z.number().transform((n) => n * 1000) }))
      .action(resolve)
      .parse(['--n', '5'], { from: 'user' }),
  );
  assert.deepEqual(received, { n: 5000 });
});

test('a failed validation keeps an executable from running', async () => {
  const executableFile = join(
    createProject({ 'child.js': 'console.log("ran")' }),
    'child.js',
  );
  const program = new Command()
    .option('--n <n>', 'd', is.int)
    .validate(z.object({ n: z.number().max(1) }))
    .command('child', 'd', { executableFile });
  const ended = async (n) => {
    const { exitCode, stdout } = await run(program, ['--n', n, 'child']);
    return [exitCode, stdout];
  };
  assert.deepEqual(await ended('2'), [1, '']);
  assert.deepEqual(await ended('1'), [0, 'ran\n']);
});

test('choices hold beside a rule', async () => {
  const command = new Command().addOption(
    new Option('--n <n>').choices(['1', '2']),
    is.int,
  );
  assert.deepEqual(await outcome(command, '--n 2'), { n: 2 });
  assert.match(await outcome(command, '--n 3'), /Allowed choices are 1, 2/);
});

test('a trailing argument is the business of its own command', async () => {
  const copy = () =>
    new Command().argument('<from...>').trailingArgument('<to>');
  assert.match(
    await outcome(copy().command('sub'), 'sub extra'),
    /too many arguments/,
  );
  const command = copy().copyInheritedSettings(new Command());
  await outcome(command, 'a b c');
  assert.deepEqual(command.processedArgs, [['a', 'b'], 'c']);
});

test('tuples can be collected', async () => {
  const command = new Command().option(
    '--at <x> <y>',
    'd',
    is.collectOf(is.tuple(is.int, is.int)),
  );
  assert.deepEqual(await outcome(command, '--at 1 2 --at 3 4'), {
    at: [
      [1, 2],
      [3, 4],
    ],
  });
});

test('help shows a default that JSON cannot', () => {
  const help = new Command()
    .option('--a <a>', 'd', BigInt, 5n)
    .option('--b <b>', 'd', is.regex, /a+/)
    .helpInformation();
  assert.match(help, /default: 5\)/);
  assert.match(help, /default: \/a\+\/\)/);
});

test('JSON has a limit on its depth', async () => {
  const command = new Command()
    .option('--x <v>', 'd', is.json)
    .validate(z.object({ x: z.json() }));
  assert.match(
    await outcome(command, ['--x', '['.repeat(20000) + ']'.repeat(20000)]),
    /500/,
  );
});

test("Yup's schemas work", async () => {
  const command = new Command()
    .option('--n <n>', 'd', yup.number().max(9).default(1))
    .validate(yup.object({ n: yup.number().min(1) }));
  assert.deepEqual(await outcome(command), { n: 1 });
  assert.deepEqual(await outcome(command, '--n 2'), { n: 2 });
  assert.match(await outcome(command, '--n 10'), /less than or equal to 9/);
  assert.match(await outcome(command, '--n 0'), /greater than or equal to 1/);
});

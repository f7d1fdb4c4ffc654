import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command as Plain } from 'commander';
import { Command, Option } from 'commander-exact/extended';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import * as z from 'zod';
import { outcome } from '../support/outcome.js';

const server = (values) =>
  new Command('cli')
    .addOption(new Option('--port <n>').env('PORT').default(80), is.port)
    .option('--dry-run')
    .config(() => values);

test('the order is flag, environment, configuration, default', async () => {
  const seen = async (values, line, env) => {
    const command = server(values);
    return [
      (await outcome(command, line, env)).port,
      command.getOptionValueSource('port'),
    ];
  };
  assert.deepEqual(await seen({ port: 3 }, '--port 1', { PORT: '2' }), [
    1,
    'cli',
  ]);
  assert.deepEqual(await seen({ port: 3 }, '', { PORT: '2' }), [2, 'env']);
  assert.deepEqual(await seen({ port: 3 }, '', { PORT: '' }), [3, 'config']);
  assert.deepEqual(await seen({ port: '3' }), [3, 'config']);
  assert.deepEqual(await seen(undefined), [80, 'default']);
});

test('the loader is given the flags, and may be asynchronous', async () => {
  const build = () =>
    new Command()
      .option('--config <file>')
      .option('-v', 'd', is.count, 0)
      .requiredOption('--token <t>')
      .config(async ({ config }) => ({ token: `from ${config}` }));
  assert.deepEqual(await outcome(build(), '--config a -vv'), {
    config: 'a',
    v: 2,
    token: 'from a',
  });
  const quiet = build()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  assert.throws(
    () => quiet.parse([], { from: 'user' }),
    /must call parseAsync\(\)/,
  );
});

test('each value passes its rule, whatever its kind', async () => {
  const read = (declare, value) =>
    outcome(declare(new Command()).config(() => ({ x: value })));
  const rows = [
    [['--x <v>'], 7, '7'],
    [['--x <v>', 'd', Number], '7', 7],
    [['--x <v>', 'd', is.duration], '1m', 60000],
    [['--x <v>', 'd', z.coerce.number()], 7, 7],
    [['--x <v>', 'd', is.json], { a: [1] }, { a: [1] }],
    [
      ['--x <v>', 'd', is.csv],
      ['a,b', 'c'],
      ['a,b', 'c'],
    ],
    [
      ['--x <v...>', 'd', is.int],
      [1, '2'],
      [1, 2],
    ],
    [['--x <v...>'], 'a', ['a']],
    [
      ['--x <v>', 'd', is.collectOf(is.int)],
      [1, 2],
      [1, 2],
    ],
    [
      ['--x <a> <b>', 'd', is.tuple(is.int, is.int)],
      [1, 2],
      [1, 2],
    ],
    [['--x', 'd', is.count], 3, 3],
    [['--x', 'd', is.bool], 'false', false],
    [['--x'], true, true],
    [['--x'], false, undefined],
    [['--no-x'], false, false],
    [['--x [v]'], true, true],
    [['--x <v>'], null, undefined],
  ];
  for (const [parameters, value, expected] of rows) {
    const options = await read(
      (command) => command.option(...parameters),
      value,
    );
    assert.deepEqual(
      options,
      expected === undefined ? {} : { x: expected },
      parameters[0],
    );
  }
  for (const [parameters, value] of [
    [['--x <v>', 'd', is.port], 70000],
    [['--x <v>', 'd', is.int], 1.5],
    [
      ['--x <v>', 'd', is.int],
      [1, 2],
    ],
    [['--x <v>', 'd', z.coerce.number()], true],
    [['--x <v>', 'd', ['a', 'b']], 'c'],
    [['--x <v>', 'd', is.duration], 90],
    [['--x <v>'], { a: 1 }],
    [['--x <v...>'], [null]],
    [['--x'], 'perhaps'],
  ]) {
    assert.match(
      await read((command) => command.option(...parameters), value),
      /^error: configuration key 'x' is invalid\. .+$/,
    );
  }
});

test('keys are camel-case or kebab-case, and an unknown one names the nearest', async () => {
  assert.deepEqual(await outcome(server({ 'dry-run': true })), {
    port: 80,
    dryRun: true,
  });
  assert.equal(
    await outcome(server({ prot: 1 })),
    "error: unknown configuration key 'prot' (did you mean 'port'?)",
  );
  assert.match(
    await outcome(server({ dryRun: true, 'dry-run': true })),
    /name one option/,
  );
  for (const key of ['__proto__', 'constructor', 'toString'])
    assert.match(
      await outcome(server(JSON.parse(`{"${key}":{"port":1}}`))),
      new RegExp(`^error: unknown configuration key '${key}'`),
    );
  assert.equal({}.port, undefined);
  assert.match(await outcome(server([1])), /must be an object/);
});

test("a subcommand's values nest under its name, however it is attached", async () => {
  const values = {
    port: 1,
    db: { 'run-all': { steps: '2' } },
    plain: { name: 'n' },
  };
  const build = () => {
    const program = server(values);
    const plain = new Plain('plain').requiredOption('--name <n>');
    program.addCommand(plain);
    return [
      program
        .command('db')
        .command('run-all')
        .option('--steps <n>', 'd', is.int),
      plain,
    ];
  };
  assert.deepEqual(await outcome(build()[0], 'db run-all'), { steps: 2 });
  assert.deepEqual(await outcome(build()[1], 'plain'), { name: 'n' });
  values.db['run-all'] = { stesp: 2 };
  assert.match(
    await outcome(build()[0], 'db run-all'),
    /'db\.run-all\.stesp' \(did you mean 'db\.run-all\.steps'\?\)/,
  );
});

test('a configured value takes part in conflicts, implies and validate', async () => {
  const build = (values) =>
    new Command()
      .addOption(new Option('--fast').conflicts('safe').implies({ jobs: 8 }))
      .option('--safe')
      .option('--jobs <n>', 'd', is.int)
      .validate(z.looseObject({ jobs: z.number().max(8).optional() }))
      .config(() => values);
  assert.deepEqual(await outcome(build({ fast: true })), {
    fast: true,
    jobs: 8,
  });
  assert.deepEqual(await outcome(build({ fast: true, jobs: 2 })), {
    fast: true,
    jobs: 2,
  });
  assert.deepEqual(await outcome(build({ fast: true }), '--safe'), {
    safe: true,
  });
  assert.equal(
    await outcome(build({ fast: true, safe: true })),
    "error: option '--fast' from the configuration cannot be used with option '--safe' from the configuration",
  );
  assert.deepEqual(await outcome(build({ fast: false }), '--safe'), {
    safe: true,
  });
  assert.match(
    await outcome(build({ jobs: 9 })),
    /value from the configuration is invalid/,
  );
});

test('a loader that throws gives one line, and help still works', async () => {
  const program = new Command('cli').version('1').config(() => {
    throw new SyntaxError('Unexpected token\n  at line 2');
  });
  const child = program.command('child');
  assert.match(
    await outcome(child, 'child'),
    /^error: the configuration could not be loaded\. Unexpected token[^\n]*$/,
  );
  for (const words of [
    ['--help'],
    ['child', '--help'],
    ['help', 'child'],
    ['--version'],
  ]) {
    const { exitCode, stdout, stderr } = await run(program, words);
    assert.deepEqual([exitCode, stderr], [0, '']);
    assert.match(stdout, /^(Usage: cli|1\n)/);
  }
});

test('a second parse starts afresh', async () => {
  const values = { port: 1, dryRun: true };
  const command = server(values);
  await outcome(command);
  delete values.port;
  assert.deepEqual(await outcome(command), { port: 80, dryRun: true });
});

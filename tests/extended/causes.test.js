// Errors keep their causes, and a value is judged by what its parser returns.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { type } from 'arktype';
import {
  Command,
  InvalidArgumentError,
  Option,
} from 'commander-exact/extended';
import { commandOf, option } from 'commander-exact/fields';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import * as z from 'zod';
import { z as oldZod } from 'zod-3.23';
import { outcome } from '../support/outcome.js';

const reading = (x, ...parameters) =>
  outcome(new Command().option(...parameters).config(() => ({ x })));

test('a list is refused if its parser would lose an item', async () => {
  const all = [];
  for (const parser of [
    (value, _) => value.split(','),
    (...words) => Number(words[0]),
    (name) => ({ name }),
    (value) => all.push(value),
  ])
    for (const list of [
      ['1', '2', '3'],
      ['1', '2', '1'],
    ])
      assert.match(await reading(list, '--x <v>', 'd', parser), /not a list/);
  for (const [parser, x] of [
    [(value, sum = 0) => sum + Number(value), 6],
    [(value, most = 0) => Math.max(most, value), 3],
    [(value, list = []) => [value, ...list], ['3', '2', '1']],
    [
      (value, map) => ({ ...map, [value]: true }),
      { 1: true, 2: true, 3: true },
    ],
  ])
    assert.deepEqual(
      await reading(['1', '2', '3'], '--x <v>', 'd', parser.bind(null)),
      { x },
    );
});

test("a loader's own words stay", async () => {
  const token = 'sk_Live_4eC39HqLyjWD';
  const wrapping = (parse, text) => () => {
    try {
      parse(text);
    } catch (error) {
      throw new Error(`Cannot read 'rc': ${error.message}`, { cause: error });
    }
  };
  for (const [load, expected] of [
    [
      () => assert.fail("Run 'mytool init' first.\n\nSee the manual."),
      /Run 'mytool init' first\. See the manual\.$/,
    ],
    [
      () => z.object({ port: z.number() }).parse({ port: token }),
      /"port".*expected number, received string/,
    ],
    [
      () => type({ port: "'a' | 'b'" }).assert({ port: token }),
      /port must be "a" or "b"/,
    ],
    [() => import('not-installed'), /'not-installed'/],
    [wrapping(JSON.parse, `{"x": ${token}}`), /Cannot read 'rc': \w/],
    [
      wrapping(parseYaml, `a: 1\nx: ${token}: y`),
      /Cannot read 'rc': Nested mappings/,
    ],
  ]) {
    const error = await outcome(new Command().config(load));
    assert.match(error, expected);
    assert.doesNotMatch(error, /sk_l/i);
  }
});

test('what a message has in common with a value by chance is not hidden', async () => {
  const refusing = (message, X) =>
    outcome(
      new Command()
        .addOption(
          new Option('--x <v>').env('X').argParser(() => {
            throw new InvalidArgumentError(message);
          }),
        )
        .option('--other <v>')
        .addOption(new Option('--key <v>').env('KEY')),
      '',
      { X, KEY: 'Long"Secret\nValue' },
    );
  for (const [value, message, expected] of [
    ['0', 'expected number to be >0', 'expected number to be >0'],
    ['ab', 'got "ab" in a tab', 'got "***" in a tab'],
    ['word', 'Word is no password', '*** is no password'],
    [
      'x',
      'LONG"SECR, long\\"secret\\nvalue, Long"Secret Value',
      '***, ***, ***',
    ],
    ['x', 'Long"Se, Secret', 'Long"Se, Secret'],
  ])
    assert.equal(
      (await refusing(message, value)).split('invalid. ')[1],
      expected,
    );
  const message = '--pretty output only works with json';
  const refined = new Command()
    .option('--title <t>')
    .option('--format <f>')
    .config(() => ({ title: 'What works with output', format: 'json' }))
    .validate(z.object({}).refine(() => false, message));
  assert.equal(await outcome(refined), `error: ${message}`);
});

test('false turns off an optional value that takes it as text', async () => {
  for (const schema of [z.stringbool(), z.stringbool().default(true)])
    assert.deepEqual(await reading(false, '--x [b]', 'd', schema), {
      x: false,
    });
});

test('an action before validate() gets an empty list as a default', async () => {
  let seen;
  new Command()
    .option('--tags <t>', 'd', is.csv)
    .action(({ tags }) => void (seen = tags))
    .validate(z.object({ tags: z.array(z.string()).default([]) }))
    .parse([], { from: 'user' });
  assert.deepEqual(seen, []);
});

test("a union's error names the flags of each alternative", async () => {
  for (const { union, object, string } of [z, v]) {
    const command = new Command()
      .option('--url <u>')
      .option('--file <f>')
      .validate(union([object({ url: string() }), object({ file: string() })]));
    assert.match(
      await outcome(command),
      /^error: the options fit none of these:\n {2}option '--url <u>' is missing.*\n {2}option '--file <f>' is missing/,
    );
  }
});

test('a mistyped subcommand is suggested before its flag', async () => {
  const issues = new Command('issues').action(() => {});
  issues.command('list').option('--all');
  assert.match(await outcome(issues, 'lsit --all'), /\(Did you mean list\?\)$/);
});

test('the hint for a negated key keeps its meaning', async () => {
  for (const key of ['noCache', 'no-cache', 'no_cache'])
    assert.match(
      await outcome(
        new Command().option('--no-cache').config(() => ({ [key]: true })),
      ),
      /write `cache: false`$/,
    );
});

test('a URL with an @ is taken, or refused with its cause', () => {
  assert.equal(is.url('github:user/repo@v1').protocol, 'github:');
  assert.throws(() => is.url('admin:pa/ss@db'), /a user and a password/);
});

test('JSON that is too deep is refused', async () => {
  const deep = Array.from({ length: 40000 }).reduce((inner) => ({ inner }), {});
  assert.match(
    await reading(deep, '--x <v>', 'd', is.json),
    /nested more than/,
  );
});

test('a parser that folds a list into an object runs once for each item', async () => {
  for (const fold of [
    (value, map) => ({ ...map, [value]: true }),
    (value, list = []) => [value, ...list].sort(),
    (value, map) => new Map(map).set(value, 1),
    (value, { names = [] } = {}) => ({ names: [...names, value] }),
  ]) {
    const calls = [];
    const parser = (value, previous) => (
      calls.push(value),
      fold(value, previous)
    );
    const { x } = await reading(['b', 'a', 'c'], '--x <v>', 'd', parser);
    assert.deepEqual(x, fold('c', fold('a', fold('b'))));
    assert.deepEqual(calls, ['b', 'a', 'c']);
  }
});

test('a missing file keeps its path, though a variable has named it', async () => {
  const command = new Command()
    .addOption(new Option('--config <f>').env('APP_CONFIG'))
    .config(({ config }) => JSON.parse(readFileSync(config, 'utf8')));
  assert.match(
    await outcome(command, '', { APP_CONFIG: '/no/such/prod.json' }),
    /ENOENT.* '\/no\/such\/prod\.json'$/,
  );
});

test('a JSON error names the one character', async () => {
  for (const [text, expected] of [
    ['{"force": True}', /Unexpected token 'T'$/],
    ['\ufeff{}', /Unexpected token \(a byte order mark\)$/],
  ])
    assert.match(
      await outcome(new Command().config(() => JSON.parse(text))),
      expected,
    );
});

test('a key in the wrong section is shown its place', async () => {
  for (const [values, hint] of [
    [{ replicas: 2 }, "'replicas' (did you mean 'up.replicas'?)"],
    [{ up: { verbose: true } }, "'up.verbose' (did you mean 'verbose'?)"],
    [{ up: { replica: 2 } }, "'up.replica' (did you mean 'up.replicas'?)"],
  ]) {
    const program = new Command().option('--verbose').config(() => values);
    assert.equal(
      await outcome(program.command('up').option('--replicas <n>'), 'up'),
      `error: unknown configuration key ${hint}`,
    );
  }
});

test('help works with a bad variable', async () => {
  const port = () => new Option('--port <n>').env('PORT');
  const env = { PORT: 'tcp://db:80' };
  for (const program of [
    new Command('app').addOption(port(), is.port),
    commandOf(
      'app',
      class {
        port = option(port(), is.port);
        all = option('--all');
        run() {}
      },
    ),
  ]) {
    const up = program.command('up').option('--label <l>');
    for (const line of ['--help', 'up -h']) {
      const { exitCode, stdout, stderr } = await run(program, line.split(' '), {
        env,
      });
      assert.deepEqual([exitCode, stderr], [0, '']);
      assert.match(stdout, /^Usage: app/);
    }
    for (const line of ['up', 'up --label --help'])
      assert.match(await outcome(up, line, env), /from env 'PORT' is invalid/);
  }
});

test('help shows a size as it is typed, and the choices of a list', () => {
  const help = new Command()
    .option('--a <n>', 'A', is.bytes, 10 * 2 ** 20)
    .option('--b <n>', 'B', is.bytes, 5e9)
    .option('--c <n>', 'C', is.bytes, 1234)
    .option('--d <list>', 'D', is.csvOf(z.enum(['x', 'y'])))
    .option('--e <list>', 'E', is.csvOf(is.oneOf(['x', 'y'])), ['x', 'y'])
    .helpInformation();
  assert.deepEqual(help.match(/[A-E] \(.*/g), [
    'A (default: 10MiB)',
    'B (default: 5GB)',
    'C (default: 1234)',
    'D (choices: "x", "y")',
    'E (choices: "x", "y", default: x,y)',
  ]);
});

test('a schema from before Standard Schema is refused, with the version that is needed', () => {
  const old = oldZod.enum(['a', 'b']);
  for (const declare of [
    (command) => command.option('--x <v>', 'd', old),
    (command) => command.requiredOption('--x <v>', 'd', old, 'a'),
    (command) => command.argument('[x]', 'd', old),
    (command) => command.addOption(new Option('--x <v>'), old),
    (command) => command.validate(oldZod.object({})),
    () =>
      commandOf(
        'cli',
        class {
          x = option('--x <v>', 'd', old);
          run() {}
        },
      ),
  ])
    assert.throws(() => declare(new Command()), /Zod 3\.24 or later/);
});

test('a flag that is declared twice is still refused', () => {
  const command = new Command()
    .version('1')
    .addOption(new Option('-a, --all <n>'), is.int);
  for (const flags of ['-a', '--all', '-V'])
    assert.throws(() => command.option(flags), /conflicting flag/);
  assert.equal(command.options.length, 2);
  const pushed = new Command();
  pushed.options.push(new Option('-b'));
  assert.throws(() => pushed.option('-b'), /conflicting flag/);
});

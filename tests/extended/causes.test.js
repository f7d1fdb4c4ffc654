// Errors keep their causes, and a value is judged by what its parser returns.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { type } from 'arktype';
import {
  Command,
  InvalidArgumentError,
  Option,
} from 'commander-exact/extended';
import * as is from 'commander-exact/values';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import * as z from 'zod';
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

test('only the start of a secret, or the refused value, is hidden', async () => {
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

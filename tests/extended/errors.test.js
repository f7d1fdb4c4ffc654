// Errors print no secret, stay in proportion, and say what to do.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { type } from 'arktype';
import { Command as Plain } from 'commander';
import {
  Command,
  InvalidArgumentError,
  Option,
} from 'commander-exact/extended';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import { defaultLoaders } from 'cosmiconfig';
import * as v from 'valibot';
import { parse as parseYaml } from 'yaml';
import * as z from 'zod';
import { outcome } from '../support/outcome.js';

const token = 'sk_Live_4eC39HqLyjWD';
const anyPart = /sk_l|live|4ec3|hqly|yjwd/i;

const quoting = (write) => (text) => {
  throw new InvalidArgumentError(write(text));
};

test('a refused secret is never printed, whoever wrote the message', async () => {
  const rules = [
    v.pipe(v.string(), v.url()),
    type('string.url'),
    z.string().transform((text) => JSON.parse(text)),
    is.json,
    is.csvOf(v.picklist(['a'])),
    is.valueType({
      expected: 'a key',
      read: (text, refuse) => refuse(`${text} is unknown`),
    }),
  ];
  const declarers = [
    ...rules.map(
      (rule) => (command, option) => command.addOption(option, rule),
    ),
    ...rules
      .slice(0, 2)
      .map(
        (rule) => (command, option) =>
          command
            .addOption(option)
            .validate(
              rule === rules[0] ? v.object({ x: rule }) : type({ x: rule }),
            ),
      ),
    ...[
      (text) => `Bad: ${text.toUpperCase()}`,
      (text) => `${text.slice(0, 8)}… is bad`,
      (text) => `${text.slice(0, 7)}… is bad`,
    ].map(
      (write) => (command, option) =>
        command.addOption(option.argParser(quoting(write))),
    ),
    (command, option) =>
      command.addOption(
        option.argParser((text) => command.error(`error: ${text} is invalid`)),
      ),
  ];
  for (const declare of declarers) {
    const build = () => declare(new Command(), new Option('--x <v>').env('X'));
    for (const error of [
      await outcome(build(), '', { X: token }),
      await outcome(build().config(() => ({ x: token }))),
    ]) {
      assert.match(error, /^error: .*is invalid/);
      assert.doesNotMatch(error, anyPart);
    }
  }
});

test("a parser's own bug is thrown on, without the secret", async () => {
  const command = new Command().addOption(
    new Option('--x <v>').env('X').argParser((text) => new URL(text)),
  );
  const error = await run(command, [], { env: { X: token } }).catch(
    (thrown) => thrown,
  );
  assert.equal(error.code, 'ERR_INVALID_URL');
  assert.doesNotMatch(inspect(error), anyPart);
});

test('our own text, and the choices, are never hidden', async () => {
  const refused = (option, rule, X) =>
    outcome(new Command().addOption(option.env('X'), rule), '', { X });
  const choices = ['prod', 'dev'];
  assert.match(
    await refused(
      new Option('--x <v>').choices(choices),
      undefined,
      'production',
    ),
    /Allowed choices are prod, dev\.$/,
  );
  assert.match(
    await refused(new Option('--x <v>'), choices, 'production'),
    /one of "prod", "dev"/,
  );
  assert.match(
    await refused(new Option('--x <v>'), z.enum(choices), 'production'),
    /"prod"\|"dev"/,
  );
  assert.match(
    await refused(new Option('--x <v>'), is.csvOf(is.int), 'not a number'),
    /Item 1: Expected an integer, but it is not a number\.$/,
  );
  assert.match(
    await refused(new Option('--x <v>'), is.date, '2026-02-30'),
    /that day is not in the calendar\.$/,
  );
});

test('a syntax error gives its cause and its line, and nothing of the file', async () => {
  const json = (text) => defaultLoaders['.json']('rc.json', text);
  const yaml = (text) => defaultLoaders['.yaml']('rc.yaml', text);
  const inColour = (text) => {
    throw new Error(
      `JSON Error in rc.json:\n\x1b[31m>\x1b[39m\x1b[90m 1 |\x1b[39m ${text}\n\nUnexpected end`,
    );
  };
  // The cause is in the engine's words, which differ between versions of Node.js.
  const withCause = (text, before = '', after = '') => {
    try {
      JSON.parse(text);
    } catch ({ message }) {
      const [start] = /^[\w-]+ [\w',-]+/.exec(message);
      return [text, new RegExp(`${before}${start}.*${after}`)];
    }
  };
  for (const [parse, text, expected] of [
    [inColour, token, /JSON Error in rc.json: Unexpected end at line 1$/],
    [json, ...withCause(`{\n "x": "${token}",\n}`, 'rc.json: ', ' at line 3$')],
    [json, ...withCause(`{\n "x": ${token}\n}`, 'rc.json: ')],
    [JSON.parse, ...withCause(`{"x": ${token}\n\n}`)],
    [
      JSON.parse,
      ...withCause(`{"x": "${token}" "y"}`, '', ' at (?:line 1|position 29)$'),
    ],
    [JSON.parse, ...withCause(token)],
    [
      yaml,
      `a: 1\nx: ${token}: y`,
      /bad indentation of a mapping entry at line 2$/,
    ],
    [yaml, `x: *${token}`, /unidentified alias at line 1$/],
    [yaml, `x: !${token} y`, /unknown tag at line 1$/],
    [parseYaml, `x: *${token}`, /Unresolved alias/],
    [parseYaml, `x: |${token}\n`, /extra characters at line 1$/],
    [
      (x) => v.parse(v.object({ x: v.number() }), { x }),
      token,
      /Expected number but received "\*\*\*"/,
    ],
  ]) {
    const error = await outcome(new Command().config(() => parse(text)));
    assert.match(error, expected);
    assert.doesNotMatch(error, anyPart);
  }
});

test('each refused item has a short line of its own', async () => {
  const items = Array.from({ length: 5000 }, (_, index) => `item${index}`);
  const command = new Command()
    .option('--x <v...>')
    .validate(z.object({ x: z.array(z.uuid()) }));
  const lines = (await outcome(command, ['--x', ...items])).split('\n');
  assert.equal(lines.length, 5000);
  assert.equal(
    lines[4999],
    "error: option '--x <v...>' value 'item4999' is invalid. At 4999: Invalid UUID",
  );
});

test('a preset that its rule refuses is named', async () => {
  const command = new Command().addOption(
    new Option('--x [v]').preset('soon'),
    is.duration,
  );
  assert.match(
    await outcome(command, '--x'),
    /^error: option '--x \[v\]' preset 'soon' is invalid/,
  );
});

test('a mistyped subcommand gets a suggestion beside an action or a default', async () => {
  for (const takeRest of [
    (root) => root.action(() => {}),
    (root) => root.command('serve', { isDefault: true }),
  ]) {
    const root = new Command('cli')
      .exitOverride()
      .configureOutput({ writeErr() {} });
    root.command('login');
    takeRest(root);
    const failing = (word) => () => root.parse([word], { from: 'user' });
    assert.throws(failing('logni'), {
      code: 'commander.excessArguments',
      message: /too many arguments.*\n\(Did you mean login\?\)$/,
    });
    assert.throws(failing('other'), { message: /^[^\n]*$/ });
  }
});

test('strictValues refuses a flag as a value', async () => {
  const publish = (make = (root) => root.command('publish')) =>
    make(
      new Command('cli')
        .option('-v, --verbose')
        .option('--tag <t>')
        .strictValues(),
    )
      .argument('[file]')
      .option('-l, --label <l>')
      .option('--jobs <n>', 'd', is.int)
      .option('-n, --dry-run');
  const plain = (root) => root.addCommand(new Plain('publish')).commands[0];
  for (const command of [publish(), publish(plain)]) {
    assert.equal(
      await outcome(command, 'publish --label --dry-run'),
      "error: option '-l, --label <l>' needs a value, and '--dry-run' is a flag. If it is meant as the value, write --label=--dry-run",
    );
    for (const line of [
      '--label --verbose a',
      '-nl -vn',
      '--tag --dry-run',
      '--label --jobs=2',
      '--label --help',
    ])
      assert.match(
        await outcome(command, `publish ${line}`),
        /needs a value, and '-.*' is a flag/,
        line,
      );
    for (const label of ['-5', '--other', '-'])
      assert.deepEqual(await outcome(command, `publish --label ${label}`), {
        label,
      });
    assert.deepEqual(await outcome(command, 'publish --label=--dry-run'), {
      label: '--dry-run',
    });
  }
  assert.match(await outcome(publish(), 'publish --jobs -n'), /'-n' is a flag/);
  assert.deepEqual(
    await outcome(publish().strictValues(false), 'publish -l -n'),
    { label: '-n' },
  );
  const passing = new Command()
    .strictValues()
    .passThroughOptions()
    .argument('[words...]')
    .option('-l <l>')
    .option('-n');
  assert.deepEqual(await outcome(passing, '-l a tool -l -n'), { l: 'a' });
});

test('a collected tuple takes separate words before it splits one', async () => {
  const command = new Command()
    .argument('[file]')
    .option('--replace <a> <b>', 'd', is.collectOf(is.tuple(is.text, is.text)))
    .option('--at <x> <y>', 'd', is.collectOf(is.tuple(is.int, is.int)));
  assert.deepEqual(
    await outcome(command, ['--replace', 'a b', 'c', '--at', '1 2', 'file']),
    { replace: [['a b', 'c']], at: [[1, 2]] },
  );
  assert.deepEqual(command.args, ['file']);
});

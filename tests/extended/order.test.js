// Which source wins, whose rule applies, and what each callback sees.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Argument, Command, Option } from 'commander-exact/extended';
import { run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import * as z from 'zod';
import { createProject } from '../support/compilers.js';
import { outcome } from '../support/outcome.js';

test('a rule belongs to the command that declared it', async () => {
  class Tagged extends Option {
    #tag = 'tag';
    tag() {
      return this.#tag;
    }
  }
  const option = new Tagged('--n <n>');
  const argument = Object.freeze(new Argument('<n...>'));
  const before = { ...option };
  const [number, text, bare] = [is.int, is.text, undefined].map((rule) =>
    new Command()
      .addOption(option, rule)
      .addArgument(argument, rule)
      .trailingArgument('<to>'),
  );
  assert.deepEqual({ ...option }, before);
  assert.deepEqual(await outcome(number, '--n 1 2 x'), { n: 1 });
  assert.deepEqual(await outcome(text, '--n 1 2 x'), { n: '1' });
  assert.deepEqual(await outcome(bare, '--n 1 2 x'), { n: '1' });
  assert.deepEqual(
    [number, bare].map((each) => each.processedArgs),
    [
      [[2], 'x'],
      [['2'], 'x'],
    ],
  );
  option.hideHelp();
  const [own] = number.options;
  assert.deepEqual(
    [own instanceof Tagged, own.tag(), own.hidden],
    [true, 'tag', true],
  );
});

test('a switch that is turned off has no effects', async () => {
  const preset = new Command()
    .addOption(new Option('--fast').preset('9').env('F'), is.int)
    .config(() => ({ fast: true }));
  assert.deepEqual(await outcome(preset), { fast: 9 });
  assert.deepEqual(await outcome(preset, '', { F: 'false' }), {});
  const optional = new Command()
    .addOption(new Option('--dry [b]').implies({ quiet: true }), is.bool)
    .config(() => ({ dry: false }));
  assert.deepEqual(await outcome(optional), { dry: false });
  const pair = new Command()
    .addOption(new Option('--cache').env('C').conflicts('fresh'), is.bool)
    .option('--no-cache')
    .option('--fresh');
  assert.deepEqual(await outcome(pair, '--fresh', { C: 'false' }), {
    cache: false,
    fresh: true,
  });
  assert.match(
    await outcome(pair, '--fresh', { C: 'true' }),
    /variable 'C' cannot be used/,
  );
});

test('an empty variable leaves the default, even where the schema would coerce it', async () => {
  const command = new Command().addOption(
    new Option('--r <n>').env('R'),
    z.coerce.number().default(3),
  );
  assert.deepEqual(await outcome(command, '', { R: '' }), { r: 3 });
});

test("a loader sees a schema's default, and no other is made for it", async () => {
  const unneeded = z.string().default(() => assert.fail('No home'));
  const command = new Command()
    .option('--config <file>', 'd', z.string().default('app.json'))
    .option('--home <dir>', 'd', unneeded)
    .config(({ config }) => ({ home: config }));
  assert.deepEqual(await outcome(command), {
    config: 'app.json',
    home: 'app.json',
  });
});

test('in actionMerged the stronger source wins', async () => {
  const merged = async (values, line) => {
    let received;
    const program = new Command()
      .enablePositionalOptions()
      .option('--out <dir>', 'd', 'dist')
      .config(() => values);
    program
      .command('go')
      .option('--out <dir>')
      .actionMerged(({ out }) => void (received = out));
    await run(program, line.split(' '));
    return received;
  };
  assert.equal(await merged({ out: 'file' }, 'go --out flag'), 'flag');
  assert.equal(await merged({ go: { out: 'file' } }, '--out flag go'), 'flag');
  assert.equal(await merged({ go: { out: 'file' } }, 'go'), 'file');
  assert.equal(await merged({}, '--out outer go --out inner'), 'outer');
  assert.equal(await merged({}, 'go'), 'dist');
});

test('each callback sees the options that its place in the chain gives it', async () => {
  const seen = {};
  const record = (name) => (command) =>
    void (seen[name] = { ...command.opts() });
  let runs = 0;
  const schema = z
    .object({
      n: z.coerce.number(),
      max: z.number().default(9),
      name: z.string().trim(),
    })
    .refine(() => ++runs);
  const program = new Command()
    .option('--n <n>')
    .option('--max <n>', 'd', is.int)
    .option('--name <name>')
    .option('--stripped')
    .hook('postAction', record('earlier postAction'))
    .action(async (options, command) => {
      await Promise.resolve();
      assert.equal(options, command.opts());
      record('earlier action')(command);
    })
    .validate(schema)
    .config((options) => void (seen.loader = { ...options }))
    .hook('preSubcommand', record('later preSubcommand'))
    .hook('postAction', record('later postAction'));
  program
    .command('go')
    .config((options) => void (seen["child's loader"] = { ...options }));
  const words = ['--n', '1', '--name', ' a ', '--stripped'];
  await run(program, words);
  await run(program, [...words, 'go']);
  const declared = { n: '1', max: 9, name: 'a', stripped: true };
  const output = { n: 1, max: 9, name: 'a' };
  assert.deepEqual(seen, {
    loader: { n: '1', name: ' a ', stripped: true },
    'earlier action': declared,
    'earlier postAction': declared,
    'later postAction': output,
    'later preSubcommand': output,
    "child's loader": output,
  });
  assert.deepEqual([program.opts(), runs], [output, 2]);
  assert.match(
    (await run(program, ['--n', 'x', '--name', 'a'])).stderr,
    /'--n <n>' value 'x' is invalid/,
  );
});

test('a hook may still supply what the schema asks for', async () => {
  const program = new Command()
    .option('--n <n>')
    .validate(z.object({ n: z.coerce.number() }))
    .hook('preSubcommand', (own) => own.setOptionValue('n', '5'));
  await outcome(program.command('go'), 'go');
  assert.deepEqual(program.opts(), { n: 5 });
});

test('an executable runs if validation passes, or if it is asked for nothing but help', async () => {
  const executableFile = join(
    createProject({ 'child.js': 'console.log("ran")' }),
    'child.js',
  );
  const program = new Command()
    .requiredOption('--n <n>', 'd', is.int)
    .addOption(new Option('--a').conflicts('b'))
    .option('--b')
    .validate(
      z
        .object({
          n: z.number().max(1),
          a: z.boolean().default(true),
          b: z.boolean().default(true),
        })
        .transform(({ n, ...rest }) => ({ count: n, ...rest })),
    )
    .command('child', 'd', { executableFile });
  const hasRun = async (line) =>
    (await run(program, line.split(' '))).stdout === 'ran\n';
  for (const line of ['--n 1 child', '--n 2 child --help', '--n 2 help child'])
    assert.ok(await hasRun(line), line);
  for (const line of [
    '--n 2 child -h localhost',
    '--n 2 child -- -h',
    '--n 2 child -h',
    '--n 2 child --label --help',
  ])
    assert.ok(!(await hasRun(line)), line);
});

const quiet = (command = new Command()) =>
  command.exitOverride().configureOutput({ writeErr() {} });
const parsing = (command, line) =>
  command.parse(line.split(' ').filter(Boolean), { from: 'user' });

test("an earlier action keeps a schema's clamp and default, and the parser runs once", () => {
  const words = [];
  const seen = [];
  const command = new Command()
    .option('--wait <s>', 'd', (word) => (words.push(word), word * 1000))
    .action(({ wait }) => void seen.push(wait))
    .validate(
      z.object({
        wait: z
          .number()
          .transform((ms) => Math.min(ms, 9000))
          .default(5000),
      }),
    );
  parsing(command, '');
  parsing(command, '--wait 900');
  assert.deepEqual([seen, words], [[5000, 9000], ['900']]);
});

test('a list is refused for a parser that keeps only the last item', () => {
  const command = quiet()
    .option(
      '--x <a>',
      'd',
      new Function('return ' + "word => word.split(',')")(),
    )
    .config(() => ({ x: ['a', 'b'] }));
  assert.throws(() => parsing(command, ''), /one value, not a list/);
});

test('a timestamp is a date, but a small number is not', () => {
  const since = (value) =>
    parsing(
      quiet()
        .option('--since <date>', 'd', z.coerce.date())
        .config(() => ({ since: value })),
      '',
    ).opts().since;
  assert.deepEqual(since(1.7e12), new Date(1.7e12));
  assert.throws(() => since(20260304), /'since' is invalid/);
});

test("false cannot turn off a schema's default", () => {
  const command = quiet()
    .option('--color [when]', 'd', z.enum(['auto', 'on']).default('auto'))
    .config(() => ({ color: false }));
  assert.throws(() => parsing(command, ''), /no negation/);
});

test('a dropped value need not be valid', () => {
  const command = new Command()
    .addOption(new Option('--json').conflicts('table'))
    .option('--table')
    .config(() => ({ table: 'banana' }));
  assert.deepEqual(parsing(command, '--json').opts(), { json: true });
});

test("a negation that is turned off leaves its partner's value", async () => {
  const command = new Command()
    .option('--cache <dir>', 'd', is.path, '/tmp')
    .addOption(new Option('--no-cache').env('NO_CACHE'), is.bool);
  await run(command, [], { env: { NO_CACHE: 'false' } });
  assert.deepEqual(command.opts(), { cache: '/tmp' });
});

test("a limit that equals another option's configured value is shown", () => {
  const command = quiet()
    .option('--jobs <n>', 'd', is.int)
    .option('--n <n>', 'd', is.int)
    .config(() => ({ jobs: 4 }))
    .validate(z.object({ n: z.number().max(4) }));
  assert.throws(() => parsing(command, '--n 9'), /<=4/);
});

test("strict values leave alone the words after a positional command's subcommand", () => {
  const program = quiet()
    .strictValues()
    .enablePositionalOptions()
    .option('-e <name>')
    .option('-v');
  const child = program
    .command('run')
    .passThroughOptions()
    .argument('<words...>');
  parsing(program, '-e prod run bash -e -v');
  assert.deepEqual(child.args, ['bash', '-e', '-v']);
  assert.throws(() => parsing(program, '-e -v run bash'), /is a flag/);
  program.parse(['-e', '-e is new', 'run', 'x'], { from: 'user' });
  assert.equal(program.opts().e, '-e is new');
});

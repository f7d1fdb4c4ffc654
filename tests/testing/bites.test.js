// For each code of `audit`, a command line on which the fault shows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Argument, Command, Option } from 'commander';
import * as extended from 'commander-exact/extended';
import { audit, run } from 'commander-exact/testing';
import * as z from 'zod';
import { wordsOf } from '../support/outcome.js';

const cli = () => new Command('cli');
const adding = (...options) =>
  options.reduce((command, each) => command.addOption(each), cli());
const mode = (flags = '--mode <m>') => new Option(flags).choices(['fast']);
const rootOf = (command) => (command.parent ? rootOf(command.parent) : command);

// The code, the command that runs, the line, and what the user then sees.
// prettier-ignore
const bites = [
  ['shadowed-option', cli().option('--out <o>').command('a').option('--out <o>'), 'a --out x', /^\[\[\],\{\}\]/],
  ['shadowed-by-version', cli().version('1.0').command('a').option('--version <v>'), 'a --version 2', /^1\.0/],
  ['shadowed-help', cli().option('-h, --host <h>').command('a'), 'a -h', /argument missing/],
  ['unknown-conflict', adding(new Option('--a').conflicts('--b'), new Option('--b')), '--a --b', /"a":true,"b":true/],
  ['unknown-implied', adding(new Option('--a').implies({ 'dry-run': true }), new Option('--dry-run')), '--a', /^(?!.*dryRun).*"dry-run"/],
  ['conflicts-with-itself', adding(new Option('--a').conflicts('a')), '--a', /cannot be used/],
  ['always-conflicting', adding(new Option('--a').implies({ b: true }), new Option('--b').conflicts('a')), '--a', /cannot be used/],
  ['always-conflicting', adding(new Option('--a'), new Option('--b <b>').makeOptionMandatory().conflicts('a')), '--a --b x', /cannot be used/],
  ['always-conflicting', adding(new Option('--a').implies({ b: true, c: true }), new Option('--b').conflicts('c'), new Option('--c')), '--a', /cannot be used/],
  ['default-not-in-choices', adding(mode().default('slow')), '', /"mode":"slow"/],
  ['preset-not-in-choices', adding(mode('--mode [m]').preset('slow')), '--mode', /Allowed choices/],
  ['implied-not-in-choices', adding(mode(), new Option('--a').implies({ mode: 'slow' })), '--a', /"mode":"slow"/],
  ['impossible-choices', adding(mode('--mode')), '--mode', /Allowed choices/],
  ['impossible-choices', cli().addArgument(new Argument('<n>').choices([1])), '1', /Allowed choices are 1/],
  ['flag-without-effect', cli().option('--sync', 'd', true), '', /"sync":true/, true],
  ['preset-without-effect', adding(new Option('--n <n>').preset('1')), '--n', /argument missing/],
  ['value-not-optional', cli().option('--n [<n>]'), '--n', /argument missing/],
  ['ignored-placeholder', cli().option('--out dir'), '--out x', /too many arguments/],
  ['ignored-placeholder', cli().option('-n', '--start <n>'), '--start 1', /unknown option/],
  ...['<...files>', '<files..>', '<k=v>...', '[files]...', '<files…>'].flatMap((usage) => [
    ['not-variadic', cli().option(`--f ${usage}`), '--f a b', /too many arguments/],
    ['not-variadic', cli().argument(usage), 'a b', /too many arguments/],
  ]),
  ['shared-listener', cli().option('-x <a>').option('--x <b>', 'd', () => 'other'), '-x 1', /"other"/],
  ['required-after-optional', cli().arguments('[a] <b>'), 'x', /missing required argument 'b'/],
  ['duplicate-command', cli().addCommand(new Command('a').action(() => console.log('first'))).command('b').name('a'), 'a', /^first/],
  ['unreachable-command', cli().addCommand(new Command('user add')).commands[0], 'user add', /unknown command/],
  ['setting-not-inherited', cli().exitOverride(() => console.log('mine')).addCommand(new Command('a')).commands[0], 'a --no', /^error/, true],
  ['setting-not-inherited', cli().configureOutput({ writeErr() {} }).addCommand(new Command('a')).commands[0], 'a --no', /^error/, true],
  ['missing-placeholder', cli().option('-p,--port', 'Port', '8080'), '--port', /"port":true/, true],
  ['option-takes-argument', cli().option('--tag <t...>').argument('<file>'), '--tag a file', /missing required argument/, true],
  ['option-takes-argument', cli().option('--color [when]').command('a [file]'), 'a --color file', /^\[\[\],/, true],
];

for (const [code, command, line, seen, isStrict = false] of bites)
  test(`${code} bites on '${line}'`, async () => {
    const program = rootOf(command);
    const codes = (strict) =>
      audit(program, { strict }).map((finding) => finding.code);
    assert.deepEqual(codes(isStrict), [code]);
    if (isStrict) assert.deepEqual(codes(false), []);
    command.action(() =>
      console.log(JSON.stringify([command.args, command.opts()])),
    );
    const { stdout, stderr } = await run(program, wordsOf(line));
    assert.match(stdout + stderr, seen);
  });

test('what only looks like a fault is not reported', () => {
  const parent = cli()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  parent.command('made');
  parent.addCommand(new Command('joined').copyInheritedSettings(parent));
  const sound = [
    parent,
    cli().addCommand(new Command('a')),
    cli()
      .option('-L [<bind>:]<port>')
      .option('--range <min..max>')
      .option('--list <a,b,...>'),
    cli().option('--all').option('-a', '--all').argument('<from..to>'),
    new extended.Command().option(
      '--mode <m>',
      'd',
      z.enum(['a', 'b']).transform((text) => text.toUpperCase()),
      'A',
    ),
    new extended.Command()
      .requiredOption('--n <n>', 'd', z.coerce.number().default(1))
      .addOption(new Option('--auto').conflicts('n')),
  ];
  for (const program of sound)
    assert.deepEqual(audit(program, { strict: true }), []);
});

test("each command's name is read a fixed number of times, however many siblings it has", () => {
  const readsFor = (count) => {
    let reads = 0;
    const program = cli();
    for (let index = 0; index < count; index++)
      program.command(`c${index}`).name = () => (reads++, `c${index}`);
    reads = 0;
    audit(program, { strict: true });
    return reads / count;
  };
  assert.equal(readsFor(200), readsFor(20));
});

test('a default subcommand loses a flag to a parent with positional options', async () => {
  const program = cli().enablePositionalOptions().option('-p, --profile');
  program
    .command('serve', { isDefault: true })
    .option('-p, --public')
    .action((options) => console.log(options));
  program.command('named').option('-p, --private');
  assert.deepEqual(
    audit(program).map(({ code, command }) => [code, command]),
    [['shadowed-option', 'cli serve']],
  );
  assert.equal((await run(program, ['-p'])).stdout, '{}\n');
});

test('a default that may differ between machines is reported only under strict', () => {
  const program = cli().option('--ci', 'd', true);
  assert.deepEqual(audit(program), []);
  assert.equal(audit(program, { strict: true })[0].code, 'flag-without-effect');
});

test("it makes no schema's default", () => {
  const make = () => assert.ok(made.push('a')) ?? 'a';
  const made = [];
  const program = new extended.Command()
    .option('--a <a>', 'd', z.string().default(make))
    .option('--b <b>', 'd', z.enum(['a']).default(make).transform(String));
  assert.deepEqual([audit(program, { strict: true }), made], [[], []]);
});

test('a flag that the parent has too is explained in plain words', () => {
  const program = cli().option('--json');
  program.command('list').option('--json');
  assert.match(
    audit(program)[0].message,
    /^the value of '--json' lands on 'cli'.*read it there.*ignore this finding; or rename one/,
  );
});

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as peer from '@commander-js/extra-typings';
import * as commander15 from 'commander';
import * as commander14 from 'commander-14';
import * as extended from 'commander-exact/extended';
import { audit } from 'commander-exact/testing';

const rootOf = (command) => (command.parent ? rootOf(command.parent) : command);

for (const [name, { Argument, Command, Option }] of Object.entries({
  commander15,
  commander14,
  peer,
  extended,
})) {
  const cli = () => new Command('cli');
  const adding = (option) => cli().option('--dry-run').addOption(option);
  const mode = (flags = '--mode <m>') =>
    new Option(flags).choices(['fast', 'safe']);

  // The code, the command, what the message names, and the program.
  const faulty = [
    [
      'shadowed-option',
      'cli a',
      /'--output'.*enablePositionalOptions/,
      cli().option('--output <o>').command('a').option('--output <o>'),
    ],
    [
      'shadowed-option',
      'cli a b',
      /'-o'/,
      cli()
        .option('-o, --open')
        .command('a')
        .command('b')
        .option('-o, --out <o>'),
    ],
    [
      'shadowed-by-version',
      'cli a',
      /--version/,
      cli().version('1').command('a').option('--version <v>'),
    ],
    [
      'shadowed-help',
      'cli a',
      /--help/,
      cli().option('-h, --help <topic>').command('a'),
    ],
    [
      'unknown-conflict',
      'cli',
      /'dry-run'.*write 'dryRun'/,
      adding(new Option('--force').conflicts('dry-run')),
    ],
    [
      'unknown-implied',
      'cli',
      /'dry-run'.*write 'dryRun'/,
      adding(new Option('--safe').implies({ 'dry-run': true })),
    ],
    [
      'conflicts-with-itself',
      'cli',
      /--force/,
      adding(new Option('--force').conflicts('force')),
    ],
    [
      'always-conflicting',
      'cli',
      /--force/,
      adding(new Option('--force').conflicts('id')).requiredOption('--id <id>'),
    ],
    [
      'default-not-in-choices',
      'cli',
      /'fsat'.*'fast'/,
      adding(mode().default('fsat')),
    ],
    [
      'default-not-in-choices',
      'cli',
      /'x'/,
      cli().addArgument(new Argument('[a]').choices(['a']).default('x')),
    ],
    [
      'preset-not-in-choices',
      'cli',
      /'max'/,
      adding(mode('--mode [m]').preset('max')),
    ],
    [
      'implied-not-in-choices',
      'cli',
      /'max'/,
      adding(mode()).addOption(new Option('-x').implies({ mode: 'max' })),
    ],
    ['impossible-choices', 'cli', /--mode/, adding(mode('--mode'))],
    [
      'flag-without-effect',
      'cli',
      /--no-sync/,
      cli().option('--no-sync', 'd', false),
    ],
    [
      'flag-without-effect',
      'cli',
      /add '--no-sync'/,
      cli().option('--sync', 'd', true),
    ],
    [
      'preset-without-effect',
      'cli',
      /--n <n>/,
      adding(new Option('--n <n>').preset('1')),
    ],
    [
      'value-not-optional',
      'cli',
      /write '--level \[n\]'/,
      cli().option('--level [<n>]'),
    ],
    ['ignored-placeholder', 'cli', /--out <dir>/, cli().option('--out dir')],
    ['not-variadic', 'cli', /--tag/, cli().option('--tag <t>...')],
    ['shared-listener', 'cli', /'-x'/, cli().option('-x').option('--x <v>')],
    ['required-after-optional', 'cli', /\[a\]/, cli().arguments('[a] <b>')],
    [
      'duplicate-command',
      'cli a',
      /'a'/,
      cli().addCommand(new Command('a')).command('b').name('a'),
    ],
    [
      'unreachable-command',
      'cli user add',
      /user add/,
      cli().addCommand(new Command('user add')),
    ],
  ];

  const sound = [
    cli()
      .enablePositionalOptions()
      .option('--output <o>')
      .command('a')
      .option('--output <o>'),
    cli().option('--sync', 'd', true).option('--no-sync'),
    cli().option('--no-sync').option('--all', 'd', false).option('--level [n]'),
    cli().version('1').command('a').version('1'),
    cli().option('-h, --host <h>').command('a').helpOption('--help'),
    adding(
      new Option('--safe')
        .implies({ dryRun: true, retries: 3 })
        .conflicts('mode'),
    ).addOption(mode().default('fast')),
    cli().command('install [name]', 'An executable').arguments('<a> [b...]'),
  ];

  describe(name, () => {
    for (const [code, command, message, built] of faulty) {
      test(`${code}: ${message}`, () => {
        const strict = code === 'flag-without-effect';
        const findings = audit(rootOf(built), { strict });
        assert.deepEqual(
          findings.map((each) => [each.code, each.command]),
          [[code, command]],
        );
        assert.match(findings[0].message, message);
      });
    }

    test('a sound program has no findings', () => {
      for (const built of sound) assert.deepEqual(audit(rootOf(built)), []);
    });
  });
}

const { Command } = commander15;
const twoFaults = () =>
  new Command('cli')
    .option('--level [<n>]')
    .addCommand(new Command('a').option('--n [<n>]').action(assert.fail));

test('a deliberate case is left out by code and command', () => {
  const left = (...ignore) =>
    audit(twoFaults(), { ignore }).map(({ command }) => command);
  const code = 'value-not-optional';
  assert.deepEqual(left(), ['cli', 'cli a']);
  assert.deepEqual(left({ code, command: 'cli a' }), ['cli']);
  assert.deepEqual(left({ code, command: 'a' }), ['cli']);
  assert.deepEqual(left({ code: 'shadowed-option', command: 'a' }), [
    'cli',
    'cli a',
  ]);
  assert.deepEqual(left(code), []);
  assert.throws(
    () => left('value-not-optinal'),
    /did you mean 'value-not-optional'/,
  );
});

test('it changes nothing', () => {
  const program = twoFaults();
  const state = () =>
    [program, ...program.commands].map((each) => ({ ...each }));
  const before = state();
  audit(program);
  assert.deepEqual(state(), before);
});

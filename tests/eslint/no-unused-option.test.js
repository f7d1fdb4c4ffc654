import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Option } from 'commander';
import plugin from 'commander-exact/eslint';
import { Linter } from 'eslint';
import { imports, testRule } from './support.js';

const withAction = (action, links = '') =>
  `${imports}new Command().option('-n, --dry-run')${links}.action(${action});`;
const unused = (code, count = 1, ts = false) => ({
  code,
  ts,
  errors: Array(count).fill({ messageId: 'unused' }),
});
const idle = ".option('-a').action(() => {})";

testRule('no-unused-option', {
  valid: [
    ...[
      '(o) => o.dryRun',
      "(o) => o['dryRun']",
      '(o) => o?.dryRun',
      '({ dryRun }) => dryRun',
      '({ dryRun: d = 1 } = {}) => d',
      '(o) => { const { dryRun } = o; }',
      "(o) => 'dryRun' in o",
      '(o) => () => o.dryRun',
      // The options or the command escape.
      '(o) => run(o)',
      '(o) => ({ ...o })',
      '({ a, ...rest }) => rest',
      '(...all) => all',
      '(o) => o[key]',
      '(o) => o',
      '(o) => { const copy = o; }',
      "(o) => o.hasOwnProperty('x')",
      '(o, cmd) => cmd.opts()',
      '(o, cmd) => run(cmd)',
      'function () { this.opts(); }',
      'function () { run(arguments); }',
      'imported',
      'wrap(() => {})',
    ].map((action) => withAction(action)),
    ...[
      ".hook('preAction', listener)",
      ".on('option:dry-run', listener)",
      '.addCommand(other)',
      ".command('x', 'Executable')",
      '.use(helper)',
      '.validate(schema)',
      '.unknownMethod()',
      '.arguments(names)',
    ].map((links) => withAction('() => {}', links)),
    withAction(
      '(a, b, c, o) => o.dryRun',
      ".argument('<a>').arguments('<b> [c]')",
    ),
    `${imports}program.command('x <a> [b]').option('-c').action((a, b, { c }) => c);`,
    `${imports}program.option('--color <c>').option('--no-color').action((o) => o.color);`,
    `${imports}program.argument('<a>').option('-b').actionMerged(({ b }) => b);`,
    `${imports}program.addOption(new Option('--ci').implies({ a: true })).action(() => {});`,
    `${imports}program.addOption(new Option('--old').hideHelp()).action(() => {});`,
    `${imports}const ci = new Option('--ci'); ci.implies({ a: 1 }); program.addOption(ci).action(() => {});`,
    `${imports}program.option('--debug', 'd', () => log.enable()).action(() => {}); import log from 'log';`,
    `${imports}program.option('-a').parse();`,
    `${imports}program.option(flags).option('-db').action(() => {});`,
    `${imports}program.option('-a').action(() => program.opts());`,
    `${imports}program${idle}; program.command('x');`,
    `${imports}program.hook('preAction', listener); program.command('x')${idle};`,
    `${imports}setUp(program); program.command('x')${idle};`,
    `${imports}if (more) program.argument('<a>'); program.option('-b').action((o) => o.b);`,
    `${imports}let cmd = new Command()${idle}; cmd = other;`,
    `${imports}new Command().option('--no-color').action(() => {});`,
    `${imports}import './reads-it.js'; program${idle};`,
    `${imports}import { remember } from './log.js'; new Command().option('-a <a>', 'd', remember).action(() => {});`,
    `${imports}class App extends Command {} new App()${idle};`,
    `${imports}function f(program) { program${idle}; }`,
    `import { Command } from 'other'; new Command()${idle};`,
    `import yargs from 'yargs'; yargs()${idle};`,
    {
      code: withAction(
        'function (this: Command, o: Options) { return (o as Other).dryRun; }',
      ),
      ts: true,
    },
  ],
  invalid: [
    ...[
      '() => {}',
      '(o) => o.dryrun',
      '({ n }) => n',
      "(o) => o['dry-run']",
      "(o, cmd) => cmd.error('x')",
      '(o) => { { const o = {}; o.dryRun; } }',
    ].map((action) => unused(withAction(action))),
    unused(withAction('(o) => o.dryRun', ".argument('<a>')")),
    ...[
      `export const cmd = new Command()${idle};`,
      `const cmd = new Command()${idle}; export { cmd };`,
      `export default new Command()${idle};`,
      `export function make() { return new Command()${idle}; }`,
      `/** @param {Command} parent */ export function register(parent) { parent.command('x')${idle}; }`,
      `export class App extends Command { constructor() { super(); this${idle}; } }`,
    ].map((source) => unused(imports + source)),
    unused(
      `${imports}function run(o) { o.a; } program.option('-a').option('-b <n>', 'd', (t) => Number(t)).action(run);`,
    ),
    unused(
      `${imports}const cmd = new Command(); cmd.requiredOption('-a <x>'); cmd.action(() => {}); await cmd.parseAsync();`,
    ),
    unused(
      `${imports}program.option('--logo').option('--no-logo').action((o) => o.noLogo);`,
      2,
    ),
    unused(
      `${imports}program.addOption(new Option('-a <x>').choices(['x'])).action(() => {}).parseAsync().catch(fail);`,
    ),
    unused(
      `${imports}program.option('-g'); program.command('x <a>').option('-b').action((a) => program.opts());`,
    ),
    unused(
      `import { Command as Cli } from '@commander-js/extra-typings'; new Cli()${idle};`,
    ),
    unused(`import * as c from 'commander'; c.createCommand()${idle};`),
    unused(
      `import { program as cli } from 'commander-exact/extended'; cli${idle};`,
    ),
    unused(`const { program: cli } = require('commander'); cli${idle};`),
    unused(`const c = require('commander'); new c.Command()${idle};`),
    unused(
      `const { Command } = await import('commander'); new Command()${idle};`,
    ),
    unused(`import c = require('commander'); c.program${idle};`, 1, true),
  ],
});

test("keys are Commander's attribute names", () => {
  const lint = (code) =>
    new Linter().verify(code, [plugin.configs.recommended]);
  for (const flags of [
    '-x',
    '--a-b-c <v>',
    '--out, -o <dir>',
    '--ws, --work-space',
    '--no-dry-run',
    '--2-fa',
    '--a.b-c',
    '--größe-änderung',
  ]) {
    const reading = (key) =>
      `${imports}program.option('${flags}').action((o) => o[${JSON.stringify(key)}]);`;
    const key = new Option(flags).attributeName();
    assert.deepEqual(lint(reading(key)), []);
    assert.match(
      lint(reading('other'))[0].message,
      new RegExp(`never reads "${key}"`),
    );
  }
});

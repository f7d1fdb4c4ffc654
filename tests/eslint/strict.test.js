// The rules that `configs.strict` adds, on what one file allows.
import { imports, testRule } from './support.js';

const code = (source) => `${imports}${source}`;
const reported = (source, message, ts = false) => ({
  code: code(source),
  ts,
  errors: [{ message }],
});
const banner = "new Command().option('--no-banner').option('--dry-run')";

testRule('no-undeclared-option', {
  valid: [
    `${banner}.action((o) => [o.banner, o.dryRun]);`,
    `${banner}.option(flags).action((o) => o.other);`,
    `${banner}.addOption(new Option('-q').implies({ level: 0 })).action((o) => o.level);`,
    `${banner}.hook('preAction', (c) => c.setOptionValue('late', 1)).action((o) => o.late);`,
    `${banner}.action((o) => { o.extra = 1; return o.extra; });`,
    `const run = (o) => [o.banner, o.all]; ${banner}.action(run); new Command().option('--all').action(run);`,
    `${banner}.command('x').action((o, c) => c.optsWithGlobals().banner);`,
    `${banner}.command('x').action((o, c) => o.dryRun ?? c.parent?.opts().dryRun);`,
    `export function register(parent) { parent.command('x').action((o, c) => c.optsWithGlobals().verbose); }`,
  ].map(code),
  invalid: [
    reported(`${banner}.action((o) => o.noBanner);`, /"noBanner".*"banner"/),
    reported(
      `${banner}.command('x').action((o) => o.dryRun || false);`,
      /optsWithGlobals/,
    ),
    reported(`${banner}.action(({ dryrun }) => dryrun);`, /"dryrun".*"dryRun"/),
    reported(
      `function show(o) { return o['dry-run']; } ${banner}.action((o) => show(o));`,
      /"dryRun"/,
    ),
    reported(
      `const cli = ${banner}; cli.parse(); cli.opts().noBanner;`,
      /"banner"/,
    ),
    reported(
      `${banner}.action((o: any) => (o as Other).noBanner);`,
      /"banner"/,
      true,
    ),
  ],
});

testRule('require-parse-async', {
  valid: [
    'new Command().action(() => {}).parse();',
    'await new Command().action(async () => {}).parseAsync();',
    'new Command().action(async () => {}); new Command().parse();',
    'JSON.parse(text); program.action(async () => {});',
  ].map(code),
  invalid: [
    'program.action(async () => {}).parse();',
    "program.hook('preAction', async () => {}); program.parse(process.argv);",
    "async function run() {} program.command('x').action(run); program.parse();",
    "const make = () => new Command('x').action(async () => {}); program.addCommand(make()).parse();",
  ].map((source) => reported(source, /parseAsync/)),
});

testRule('no-executable-action', {
  valid: [
    "program.command('deploy', 'Deploy it').command('list', 'List them');",
    "program.command('deploy').description('Deploy it').action(() => {});",
    "program.command('deploy', { hidden: true }).action(() => {});",
  ].map(code),
  invalid: [
    reported(
      "program.command('deploy', 'Deploy it').action(() => {});",
      /description/,
    ),
    reported(
      "program.command('deploy', `Deploy it`).option('-f').action(() => {});",
      /description/,
    ),
  ],
});

testRule('single-word-command', {
  valid: [
    "program.command('user <name> [rest...]');",
    "program.command('user').command('add');",
    "other.command('user add');",
  ].map(code),
  invalid: [
    reported("program.command('user add');", /"add"/),
    reported("program.command('user add <name>');", /"add"/),
  ],
});

testRule('no-subcommand-parse', {
  valid: [
    "const cli = new Command(); cli.command('init <name>').action(() => {}); cli.parse();",
    "new Command().command('init', 'An executable').parse();",
    "new Command().command('init').parse(['x'], { from: 'user' });",
    'export function run(command) { command.parse(); }',
  ].map(code),
  invalid: [
    reported(
      "new Command().command('init <name>').action(() => {}).parse();",
      /takes "init" for an argument/,
    ),
    reported(
      "const cli = program.command('init').action(() => {}); await cli.parseAsync(process.argv);",
      /"init"/,
    ),
  ],
});

const values = "import { collectOf, int } from 'commander-exact/values';";

testRule('no-dropped-values', {
  valid: [
    "program.option('--page <n>', 'Page', Number);",
    "program.option('--tag <t...>', 'Tags');",
    "program.option('--tag <t...>', 'Tags', (t, all = []) => [...all, t]);",
    "const all = []; program.option('--tag <t...>', 'Tags', (t) => all.push(t));",
    "program.option('--tag <t...>', 'Tags', imported);",
    `${values} program.option('--page <n...>', 'Pages', collectOf(int));`,
  ].map(code),
  invalid: [
    `${values} program.option('--page <n...>', 'Pages', int);`,
    "program.option('--tag <t...>', 'Tags', (t) => t.split(','));",
    "program.argument('<n...>', 'Numbers', Number);",
    "program.addOption(new Option('--n <n...>').argParser(parseFloat));",
  ].map((source) => reported(source, /only the last word is kept/)),
});

// Mistakes about which command, or which parameter, the code has in hand; and what tests count for.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { createLintedProject, lint } from '../support/lint-project.js';
import { imports, testRule } from './support.js';

const prefixed = ({ valid, invalid }) => ({
  valid: valid.map((code) => imports + code),
  invalid: invalid.map(([code, message]) => ({
    code: imports + code,
    errors: [{ message }],
  })),
});

testRule(
  'no-subcommand-parse',
  prefixed({
    valid: [
      "const db = new Command('db'); db.command('add'); program.addCommand(db);",
      "program.addCommand(new Command().command('add <file>').action(f));",
      "program.addCommand(new Command('add').command('add <file>').action(f));",
      "const db = new Command('db'); const add = db.command('add'); program.addCommand(db).addCommand(add);",
    ],
    invalid: [
      [
        "program.addCommand(new Command('db').option('--url <u>').command('add').action(f));",
        /"add" is attached here, and its parent is lost/,
      ],
      [
        "const make = () => new Command('db').command('add').action(f); program.addCommand(make());",
        /"add" is attached/,
      ],
      [
        "const db = new Command().name('db').command('add'); program.addCommand(db);",
        /"add" is attached/,
      ],
    ],
  }),
);

testRule(
  'no-executable-action',
  prefixed({
    valid: [
      "program.command('make', 'Make').command('tea', 'Tea');",
      "const cli = program.command('make', 'Make'); cli.command('tea'); cli.parse();",
      "export const cli = program.command('make', 'Make'); cli.command('tea');",
      "const cli = program.command('make', 'Make'); cli.command('tea'); run(cli);",
    ],
    invalid: [
      [
        "const make = program.command('make', 'Make'); make.command('tea');",
        /"make" as a separate executable and returns the parent, which gets its subcommands/,
      ],
      [
        "const group = program.command('make', 'Make'); group.addCommand(tea); program.parse();",
        /gets its subcommands/,
      ],
    ],
  }),
);

const helper = (from) => `import { Command } from '${from}';
const withJson = (command: Command) => command.option('--json');
const program = new Command();
withJson(program.command('cat <file>')).action((options) => options.json);
`;

let strict, recommended;
before(async () => {
  const project = createLintedProject({
    'exact.ts': helper('commander-exact'),
    'plain.ts': helper('commander'),
    'shared.ts': `${helper('commander')}withJson(program.command('ls')).action((options) => options.json);`,
    'parsed.ts': `import { Command } from 'commander';
new Command().argument('<spec>', 'Spec', (text) => JSON.parse(text)).option('--json').action((spec) => spec.json);`,
    'ship.ts': `import { Command } from 'commander';
import { run } from './commands/test/run.js';
export const ship = new Command('ship')
  .option('--dead')
  .option('--watch')
  .action(run);`,
    'commands/test/run.ts':
      'export const run = (options: { watch?: true }) => options.watch;',
    'ship.test.ts': `import { Command } from 'commander';
import { ship } from './ship.js';
declare function expect(value: unknown): void;
expect(ship.opts());
const own = new Command().option('--all').action(() => {});
expect(own.parse().opts().all);`,
    '__tests__/more.ts':
      "import { ship } from '../ship.js';\nconsole.log(ship.opts().dead);",
  });
  strict = await lint(project, plugin.configs.strict);
  recommended = await lint(project, plugin.configs.recommended);
});

const about = (name, reports = strict) =>
  reports
    .filter(({ at }) => at.startsWith(name))
    .map(({ at, message }) => `${at} ${message}`)
    .join('\n');

test('a test reads nothing of the program, and a folder that the program imports is no test', () => {
  assert.match(about('ship'), /^ship\.ts:4 no-unused-option "--dead".*$/);
});

test('an option that is read from an argument is reported once, with its cause', () => {
  assert.match(
    about('exact'),
    /^exact\.ts:4 no-unused-option This parameter holds the argument <file>.*"withJson" takes a plain Command: make that helper generic\.$/,
  );
  assert.match(
    about('plain'),
    /^plain\.ts:4 no-unused-option This parameter holds the argument <file>.*after the arguments\.$/,
  );
  assert.match(
    about('parsed'),
    /^parsed\.ts:2 no-unused-option "--json" shows in help.*$/,
  );
});

test('where another command reads that option, only strict reports it', () => {
  assert.match(
    about('shared'),
    /^shared\.ts:4 no-undeclared-option This parameter holds the argument <file>.*$/,
  );
  assert.equal(about('shared', recommended), '');
});

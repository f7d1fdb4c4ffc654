// `commander-exact check`: what it prints, and the status that it exits with.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { emptyDirectory, lend } from '../package/support.js';
import { repository, writeFiles } from '../support/compilers.js';
import { read } from '../support/manual.js';

/** Outside the checkout, so that no tsconfig is above it. It has the tools, and not this package. */
function create(files) {
  const project = emptyDirectory();
  for (const name of ['commander', 'eslint', 'typescript', 'typescript-eslint'])
    lend(project, name);
  writeFiles(project, { 'package.json': { type: 'module' }, ...files });
  return project;
}

const check = (cwd, ...words) =>
  spawnSync(
    process.execPath,
    [join(repository, 'dist/migrate.js'), 'check', ...words],
    { cwd, encoding: 'utf8' },
  );

const findingsIn = (cwd, ...words) =>
  JSON.parse(check(cwd, '--json', ...words).stdout).findings.map(
    ({ file, line, rule }) => `${file}:${line} ${rule.split('/')[1]}`,
  );

const dead = (from = 'commander') => `import { Command } from '${from}';
new Command().option('--dead').action(() => {}).parse();
`;

test("the README's output is real", () => {
  const [, source, output] =
    /```js\n(.*?)```\s*```console\n\$ npx commander-exact check\n(.*?)```/s.exec(
      read('README.md'),
    );
  const { status, stdout, stderr } = check(
    create({
      'ship.js': source,
      'eslint.config.js': 'throw new Error("read");',
    }),
  );
  assert.deepEqual([status, stdout], [1, output]);
  assert.match(stderr, /^Checking /);
});

test('it says what it could not see, until that is marked', () => {
  const files = (comment) => ({
    'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true } },
    'src/cli.ts': `import { Command } from 'commander';
import { track } from 'telemetry';
const program = new Command().hook('preAction', (_, command) => {
  ${comment}
  track(command.opts());
});
program.command('a').option('--dead').action(() => {});
program.command('b').option('--all').action((options) => options.all);`,
  });
  const hidden = check(create(files('')));
  assert.deepEqual(
    [hidden.status, hidden.stdout],
    [
      0,
      `0 findings. 1 command checked for unused options, 2 not checked.
  The options of 2 commands go out of sight at src/cli.ts:5:9
If such code only logs the options, give it a statement of its own, under the line "// commander-exact: observes".
`,
    ],
  );
  const marked = check(create(files('// commander-exact: observes')), '--json');
  assert.deepEqual(JSON.parse(marked.stdout), {
    findings: [
      {
        file: 'src/cli.ts',
        line: 7,
        column: 29,
        message:
          '"--dead" shows in help, but the action never reads "dead": read it, or remove the option.',
        rule: 'commander-exact/no-unused-option',
      },
    ],
    commands: { checked: 3, unchecked: 0 },
    hidingPlaces: [],
    errors: [],
  });
});

test('comments, tests, scripts and each kind of import', () => {
  const apart = (from) => `import { Command } from '${from}';
const program = new Command();
program.option('--all');
console.log(program.parse().opts().all);`;
  const script = (
    declarations,
    parameters,
  ) => `import { program } from 'commander';
program${declarations}.option('--all').action((${parameters}) => options.all);
program.parse();`;
  const project = create({
    'peer.ts': dead('@commander-js/extra-typings'),
    'old.cjs': dead().replace(
      /import (.*) from (.*);/,
      'const $1 = require($2);',
    ),
    'bin/tool': `#!/usr/bin/env node\n${dead()}`,
    'silenced.js': dead().replace(
      'new',
      '// eslint-disable-next-line commander-exact/no-unused-option\nnew',
    ),
    'others.js': `/* eslint no-console: "error", other/rule: "error" */ // eslint-disable-line other/thing\n${dead()}console.log();`,
    'plain.ts': apart('commander'),
    'exact.ts': apart('commander-exact'),
    'scripts/one.js': script(".argument('<file>')", 'file, options'),
    'scripts/two.js': script('', 'options'),
    'tests/cli.test.js': dead(),
    'dist/cli.js': dead(),
  });
  assert.deepEqual(findingsIn(project), [
    'bin/tool:3 no-unused-option',
    'exact.ts:3 chain-declarations',
    'old.cjs:2 no-unused-option',
    'others.js:3 no-unused-option',
    'peer.ts:2 no-unused-option',
  ]);
  assert.deepEqual(findingsIn(project, 'tests'), [
    'tests/cli.test.js:2 no-unused-option',
  ]);
});

test('CommonJS handlers, a loader, and the module as the program', () => {
  const project = create({
    'package.json': {},
    'whole.js': 'module.exports = (options) => options.all;',
    'named.js': 'exports.run = (options) => options.all;',
    'cli.js': `const program = require('commander');
const { run } = require('./named');
program.command('a').option('--all').option('--dead').action(require('./whole'));
program.command('b').option('--all').option('--dead').action(run);
for (const name of process.argv) require(\`./commands/\${name}\`)(program);
program.parse();`,
    'commands/test/index.js':
      "module.exports = (cli) => { cli.command('test').option('--dead').action(() => {}); };",
  });
  assert.deepEqual(findingsIn(project), [
    'cli.js:3 no-unused-option',
    'cli.js:4 no-unused-option',
    'commands/test/index.js:1 no-unused-option',
  ]);
  assert.equal(check(project, 'named.js').status, 0);
});

test('a command that is made for another package is not judged', () => {
  const project = create({
    'base.js': `import { Command } from 'commander';
export const base = () => new Command().option('--json').option('--verbose').hook('preAction', (self) => self.opts().verbose);`,
  });
  assert.match(
    check(project).stdout,
    /^0 findings\. 0 commands checked for unused options, 1 not checked\./,
  );
});

test('one file is judged with the rest of its program in sight', () => {
  const project = create({
    'src/ship.js': `import { Command } from 'commander';
export const ship = new Command('ship')
  .option('--dead')
  .option('--quiet')
  .action(() => {});`,
    'main.js': `import { ship } from './src/ship.js';\nconsole.log(ship.parse().opts().quiet);`,
  });
  assert.deepEqual(findingsIn(project, 'src/ship.js'), [
    'src/ship.js:3 no-unused-option',
  ]);
});

test('what cannot be checked is never a pass', () => {
  const project = create({
    'good/cli.js': dead().replace(".option('--dead')", ''),
    'old/cli.js': dead(),
    'old/node_modules/commander/package.json': { version: '6.2.1' },
    'old/node_modules/commander/index.js': '',
    'other/sum.js': 'export const sum = 1;',
    'broken/cli.js': `${dead()}}`,
  });
  for (const [words, error] of [
    [['missing'], /^error: there is no file or folder "missing"\.$/m],
    [['other'], /^error: no use of Commander was found in "other"\.$/m],
    [['good', 'other'], /^error: no use of Commander was found in "other"\.$/m],
    [['broken'], /^error: broken.cli\.js:3:\d+: Parsing error/m],
    [['old'], /^error: old.cli\.js uses Commander 6\.2\.1/m],
    [['--jsno'], /unknown option/],
  ]) {
    const { status, stderr } = check(project, ...words);
    assert.match(stderr, error);
    assert.equal(status, 2);
  }
});

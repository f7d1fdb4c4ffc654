// `commander-exact migrate` never leaves a project worse.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { compile, createProject } from '../support/compilers.js';
import { base, programs } from './migration-programs.js';
import { migrate, read } from '../support/lint-project.js';

async function behaviourOf(script, words) {
  const { build } = await import(pathToFileURL(script));
  const logged = [];
  const command = build((...values) => logged.push(values)).exitOverride();
  command.parse(words, { from: 'user' });
  return { logged, help: command.helpInformation(), options: command.opts() };
}

for (const isolatedDeclarations of [false, true]) {
  test(`generated programs compile and behave as before, with isolatedDeclarations ${isolatedDeclarations}`, async () => {
    const samples = fc.sample(programs, {
      seed: 21 + isolatedDeclarations,
      numRuns: Number(process.env.SAMPLES ?? 80),
    });
    const project = createProject(
      {
        'src/base.ts': base,
        ...Object.fromEntries(
          samples.map(({ source }, index) => [`src/p${index}.ts`, source]),
        ),
      },
      {
        isolatedDeclarations,
        declaration: true,
        noEmit: false,
        rootDir: 'src',
        types: ['node'],
      },
    );
    const sources = () =>
      samples.map((_, index) => read(project, `src/p${index}.ts`));
    assert.equal(compile(project, '7', '--outDir', 'dist/before').output, '');
    const { output } = migrate(project, 'src');
    const migrated = sources();
    const { errors } = compile(project, '7', '--outDir', 'dist/after');
    for (const { file, line, message } of errors)
      assert.fail(`${line}: ${message}\n${read(project, file)}`);

    for (const [index, { words, indent, source }] of samples.entries()) {
      const after = migrated[index];
      const [was, is] = await Promise.all(
        ['before', 'after'].map((folder) =>
          behaviourOf(join(project, `dist/${folder}/p${index}.js`), words),
        ),
      );
      assert.deepEqual(is, was, after);
      assert.match(after, /from 'commander-exact'/);
      const indents = after.replaceAll('  number`', '').match(/^[ \t]+/gm);
      assert.deepEqual(
        indents.filter((each) => each.replaceAll(indent, '')),
        [],
        after,
      );
      assert.equal(/(?<!\r)\n/.test(after), /(?<!\r)\n/.test(source), after);
      if (/: (?:any|OptionValues)\b|<Record/.test(after))
        assert.ok(
          output.includes(`p${index}.ts:`),
          `Nothing is said of\n${after}`,
        );
    }
    assert.match(migrate(project, 'src').output, /Changed 0 files/);
    assert.deepEqual(sources(), migrated);
  });
}

test('it sees an imported subclass, keeps the style, and reads CommonJS', () => {
  const project = createProject({
    'base.ts': base,
    'env.ts': `import type { OptionValues } from 'commander';
import type { Base } from './base.js';
export function add(program: Base) {
  program.command('env').option('--json').tip().action((o: OptionValues) => o.json);
}
`,
    'tabs.ts': `import { program } from 'commander';
program.option('-a');
// The action
program.action((o) => {
\tconsole.log(o.a, \`
kept\`);
});
`,
    'old.js': `const package = require('./package.json');
const { program } = require('commander');
if (!package) return;
program.parse();
`,
  });
  assert.deepEqual(migrate(project), {
    status: 0,
    output:
      'Changed 4 files. 0 steps left to do by hand.\n2 actions: 2 exact, 0 checked against an annotation, 0 unchecked.\n',
  });
  assert.match(read(project, 'env.ts'), /action\(\(o\) => o\.json\)/);
  assert.match(read(project, 'old.js'), /require\('commander-exact'\)/);
  assert.equal(
    read(project, 'tabs.ts'),
    `import { program } from 'commander-exact';
program.option('-a')
\t// The action
\t.action((o) => {
\t\tconsole.log(o.a, \`
kept\`);
\t});
`,
  );
});

test('what it cannot do safely it leaves, and says so', () => {
  const cli =
    "import { program } from 'commander';\nprogram.option('-a');\nprogram.action((o) => o.a);\n";
  const project = createProject({
    'mocked/package.json': {
      name: 'commander-exact',
      exports: { './package.json': './package.json' },
    },
    'mocked/src/cli.ts': cli,
    'mocked/tests/cli.test.ts': "vi.mock('commander', () => ({}));",
    'lacking/package.json': {},
    'lacking/cli.ts': cli,
    'library.ts': `import type { OptionValues } from 'commander';
      import { Cli } from 'some-library';
      new Cli().tip().option('--a').action((o: OptionValues) => o.a);`,
  });
  const latin1 = Buffer.from(`${cli}// café`, 'latin1');
  writeFileSync(join(project, 'latin1.ts'), latin1);
  const { status, output } = migrate(
    project,
    'mocked/src',
    'lacking',
    'library.ts',
    'latin1.ts',
  );
  assert.equal(status, 1);
  assert.match(
    output,
    /cli\.ts:1:25: A mock of "commander".*mocked.tests.cli\.test\.ts/,
  );
  assert.match(
    output,
    /lacking.cli\.ts: Its package cannot import "commander-exact"/,
  );
  assert.match(
    output,
    /library\.ts:3:\d+: This annotation switches the checking off/,
  );
  assert.match(output, /latin1\.ts: It is not UTF-8/);
  assert.deepEqual(
    [read(project, 'mocked/src/cli.ts'), read(project, 'lacking/cli.ts')],
    [cli, cli],
  );
  assert.deepEqual(readFileSync(join(project, 'latin1.ts')), latin1);
  assert.deepEqual(migrate(project, 'missing'), {
    status: 2,
    output: 'error: there is no file or folder "missing".\n',
  });
});

test('it chains only where the program goes on working', () => {
  const apart = {
    'cycle.js': `import { Command } from 'commander';
import { helpText } from './help.js';
export const cli = new Command();
cli.addHelpText('after', helpText());
cli.option('--a');
`,
    'override.js': `import { Command } from 'commander';
class App extends Command { option(flags) { super.option(flags); } }
const app = new App();
app.option('--a');
app.action((o) => o.a);
`,
  };
  const project = createProject({
    ...apart,
    'about.json': { version: '1.0.0' },
    'version.cjs': `const { program } = require('commander');
const about = require('./about.json');
program.option('--a').version(about.version);
program.action((o) => o.a);
`,
    'dist/cli.js': "import 'commander';",
    'src/coverage/cli.js': "import 'commander';",
  });
  const { output } = migrate(project);
  assert.equal(
    read(project, 'cycle.js'),
    apart['cycle.js'].replace("'commander'", "'commander-exact'"),
  );
  assert.match(
    read(project, 'override.js'),
    /\napp\.option\('--a'\);\napp\.action/,
  );
  assert.match(read(project, 'version.cjs'), /about\.version\)\n {2}\.action/);
  assert.match(output, /dist.cli\.js: Passed over/);
  assert.match(read(project, 'src/coverage/cli.js'), /commander-exact/);
});

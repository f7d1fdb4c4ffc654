// The packed package under ESLint, and its own command.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, writeFiles } from '../support/compilers.js';
import { installed } from './packed.js';
import { compiles, folder, lend, run } from './support.js';

for (const eslint of ['eslint', 'eslint-9']) {
  test(`${eslint} reports, and its fixes compile and parse as before`, () => {
    const linted = installed();
    lend(linted, eslint, 'eslint');
    const before = `import { Command } from 'commander-exact';
const program = new Command();
program.option('-a, --all'); // Everything
program.option('--jobs <n>', 'Jobs', Number, 1);
program.argument('[file]');
program.action((file, { all, jobs }) => console.log(file?.trim(), all, jobs.toFixed()));
program.parse();
`;
    const options = {
      allowJs: true,
      checkJs: true,
      lib: ['es2022', 'dom'],
      skipLibCheck: true,
    };
    const directory = folder(
      linted,
      {
        'cli.js': before,
        'eslint.config.js':
          "import exact from 'commander-exact/eslint';\nexport default [exact.configs.recommended];",
      },
      options,
    );
    const lint = (...words) =>
      run(
        directory,
        'node',
        join(linted, 'node_modules/eslint/bin/eslint.js'),
        ...words,
      );
    const output = () =>
      run(directory, 'node', 'cli.js', 'f', '-a', '--jobs', '3');

    assert.notEqual(compile(directory).output, '');
    assert.equal(output(), 'f true 3\n');
    assert.throws(
      lint,
      ({ stdout }) => stdout.match(/chain-declarations/g).length === 3,
    );
    lint('--fix');
    compiles(directory);
    assert.equal(output(), 'f true 3\n');
    assert.match(
      readFileSync(join(directory, 'cli.js'), 'utf8'),
      /\/\/ Everything/,
    );

    writeFiles(directory, {
      'cli.js': before.replace('commander-exact', 'commander'),
    });
    lint(
      '-c',
      join(linted, 'node_modules/commander-exact/migrate.js'),
      '--fix',
      'cli.js',
    );
    assert.match(
      readFileSync(join(directory, 'cli.js'), 'utf8'),
      /'commander-exact'/,
    );
    compiles(directory);

    writeFiles(directory, {
      'cli.js':
        "import { program } from 'commander';\nprogram.option('-n <n>', 'N', parseInt).action(() => {});",
    });
    assert.throws(
      lint,
      ({ stdout }) =>
        /no-unused-option/.test(stdout) && /safe-parser/.test(stdout),
    );
  });
}

test('one command migrates a project that has TypeScript 7 and no ESLint', () => {
  const fresh = installed();
  lend(fresh, 'typescript-7', 'typescript');
  writeFiles(fresh, {
    'src/cli.ts': `import { program, type OptionValues } from 'commander';
program.option('-a').action((options: OptionValues) => options.a);`,
  });
  const manifest = readFileSync(join(fresh, 'package.json'), 'utf8');
  run(fresh, 'npx', 'commander-exact', 'migrate');
  assert.equal(
    readFileSync(join(fresh, 'src/cli.ts'), 'utf8'),
    `import { program } from 'commander-exact';
program.option('-a').action((options) => options.a);`,
  );
  assert.equal(readFileSync(join(fresh, 'package.json'), 'utf8'), manifest);
});

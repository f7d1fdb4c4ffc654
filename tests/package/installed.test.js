import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { compile, repository, writeFiles } from '../support/compilers.js';
import * as runners from './runners.js';
import * as sources from './sources.js';
import {
  copyOfSource,
  emptyDirectory,
  folder,
  install,
  lend,
  pack,
  run,
} from './support.js';

const tarball = pack();
const project = install(tarball);
const versions = ['5.0', '5.9', '6', '7'];

const compiles = (directory, version) =>
  assert.equal(compile(directory, version).output.slice(0, 1000), '');

function compilesAndRuns(
  where,
  files = { 'cli.ts': sources.cli('commander-exact') },
) {
  const directory = folder(where, files, { noEmit: false });
  compiles(directory);
  assert.equal(
    run(directory, 'node', 'cli.js', 'copy', 'a', 'b', '-j', '2'),
    '["a",["b"],{"jobs":2},true]\n',
  );
  return directory;
}

test('a CLI compiles and runs from the tarball', () =>
  void compilesAndRuns(project));

test('and from a git URL', () => {
  const source = copyOfSource();
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  compilesAndRuns(install(`git+file://${source}`));
});

const older = install(tarball, 'commander-14');

test('and with Commander 14', () => {
  compilesAndRuns(older);
  compilesAndRuns(older, {
    'cli.ts': sources.cli('commander-exact/extended'),
    'more.ts': sources.optInEntries,
  });
});

test('the root is Commander itself, also through require()', () => {
  const script = `const [exact, plain] = [require('commander-exact'), require('commander')];
    console.log(Object.keys(plain).every((name) => exact[name] === plain[name]), require('commander-exact/values').int('7'));`;
  assert.equal(
    run(project, 'node', '--input-type=commonjs', '-e', script),
    'true 7\n',
  );
  compiles(folder(project, { 'cli.cts': sources.cli('commander-exact') }));
});

describe('CommonJS, with Commander 14', () => {
  // Jest without ESM loads modules as such a Node does.
  const withoutEsm = process.features.require_module
    ? ['--no-experimental-require-module']
    : [];

  for (const version of ['5.0', '7']) {
    test(`every entry compiles under node16 and runs, on TypeScript ${version}`, () => {
      const files = {
        'package.json': {},
        'cli.ts': sources.cli('commander-exact/extended'),
        'more.ts': sources.optInEntries,
      };
      const directory = folder(older, files, {
        module: 'node16',
        noEmit: false,
      });
      compiles(directory, version);
      const node = (...words) =>
        run(directory, 'node', ...withoutEsm, ...words);
      assert.equal(node('cli.js', 'copy', 'a'), '["a",[],{"jobs":1},true]\n');
      assert.equal(node('more.js'), '');
    });
  }

  test('import and require share one Commander', () => {
    const script = `const same = [];
      for (const entry of ['commander-exact', 'commander-exact/extended']) {
        const [required, imported] = [require(entry), await import(entry)];
        same.push(required.program === imported.program, new required.Command() instanceof imported.Command);
      }
      const { commandOf, option } = require('commander-exact/fields');
      const { Command } = await import('commander-exact/extended');
      const form = () => class { n = option('-n <n>'); run() { if (this.n !== '1') throw new Error('lost'); } };
      if (!(commandOf('cli', form(), form()).config(() => ({ n: 1 })).parse([], { from: 'user' }) instanceof Command)) same.push(false);
      console.log(same.join(), Object.keys(require('commander-exact/eslint').configs).join());`;
    assert.equal(
      run(
        older,
        'node',
        ...withoutEsm,
        '--input-type=commonjs',
        '-e',
        `(async () => { ${script} })()`,
      ),
      'true,true,true,true recommended,strict,migrate\n',
    );
  });
});

for (const version of versions) {
  describe(`TypeScript ${version}`, () => {
    // The oldest and the newest compiler take every case, and the others a sample.
    const takesAll = version === '5.0' || version === '7';
    const resolutions = {
      nodenext: {},
      bundler: { module: 'esnext', moduleResolution: 'bundler' },
      ...(version.startsWith('5') && {
        node10: { module: 'commonjs', moduleResolution: 'node10' },
      }),
    };
    for (const [name, options] of Object.entries(resolutions)) {
      test(`${name}, with the strictest options`, () => {
        const strictest = {
          ...options,
          exactOptionalPropertyTypes: true,
          noUncheckedIndexedAccess: true,
        };
        compiles(
          folder(
            project,
            {
              'cli.ts': sources.cli('commander-exact'),
              'more.ts': sources.optInEntries,
            },
            strictest,
          ),
          version,
        );
      });

      if (!takesAll && name !== 'nodenext') continue;
      test(`${name}, types only`, () => {
        const files = {
          'cli.ts': sources.cli('commander'),
          'commander.d.ts':
            "declare module 'commander' { export * from 'commander-exact'; }",
        };
        compiles(folder(project, files, options), version);
      });
    }

    test('checkJs', () => {
      compiles(
        folder(
          project,
          { 'cli.js': sources.checkedJs },
          { allowJs: true, checkJs: true },
        ),
        version,
      );
    });

    test('module augmentation', () => {
      for (const parameters of [
        'Args, Opts, GlobalOpts',
        'Args extends any[] = [], Opts extends OptionValues = {}',
        'Args extends any[] = [], Opts extends OptionValues = {}, GlobalOpts extends OptionValues = {}',
      ].slice(takesAll ? 0 : -1)) {
        compiles(
          folder(project, { 'cli.ts': sources.augmented(parameters) }),
          version,
        );
      }
    });

    test('helpers emit a few kilobytes of declarations, which keep their types', () => {
      const directory = folder(project, sources.helpers, {
        noEmit: false,
        declaration: true,
        emitDeclarationOnly: true,
      });
      compiles(directory, version);
      const emitted = Object.keys(sources.helpers)
        .map((name) => name.replace('.ts', '.d.ts'))
        .map((name) => [name, readFileSync(join(directory, name), 'utf8')]);
      for (const [name, text] of emitted)
        assert.ok(text.length < 6000, `${name}: ${text.length}`);
      compiles(
        folder(project, {
          ...Object.fromEntries(emitted),
          'cli.ts': sources.usingHelpers,
        }),
        version,
      );
    });
  });
}

test('publint and Are the Types Wrong pass', () => {
  const tool = (name) => join(repository, 'node_modules/.bin', name);
  assert.match(
    run(project, tool('publint'), 'run', tarball, '--strict'),
    /All good/,
  );
  assert.doesNotThrow(() => run(project, tool('attw'), tarball));
});

for (const eslint of ['eslint', 'eslint-9']) {
  test(`${eslint} reports, and its fixes compile and parse as before`, () => {
    const linted = install(tarball);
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

describe('run, under other test runners', () => {
  function passes(where, name, source, program, ...words) {
    lend(where, program.split('/')[0]);
    lend(where, 'tsx');
    const directory = folder(where, {
      'package.json': {},
      'child.cjs': runners.childScript,
      'entry.ts': runners.typedScript,
      [name]: source,
    });
    const script = join(repository, 'node_modules', program);
    run(directory, 'node', script, ...words, '--outputFile=report.json');
    const report = JSON.parse(readFileSync(join(directory, 'report.json')));
    assert.deepEqual([report.numPassedTests, report.numFailedTests], [7, 0]);
  }

  test('Vitest', () => {
    const imports = runners.imported(
      "import { expect, test, vi } from 'vitest';",
    );
    passes(
      project,
      'run.test.mjs',
      runners.runnerTests(imports, 'vi'),
      'vitest/vitest.mjs',
      'run',
      '--reporter=json',
    );
  });

  // Jest cannot require Commander 15, which is an ES module.
  test('Jest', () => {
    passes(
      install(tarball, 'commander-14'),
      'run.test.js',
      runners.runnerTests(runners.required, 'jest'),
      'jest/bin/jest.js',
      '--json',
      '--colors',
    );
  });
});

test('one command migrates a project that has TypeScript 7 and no ESLint', () => {
  const fresh = install(tarball);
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

test("the README's first example works by its own commands", () => {
  const readme = readFileSync(join(repository, 'README.md'), 'utf8');
  const [, source] = /```ts\n(.*?)```/s.exec(readme);
  const [, commands] = /```sh\n(.*?)```/s.exec(readme);
  const [installing, checking, running] = commands.trim().split('\n');
  const [, printed] = running.split(' # prints: ');
  const empty = emptyDirectory();
  const follow = (line) => run(empty, 'sh', '-c', line);
  writeFiles(empty, { 'cli.ts': source });
  follow(`${installing.replace('commander-exact', tarball)} --prefer-offline`);
  assert.equal(follow(checking), '');
  assert.equal(follow(running), `${printed}\n`);
});

import { join } from 'node:path';
import { mixedProgram } from '../tests/analysis/habits.js';
import { createProject, repository } from '../tests/support/compilers.js';
import { generateCli, libraries, shapes } from './generate.js';
import { nodeRun } from './script.js';

const config = (more) => `import typescript from 'typescript-eslint';
import exact from 'commander-exact/eslint';
export default [
  ...typescript.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  ${more}
];`;

/** The two kinds of program, each of which is measured at two sizes. */
export const lintedPrograms = {
  'a file each': (commands) =>
    generateCli(libraries.plain, { ...shapes['Annotated handlers'], commands }),
  'in one file, of every habit': (commands) => ({
    'cli.ts': mixedProgram(commands),
  }),
};

/** typescript-eslint's typed rules on the files, without and with ours, and then ours alone, in ESLint and through `check`. */
export function lintRuns(files) {
  const project = createProject({
    ...files,
    'without.js': config(''),
    'with.js': config('exact.configs.strict'),
    'alone.js': config('exact.configs.strict').replace(
      '...typescript.configs.recommendedTypeChecked',
      "{ ...typescript.configs.base, files: ['*.ts'] }",
    ),
  });
  const eslint = join(repository, 'node_modules/eslint/bin/eslint.js');
  // ESLint exits with 1 when it has something to report.
  const run = (file) =>
    nodeRun([eslint, '-c', file, '-o', 'report.txt', '*.ts'], project, 1);
  return {
    'Without our rules': run('without.js'),
    'With `configs.strict`': run('with.js'),
    'Our rules alone': run('alone.js'),
    '`check`': nodeRun(
      [join(repository, 'dist/migrate.js'), 'check'],
      project,
      1,
    ),
  };
}

import { join } from 'node:path';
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

/** typescript-eslint's typed rules on 100 commands, without and with ours. */
export function lintRuns() {
  const project = createProject({
    ...generateCli(libraries.plain, shapes['Annotated handlers']),
    'without.js': config(''),
    'with.js': config('exact.configs.strict'),
  });
  const eslint = join(repository, 'node_modules/eslint/bin/eslint.js');
  const run = (file) => nodeRun([eslint, '-c', file, '*.ts'], project);
  return {
    'Without our rules': run('without.js'),
    'With `configs.strict`': run('with.js'),
  };
}

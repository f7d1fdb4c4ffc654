// Lints several files at once, with typescript-eslint's type information.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { createProject, repository } from './compilers.js';

export const createLintedProject = (files) =>
  createProject(files, {
    allowJs: true,
    noUnusedLocals: true,
    types: ['node'],
  });

/** Each report as `file:line rule`, with its message. */
export async function lint(
  directory,
  config,
  { typed = true, fix = false } = {},
) {
  const parserOptions = {
    tsconfigRootDir: directory,
    ...(typed && { project: true, disallowAutomaticSingleRunInference: true }),
  };
  const results = await new ESLint({
    cwd: directory,
    fix,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: ['**/*.{js,ts}'],
        languageOptions: { parser: typescript.parser, parserOptions },
      },
      config,
    ],
  }).lintFiles('.');
  await ESLint.outputFixes(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => ({
      at: `${relative(directory, filePath)}:${line} ${ruleId?.replace('commander-exact/', '')}`,
      message,
    })),
  );
}

/** Runs the migration's command. `output` is what it prints, less its progress. */
export function migrate(cwd, ...paths) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(repository, 'dist/migrate.js'), 'migrate', ...paths],
    { cwd, encoding: 'utf8' },
  );
  return {
    status,
    output: stdout + stderr.replace(/^(?:Swapping|Compiling) .*\n/gm, ''),
  };
}

export const read = (directory, name) =>
  readFileSync(join(directory, name), 'utf8');

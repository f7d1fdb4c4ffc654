import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  baseOptions,
  compile,
  repository,
  temporaryDirectory,
  writeFiles,
} from '../support/compilers.js';
import * as sources from './sources.js';

// Without the settings that `npm test` passes down, such as its own prefix.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(?:package|lifecycle|config_local_prefix)|^NODE_TEST/.test(name),
  ),
);

export const run = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

export const emptyDirectory = () => temporaryDirectory(tmpdir());

const generated = ['.git', '.scratch', 'dist', 'node_modules'];

/** The checkout, with nothing built or installed. */
export function copyOfSource() {
  const directory = emptyDirectory();
  for (const name of readdirSync(repository)) {
    if (generated.includes(name)) continue;
    cpSync(join(repository, name), join(directory, name), { recursive: true });
  }
  return directory;
}

/** A new project outside the checkout, with this package and a Commander installed. */
export function install(specifier, commander = 'commander') {
  const project = emptyDirectory();
  writeFiles(project, { 'package.json': { type: 'module' } });
  const peer = run(
    project,
    'npm',
    'pack',
    '--silent',
    '--ignore-scripts',
    join(repository, 'node_modules', commander),
  ).trim();
  run(
    project,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    `./${peer}`,
    specifier,
  );
  return project;
}

/** Lends the project a development tool from the checkout. */
export function lend(project, name, as = name) {
  const link = join(project, 'node_modules', as);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(repository, 'node_modules', name), link);
}

/** A folder of the project with its own sources and compiler options. */
export function folder(project, files, options = {}) {
  const directory = temporaryDirectory(project);
  const compilerOptions = {
    ...baseOptions,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    ...options,
  };
  writeFiles(directory, { 'tsconfig.json': { compilerOptions }, ...files });
  return directory;
}

export const compiles = (directory, version) =>
  assert.equal(compile(directory, version).output.slice(0, 1000), '');

export function compilesAndRuns(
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

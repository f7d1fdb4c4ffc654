import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileInProcess } from './in-process.js';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

const packages = {
  '5.0': 'typescript-5.0',
  5.9: 'typescript-5.9',
  6: 'typescript',
  7: 'typescript-7',
};

export const baseOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  module: 'nodenext',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

export function writeFiles(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(directory, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

const leftovers = [];
process.on('exit', () => {
  for (const path of leftovers) rmSync(path, { recursive: true, force: true });
});

export function temporaryDirectory(parent) {
  mkdirSync(parent, { recursive: true });
  const directory = mkdtempSync(join(parent, 'commander-exact-'));
  leftovers.push(directory);
  return directory;
}

/** A project inside the checkout, where `commander-exact` is the built package. */
export function createProject(files, compilerOptions = {}) {
  const directory = temporaryDirectory(join(repository, '.scratch'));
  writeFiles(directory, {
    'tsconfig.json': {
      compilerOptions: { ...baseOptions, ...compilerOptions },
    },
    ...files,
  });
  return directory;
}

function runTsc(directory, version, flags) {
  const tsc = join(repository, 'node_modules', packages[version], 'bin/tsc');
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [tsc, '--pretty', 'false', ...flags],
    { cwd: directory, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  return { output: stdout + stderr, status };
}

/** Compiles with one version of TypeScript, and returns the output of `tsc` with the errors parsed. */
export function compile(directory, version = '6', ...flags) {
  const { output, status = 0 } =
    version === '7' || flags.length > 0
      ? runTsc(directory, version, flags)
      : { output: compileInProcess(directory, packages[version]) };
  const errors = [
    ...output.matchAll(
      /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n .*)*)/gm,
    ),
  ].map(([, file, line, column, code, message]) => ({
    file,
    line: Number(line),
    column: Number(column),
    code: Number(code),
    message,
  }));
  if (status !== 0 && errors.length === 0) {
    throw new Error(`TypeScript ${version} crashed:\n${output.slice(0, 2000)}`);
  }
  return { output, errors };
}

// Finds the tests that mock a module. Such a mock no longer applies once the import is swapped.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import type { Rule } from 'eslint';
import { replacedPackages, replacedPattern } from './packages.js';

const skipped = /^(?:node_modules|dist|coverage|\..*)$/;
const mockingCall =
  /\b(?:mock|doMock|setMock|unstable_mockModule|mockModule|mock\.module|replace(?:Esm)?)\s*(?:<[^\n]*?>)?\(\s*(?:import\(\s*)?/;
const mocking = new RegExp(
  `${mockingCall.source}['"\`](${replacedPattern})['"\`]`,
  'g',
);
const mockFile = new RegExp(`__mocks__/(${replacedPattern})\\.\\w+$`);

const mockFileAt = (path: string): RegExpExecArray | null =>
  mockFile.exec(path.replaceAll('\\', '/'));

type Mock = [module: string, file: string];

function mocksIn(folder: string): Mock[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap(
    (entry): Mock[] => {
      const path = join(folder, entry.name);
      if (skipped.test(entry.name)) return [];
      if (entry.isDirectory())
        // Another package's tests are about its own files.
        return existsSync(join(path, 'package.json')) ? [] : mocksIn(path);
      if (!entry.isFile() || !/\.[cm]?[jt]sx?$/.test(path)) return [];
      const code = readFileSync(path, 'utf8').replace(
        /^\s*(?:\/\/|\*).*/gm,
        '',
      );
      return [mockFileAt(path), ...code.matchAll(mocking)].flatMap(
        (found): Mock[] => (found?.[1] ? [[found[1], path]] : []),
      );
    },
  );
}

/** The nearest folder with a package.json, and no higher than where ESLint runs. */
function packageOf(path: string, cwd: string): string {
  const folder = dirname(path);
  return folder === cwd ||
    folder === path ||
    existsSync(join(folder, 'package.json'))
    ? folder
    : packageOf(folder, cwd);
}

const known = new Map<string, Mock[]>();

/** The files of this file's package that mock the module. */
export function filesThatMock(
  module: string,
  file: string,
  cwd: string,
): string[] {
  if (
    !isAbsolute(file) ||
    !existsSync(file) ||
    relative(cwd, file).startsWith('..')
  )
    return [];
  const root = packageOf(file, cwd);
  const mocks = known.get(root) ?? mocksIn(root);
  // An editor keeps this module loaded, and must notice when the mocks have been changed.
  const current = mocks.filter(
    ([name, path]) =>
      name === module &&
      existsSync(path) &&
      (mockFileAt(path) || readFileSync(path, 'utf8').search(mocking) !== -1),
  );
  known.set(root, mocks);
  return [...new Set(current.map(([, path]) => relative(cwd, path)))];
}

/** A mock's methods may not return `this`, so even chaining could break the tests there. */
export const isInMockedPackage = ({
  filename,
  cwd,
}: Pick<Rule.RuleContext, 'filename' | 'cwd'>): boolean =>
  replacedPackages.some(
    (module) => filesThatMock(module, filename, cwd).length > 0,
  );

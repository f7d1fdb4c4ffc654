// Which files of a project are its tests.
import { dirname, relative } from 'node:path';
import type ts from 'typescript';
import { remembered } from '../syntax/source.js';

/** `commands/test/` holds a command, which a loader may find without an import. */
const usualNames =
  /(?:^|[\\/])(?:(?:(?<!commands[\\/])(?:tests?|specs?|e2e)|__(?:tests|mocks|fixtures)__)[\\/]|[^\\/]+(?:\.|\.e2e-)(?:test|spec|test-d)\.\w+$)/;

/** Only the part below `top` counts, since a whole project may lie in a folder called `test`. */
export const isNamedAsTest = (path: string, top: string): boolean =>
  usualNames.test(relative(top, path));

export const ownFilesOf = remembered((program: ts.Program): ts.SourceFile[] =>
  program
    .getSourceFiles()
    .filter(
      (file) =>
        !file.isDeclarationFile &&
        !/\/node_modules\/|\.json$/.test(file.fileName),
    ),
);

/** The module names in a file. */
export const importsIn = (file: ts.SourceFile): ts.Node[] =>
  ((file as { imports?: ts.Node[] }).imports ?? []).filter(
    ({ pos }) => pos >= 0,
  );

/** A file that the program imports is no test, whatever its name. */
export const testFilesOf = remembered((program: ts.Program): Set<unknown> => {
  const { configFilePath } = program.getCompilerOptions();
  const top =
    typeof configFilePath === 'string'
      ? dirname(configFilePath)
      : program.getCurrentDirectory();
  const files = ownFilesOf(program);
  const tests = new Set<unknown>(
    files.filter(({ fileName }) => isNamedAsTest(fileName, top)),
  );
  const others = tests.size > 0 ? files.filter((file) => !tests.has(file)) : [];
  for (const file of others)
    for (const name of importsIn(file)) {
      const imported = program
        .getTypeChecker()
        .getSymbolAtLocation(name)?.valueDeclaration;
      if (tests.delete(imported)) others.push(imported as ts.SourceFile);
    }
  return tests;
});

// Sorts the files to check into programs, each with all the files that it needs in sight.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';
import { namesCommander } from '../analysis/commander/packages.js';
import { Compiler, settingsFor, withSlashes } from '../eslint/library.js';
import { callsCommandMethods } from '../analysis/commander/methods.js';
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import { hasText, isSourceOrScript, sourcesAt } from './files.js';

export interface Unit {
  /** The tsconfig, or else the folder. */
  home: string;
  files: string[];
  /** What is wrong with the tsconfig. */
  faults: readonly TS.Diagnostic[];
  compile(): TS.Program;
}

/** The compiler takes no file without an extension, so a script is given this one. */
const scriptEnding = '.commander-exact.js';

export const nameInProgram = (path: string): string =>
  withSlashes(path) + (extname(path) === '' ? scriptEnding : '');

export const nameToShow = (name: string): string =>
  relative('.', name.replace(scriptEnding, ''));

function packageAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, 'package.json'))
    ? folder
    : packageAbove(folder);
}

/** Without a package, the program is taken to end at the current folder, or at the path that was given. */
function homeOf(file: string, tops: string[]): string {
  return (
    packageAbove(file) ??
    tops.find((top) => file.startsWith(join(top, '/'))) ??
    dirname(file)
  );
}

/** A package may get its commands from another, and only declare options on them. */
const showsCommander = new RegExp(
  `${namesCommander.source}|\\.option\\(\\s*['"\`]-`,
);

/** A file such as `eslint.config.js` has no command and imports no own file, but its types are slow to load. */
const mayBelong = new RegExp(
  `${showsCommander.source}|${callsCommandMethods.source}|(?:from|import|require)\\s*\\(?\\s*['"\`](?:[.#~]|@/)`,
);

/** A quick test that spares other projects the download. A file of handlers shows nothing by itself. */
export const mayUseCommander = (files: string[], tops: string[]): boolean =>
  files.some((file) => hasText(file, showsCommander)) ||
  [...new Set(files.map((file) => homeOf(file, tops)))].some((home) =>
    sourcesAt(home, isSourceOrScript).taken.some((file) =>
      hasText(file, showsCommander),
    ),
  );

export function unitsOf(files: string[], tops: string[]): Unit[] {
  const tsconfigOf = (file: string): string =>
    settingsFor(withSlashes(file)).path;
  return [
    ...groupedBy(files, (file) => tsconfigOf(file) || homeOf(file, tops)),
  ].flatMap(([home, own]) => {
    const settings = settingsFor(withSlashes(own[0] as string));
    const listed = new Set(settings.fileNames);
    // A file that no tsconfig lists may be imported by any of its neighbours, which may read its options.
    const neighbours = own.every((file) => listed.has(withSlashes(file)))
      ? []
      : sourcesAt(
          settings.path ? dirname(home) : home,
          isSourceOrScript,
        ).taken.filter((file) => tsconfigOf(file) === settings.path);
    const all = [
      ...new Set([...listed, ...[...own, ...neighbours].map(withSlashes)]),
    ];
    const paths = all.filter(
      (file) => listed.has(file) || hasText(file, mayBelong),
    );
    if (
      !paths.some((file) => existsSync(file) && hasText(file, showsCommander))
    )
      return [];
    const fileNames = paths.map(nameInProgram);
    const scripts = new Map(
      paths
        .filter((path) => extname(path) === '')
        .map((path) => [nameInProgram(path), readFileSync(path, 'utf8')]),
    );
    const allowJs =
      settings.options.allowJs ||
      all.some((file) => /\.[cm]?jsx?$/.test(nameInProgram(file)));
    const options = { ...settings.options, allowJs };
    return {
      home,
      files: own.map(nameInProgram),
      faults: settings.faults,
      compile: () =>
        new Compiler({ ...settings, options, fileNames }).compile(scripts),
    };
  });
}

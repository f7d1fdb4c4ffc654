// The second half of the migration: removes what hides the types, and asks the compiler.
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import {
  Compiler,
  retype,
  settingsFor,
  textAfter,
  useTypeScript,
  withSlashes,
} from '../eslint/library.js';
import type { Parser } from '../analysis/project/parse.js';
import type { Verdict } from '../retype/action-report.js';
import type { Outcome } from '../retype/retype.js';

export interface Migrated {
  path: string;
  original: string;
  text: string;
}

export interface Result {
  changed: string[];
  steps: string[];
  checking: Verdict['checking'][];
}

function stepAt(file: TS.SourceFile, position: number, text: string): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return `${relative('.', file.fileName)}:${line + 1}:${character + 1}: ${text}`;
}

/** The first line of a long message names two whole types, and the last one the cause. */
function inOneLine(message: string): string {
  const lines = message.split('\n').map((line) => line.trim());
  const about = lines.findLast((line) =>
    /^(?:Types of p|Argument of type)/.test(line),
  );
  return lines.length === 1
    ? message
    : [...new Set([about ?? lines[0], lines.at(-1)])].join(' ');
}

function withImporters(
  paths: Iterable<string>,
  compiler: Compiler,
): Set<string> {
  const found = new Set(paths);
  for (let size = 0; size < found.size;) {
    size = found.size;
    for (const importer of compiler.importersOf(found)) found.add(importer);
  }
  return found;
}

export function migrateTypes(
  files: Migrated[],
  typescript: typeof TS,
  parser: Parser,
): Result {
  useTypeScript(typescript);
  const result: Result = { changed: [], steps: [], checking: [] };
  const settingsOf = ({ path }: Migrated): ReturnType<typeof settingsFor> =>
    settingsFor(withSlashes(path));
  for (const group of groupedBy(
    files,
    (file) => settingsOf(file).path,
  ).values()) {
    const settings = settingsOf(group[0] as Migrated);
    const compiler = new Compiler(settings);
    const name = settings.path
      ? relative('.', settings.path)
      : 'strict settings';
    // The compiler takes a file without its byte order mark.
    const textsOf = (field: 'original' | 'text'): Map<string, string> =>
      new Map(
        group.map((file) => [
          withSlashes(file.path),
          file[field].replace(/^\uFEFF/, ''),
        ]),
      );
    const texts = textsOf('text');
    let passes = 0;
    let rounds = 0;
    let outcome: Outcome;
    do {
      outcome = retype({
        compiler,
        parser,
        original: textsOf('original'),
        texts: new Map(texts),
        watch: () => withImporters(texts.keys(), compiler),
        onCompile: () =>
          console.error(`Compiling with ${name}, pass ${++passes}`),
      });
      for (const [path, changes] of outcome.changes)
        texts.set(path, textAfter(texts.get(path) as string, changes));
    } while (outcome.mayImprove && ++rounds < 3);
    const { errors, verdicts } = outcome;
    for (const { path, text } of group) {
      const before = text.replace(/^\uFEFF/, '');
      const after = texts.get(withSlashes(path)) as string;
      if (after === before) continue;
      writeFileSync(path, (text === before ? '' : '\uFEFF') + after);
      result.changed.push(path);
    }
    for (const { file, start, code, message } of errors)
      result.steps.push(
        stepAt(
          file,
          start,
          `New compile error TS${code}: ${inOneLine(message)}`,
        ),
      );
    for (const { call, checking, step } of verdicts) {
      result.checking.push(checking);
      if (step)
        result.steps.push(
          stepAt(call.getSourceFile(), call.expression.name.getStart(), step),
        );
    }
  }
  return result;
}

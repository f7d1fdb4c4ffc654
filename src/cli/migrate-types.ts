// The second half of the migration: removes what hides the types, and asks the compiler.
import { relative } from 'node:path';
import type TS from 'typescript';
import type { Parser } from '../analysis/project/parse.js';
import {
  Compiler,
  retype,
  settingsFor,
  textAfter,
  useTypeScript,
  withSlashes,
} from '../eslint/library.js';
import type { Verdict } from '../retype/action-report.js';
import type { Outcome } from '../retype/retype.js';
import { groupedBy } from '../shared/grouped.js';
import { Steps } from './steps.js';
import type { Draft } from './write.js';

export interface Report {
  steps: string[];
  checking: Verdict['checking'][];
}

const byteOrderMark = '\uFEFF';

/** The compiler takes a file without its byte order mark. */
const textsOf = (
  drafts: Draft[],
  version: 'original' | 'text',
): Map<string, string> =>
  new Map(
    drafts.map((draft) => [
      withSlashes(draft.path),
      draft[version].replace(/^\uFEFF/, ''),
    ]),
  );

/** Edits the drafts that are `ready`. The compiler sees the others as they will be written. */
export function migrateTypes(
  ready: Draft[],
  all: Draft[],
  typescript: typeof TS,
  parser: Parser,
): Report {
  useTypeScript(typescript);
  const steps = new Steps();
  const checking: Report['checking'] = [];
  const settingsOf = ({ path }: Draft): ReturnType<typeof settingsFor> =>
    settingsFor(withSlashes(path));
  for (const group of groupedBy(
    ready,
    (draft) => settingsOf(draft).path,
  ).values()) {
    const settings = settingsOf(group[0] as Draft);
    const compiler = new Compiler(settings, textsOf(all, 'text'));
    const name = settings.path
      ? relative('.', settings.path)
      : 'strict settings';
    const texts = textsOf(group, 'text');
    let passes = 0;
    let rounds = 0;
    let outcome: Outcome;
    do {
      outcome = retype({
        compiler,
        parser,
        original: textsOf(group, 'original'),
        texts: new Map(texts),
        watch: () => compiler.withImporters(texts.keys()),
        onCompile: () =>
          console.error(`Compiling with ${name}, pass ${++passes}`),
      });
      for (const [path, changes] of outcome.changes)
        texts.set(path, textAfter(texts.get(path) as string, changes));
    } while (outcome.mayImprove && ++rounds < 3);
    for (const draft of group)
      draft.text =
        (draft.text.startsWith(byteOrderMark) ? byteOrderMark : '') +
        texts.get(withSlashes(draft.path));
    steps.add(outcome);
    checking.push(...outcome.verdicts.map((verdict) => verdict.checking));
  }
  return { steps: steps.lines, checking };
}

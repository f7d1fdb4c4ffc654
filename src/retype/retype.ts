// The migration's work on types: edit, compile, then decide. Nothing here predicts what the
// compiler will say. It starts when the imports are swapped and the statements are chained.
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import type { Parser } from '../analysis/project/parse.js';
import { verdictsIn, type Verdict } from './action-report.js';
import type { Addition } from './additions.js';
import type { Compiler, Swaps, Texts } from './compiler.js';
import { Decisions } from './decisions.js';
import { declarationsIn } from './declared.js';
import { applyEdits, type Change } from './edits.js';
import { errorsIn, type CompileError } from './errors.js';
import { importEdits } from './imports.js';
import { isTypeScript } from './nodes.js';
import { stepForStale, type Step } from './steps.js';
import { Trial, type Bench } from './trial.js';
import { ownPackage } from '../analysis/commander/packages.js';

export interface Job {
  compiler: Compiler;
  parser: Parser;
  /** The files to work on, as they were before the migration. */
  original: Texts;
  /** The same files now. */
  texts: Texts;
  /** Picks the files whose errors count, once the compiler has read the imports. */
  watch(): Iterable<string>;
  swaps?: Swaps;
  onCompile?(): void;
}

export interface Outcome {
  /** For each file, the edits to make, in groups that belong together. */
  changes: Map<string, Change[]>;
  errors: CompileError[];
  verdicts: Verdict[];
  /** What is left to do by hand, apart from the errors and the verdicts' steps. */
  steps: Step[];
  /** Whether another round, on the edited files, could remove more. */
  mayImprove: boolean;
}

function changesByFile(
  byNode: Map<TS.Node, Change>,
  files: TS.SourceFile[],
): Map<string, Change[]> {
  const byFile = groupedBy(byNode, ([node]) => node.getSourceFile());
  return new Map(
    files.map((file) => {
      const changes = (byFile.get(file) ?? []).map(([, change]) => change);
      const imports = isTypeScript(file)
        ? importEdits(
            file,
            changes.flatMap(({ edits }) => edits),
          )
        : [];
      return [
        file.fileName,
        imports.length > 0
          ? [...changes, { edits: imports, kind: 'import' }]
          : changes,
      ];
    }),
  );
}

export const textAfter = (text: string, changes: Change[] = []): string =>
  applyEdits(
    text,
    changes.flatMap(({ edits }) => edits),
  );

/** In a JavaScript file, the compiler checks nothing unless it is asked to. */
const isChecked = (file: TS.SourceFile, program: TS.Program): boolean =>
  isTypeScript(file) ||
  (program.getCompilerOptions().checkJs ??
    /^\s*\/\/ @ts-check/m.test(file.text));

export function retype({
  compiler,
  parser,
  original,
  texts,
  watch,
  swaps,
  onCompile,
}: Job): Outcome {
  const unedited = compiler.compile(texts, swaps);
  // Against plain Commander, even if the user has swapped an import by hand.
  let before: TS.Program | undefined;
  const errorsBefore = new Map<string, CompileError[]>();
  const bench: Bench = {
    unedited,
    watched: [...watch()],
    withImporters: (paths) => compiler.withImporters(paths),
    errorsBefore(path) {
      before ??= compiler.compile(original, { [ownPackage]: 'commander' });
      if (!errorsBefore.has(path))
        errorsBefore.set(path, errorsIn(before, path));
      return errorsBefore.get(path) as CompileError[];
    },
  };
  const files = [...texts.keys()].flatMap(
    (path) => unedited.getSourceFile(path) ?? [],
  );
  let trial = new Trial(unedited, bench);
  const decisions = new Decisions(
    trial,
    files,
    declarationsIn(unedited, parser),
  );

  function trialWithout(left: Addition[]): Trial {
    const changes = changesByFile(decisions.changesWithout(left), files);
    const edited = new Map(
      [...texts].map(([path, text]) => [
        path,
        textAfter(text, changes.get(path)),
      ]),
    );
    const isSame = [...edited].every(
      ([path, text]) =>
        text === (trial.program.getSourceFile(path)?.text ?? text),
    );
    if (isSame) return trial;
    onCompile?.();
    return new Trial(compiler.compile(edited, swaps), bench, trial);
  }
  onCompile?.();
  do trial = trialWithout([]);
  while (decisions.answer(trial, trialWithout));

  const changes = changesByFile(decisions.changesWithout(), files);
  const verdicts = files
    .map(
      ({ fileName }) => trial.program.getSourceFile(fileName) as TS.SourceFile,
    )
    .filter((file) => isChecked(file, trial.program))
    .flatMap((file) => verdictsIn(file, trial, decisions));
  const isStated = [...changes.values()]
    .flat()
    .some(({ kind }) => kind === 'addition');
  return {
    changes,
    errors: trial.errors,
    verdicts,
    steps: decisions.uncorrected.map((node) =>
      stepForStale(trial.edited(node)),
    ),
    mayImprove: isStated && decisions.hasGivenWay,
  };
}

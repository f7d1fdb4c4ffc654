// The migration's work on types: edit, compile, then decide. Nothing here predicts what the
// compiler will say. It starts when the imports are swapped and the statements are chained.
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import type { Parser } from '../analysis/project/parse.js';
import { verdictsIn, type Verdict } from './action-report.js';
import type { Compiler, Swaps, Texts } from './compiler.js';
import { Decisions } from './decisions.js';
import { declarationsIn } from './declared.js';
import { applyEdits, type Edit } from './edits.js';
import { errorsIn, newErrors, type CompileError } from './errors.js';
import { importEdits } from './imports.js';
import { isTypeScript } from './nodes.js';
import { Trial } from './trial.js';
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
  /** Whether another round, on the edited files, could remove more. */
  mayImprove: boolean;
}

export interface Change {
  edits: Edit[];
  kind: 'removal' | 'addition' | 'import';
}

function changesByFile(
  decisions: Decisions,
  files: TS.SourceFile[],
): Map<string, Change[]> {
  const byFile = groupedBy(decisions.changes, ([node]) => node.getSourceFile());
  return new Map(
    files.map((file) => {
      const changes = (byFile.get(file) ?? []).map(([node, edits]): Change => ({
        edits,
        kind: decisions.isRemoval(node) ? 'removal' : 'addition',
      }));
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
  const watched = [...watch()];
  const errorsOf = (program: TS.Program): CompileError[] => {
    onCompile?.();
    return errorsIn(program, watched);
  };
  // Against plain Commander, even if the user has swapped an import by hand.
  const before = errorsOf(
    compiler.compile(original, { [ownPackage]: 'commander' }),
  );
  const trialOf = (program: TS.Program): Trial =>
    new Trial(program, unedited, newErrors(errorsOf(program), before));

  const files = [...texts.keys()].flatMap(
    (path) => unedited.getSourceFile(path) ?? [],
  );
  let trial = trialOf(unedited);
  const decisions = new Decisions(
    trial,
    files,
    declarationsIn(unedited, parser),
  );
  let changes: Outcome['changes'];
  do {
    changes = changesByFile(decisions, files);
    const edited = new Map(
      [...texts].map(([path, text]) => [
        path,
        textAfter(text, changes.get(path)),
      ]),
    );
    if (
      [...edited].some(
        ([path, text]) =>
          text !== (trial.program.getSourceFile(path)?.text ?? text),
      )
    )
      trial = trialOf(compiler.compile(edited, swaps));
  } while (decisions.answer(trial));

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
    mayImprove: isStated && decisions.hasGivenWay,
  };
}

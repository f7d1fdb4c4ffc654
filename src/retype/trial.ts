// One compilation of the program, with some edits made.
import type TS from 'typescript';
import { remembered } from '../analysis/syntax/source.js';
import { errorsIn, newErrors, type CompileError } from './errors.js';
import { landmarksIn } from './nodes.js';
import { ts } from './typescript.js';

const indexesIn = remembered(
  (file: TS.SourceFile) =>
    new Map(landmarksIn(file).map((node, index) => [node, index])),
);

function counterpart<Node extends TS.Node>(
  node: Node,
  program: TS.Program,
): Node {
  const file = node.getSourceFile();
  const other = program.getSourceFile(file.fileName);
  const index = other === file ? undefined : indexesIn(file).get(node);
  return (
    other && index !== undefined ? landmarksIn(other)[index] : node
  ) as Node;
}

/** The same for one error in two trials: its kind, and the declaration or call that it is in. */
function keyOf({ identity, node, file }: CompileError): string {
  const indexes = indexesIn(file);
  const landmark = ts.findAncestor(node, (each) => indexes.has(each));
  return `${identity} ${landmark && indexes.get(landmark)}`;
}

/** What all the trials of one program share. */
export interface Bench {
  unedited: TS.Program;
  /** The files whose errors count. */
  watched: string[];
  /** A file's errors before the migration. */
  errorsBefore(path: string): CompileError[];
  withImporters(paths: string[]): Set<string>;
}

export class Trial {
  readonly program: TS.Program;
  readonly #bench: Bench;
  /** Each file is checked only when its errors are asked for. */
  readonly #errorsByFile: Map<string, CompileError[]>;
  #errors: CompileError[] | undefined;

  constructor(program: TS.Program, bench: Bench, earlier?: Trial) {
    this.program = program;
    this.#bench = bench;
    // An `earlier` trial's errors still hold for a file that is the same, and imports none that differs.
    const affected = bench.withImporters(
      bench.watched.filter(
        (path) =>
          program.getSourceFile(path) !== earlier?.program.getSourceFile(path),
      ),
    );
    this.#errorsByFile = new Map(
      [...(earlier ? earlier.#errorsByFile : [])].filter(
        ([path]) => !affected.has(path),
      ),
    );
  }

  get checker(): TS.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** The errors that the program did not have before the migration. */
  get errors(): CompileError[] {
    return (this.#errors ??= this.#bench.watched.flatMap((path) => {
      const errors = this.errorsIn(path);
      return errors.length > 0
        ? newErrors(errors, this.#bench.errorsBefore(path))
        : [];
    }));
  }

  /** All of a file's errors, old ones too. */
  errorsIn(path: string): CompileError[] {
    if (!this.#errorsByFile.has(path))
      this.#errorsByFile.set(path, errorsIn(this.program, path));
    return this.#errorsByFile.get(path) as CompileError[];
  }

  /** Those of another trial's errors that this one does not have. */
  lacks(errors: CompileError[]): CompileError[] {
    const left = new Map<string, number>();
    for (const path of new Set(errors.map(({ file }) => file.fileName)))
      for (const key of this.errorsIn(path).map(keyOf))
        left.set(key, (left.get(key) ?? 0) + 1);
    return errors.filter((error) => {
      const count = left.get(keyOf(error)) ?? 0;
      left.set(keyOf(error), count - 1);
      return count <= 0;
    });
  }

  /** The declaration or call as it is in this trial. */
  edited<Node extends TS.Node>(node: Node): Node {
    return counterpart(node, this.program);
  }

  /** The same as it was before any edit. Decisions are about these nodes, which last from trial to trial. */
  unedited<Node extends TS.Node>(node: Node): Node {
    return counterpart(node, this.#bench.unedited);
  }
}

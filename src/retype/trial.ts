// One compilation of the program, with some edits made.
import type TS from 'typescript';
import { remembered } from '../analysis/syntax/source.js';
import type { CompileError } from './errors.js';
import { landmarksIn } from './nodes.js';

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

export class Trial {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  /** The errors that the program did not have before the migration. */
  readonly errors: CompileError[];
  readonly #unedited: TS.Program;

  constructor(
    program: TS.Program,
    unedited: TS.Program,
    errors: CompileError[],
  ) {
    this.program = program;
    this.checker = program.getTypeChecker();
    this.errors = errors;
    this.#unedited = unedited;
  }

  /** The declaration or call as it is in this trial. */
  edited<Node extends TS.Node>(node: Node): Node {
    return counterpart(node, this.program);
  }

  /** The same as it was before any edit. Decisions are about these nodes, which last from trial to trial. */
  unedited<Node extends TS.Node>(node: Node): Node {
    return counterpart(node, this.#unedited);
  }
}

// The compiler's errors, and which of them are new.
import type TS from 'typescript';
import { ts } from './typescript.js';

export interface CompileError {
  code: number;
  message: string;
  file: TS.SourceFile;
  start: number;
  /** The innermost node that holds the text at fault. */
  node: TS.Node;
  /** What stays the same when the lines around the error change. */
  identity: string;
}

function nodeAround(outer: TS.Node, start: number, end: number): TS.Node {
  const inner = ts.forEachChild(outer, (child) =>
    child.end >= end && child.getStart() <= start ? child : undefined,
  );
  return inner ? nodeAround(inner, start, end) : outer;
}

export function errorsIn(program: TS.Program, path: string): CompileError[] {
  const { declaration, composite } = program.getCompilerOptions();
  const file = program.getSourceFile(path);
  if (!file) return [];
  return [
    ...program.getSemanticDiagnostics(file),
    ...(declaration || composite
      ? program.getDeclarationDiagnostics(file)
      : []),
  ].map(({ code, messageText, start = 0, length = 0 }) => ({
    code,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    file,
    start,
    node: nodeAround(file, start, start + length),
    identity: `${path} ${code} ${/[\w$]+/.exec(file.text.slice(start, start + length))}`,
  }));
}

/** In one line. The first line of a long message names two whole types, and the last one the cause. */
export function summaryOf({ message }: CompileError): string {
  // Some of this package's types are a sentence, which says it all.
  const [, sentence] =
    /of type '("\\"(?:[^"\\]|\\.){40,}")'/.exec(message) ?? [];
  if (sentence) return sentence.slice(1, -1).replaceAll('\\"', '"');
  const lines = message.split('\n').map((line) => line.trim());
  const about = lines.findLast((line) =>
    /^(?:Types of p|Argument of type)/.test(line),
  );
  return [...new Set([about ?? lines[0], lines.at(-1)])]
    .join(' ')
    .replace(/'(\{.{40})[^']{20,}'/g, "'$1…'");
}

/** The errors of `now` that `before` lacks. Those whose message is unchanged are paired first. */
export function newErrors(
  now: CompileError[],
  before: CompileError[],
): CompileError[] {
  const unpaired = new Set(before);
  const without = (
    errors: CompileError[],
    keyOf: (error: CompileError) => string,
  ): CompileError[] => {
    const earlier = new Map<string, CompileError[]>();
    for (const error of unpaired)
      earlier.set(keyOf(error), [...(earlier.get(keyOf(error)) ?? []), error]);
    return errors.filter((error) => {
      const twin = earlier.get(keyOf(error))?.shift();
      return !twin || !unpaired.delete(twin);
    });
  };
  return without(
    without(now, ({ identity, message }) => identity + message),
    ({ identity }) => identity,
  );
}

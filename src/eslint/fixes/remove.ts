import type { Rule, SourceCode } from 'eslint';
import type { Node } from '../syntax/nodes.js';

/** Removes a range of the text, but not the comments in it. */
function removeKeepingComments(
  fixer: Rule.RuleFixer,
  [from, to]: [number, number],
  source: SourceCode,
): Rule.Fix {
  const comments = source
    .getAllComments()
    .filter(({ range: [start, end] = [0, 0] }) => start >= from && end <= to);
  const kept = comments.map(
    (comment) =>
      ` ${source.getText(comment as unknown as Node)}${comment.type === 'Line' ? '\n' : ''}`,
  );
  return fixer.replaceTextRange([from, to], kept.join(''));
}

/** Removes a name from an import, or the import and its line with the last name. */
export function removeImported(
  fixer: Rule.RuleFixer,
  specifiers: Node[],
  declaration: Node & { specifiers: Node[] },
  source: SourceCode,
): Rule.Fix[] {
  if (specifiers.length === declaration.specifiers.length) {
    const [start = 0, end = 0] = declaration.range ?? [];
    const lineEnd =
      /^[ \t]*\r?\n/.exec(source.text.slice(end))?.[0].length ?? 0;
    const hasComments = source.getCommentsInside(declaration).length > 0;
    return [
      removeKeepingComments(
        fixer,
        [start, hasComments ? end : end + lineEnd],
        source,
      ),
    ];
  }
  const lastKept = declaration.specifiers.findLast(
    (each) => !specifiers.includes(each),
  );
  return specifiers.map((specifier) => {
    const [start = 0, end = 0] = specifier.range ?? [];
    const [before, after] = [
      source.getTokenBefore(specifier),
      source.getTokenAfter(specifier),
    ];
    // After the last name that stays, it is the comma before that has to go.
    if (start > (lastKept?.range?.[0] ?? 0))
      return removeKeepingComments(
        fixer,
        [before?.range[0] ?? start, end],
        source,
      );
    const next =
      after && source.getTokenAfter(after, { includeComments: true });
    return removeKeepingComments(
      fixer,
      [start, next?.range?.[0] ?? end],
      source,
    );
  });
}

export const removal =
  (annotation: Node, source: SourceCode) =>
  (fixer: Rule.RuleFixer): Rule.Fix =>
    removeKeepingComments(fixer, annotation.range as [number, number], source);

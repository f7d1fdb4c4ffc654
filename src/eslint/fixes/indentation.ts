// Indents the lines of a statement that becomes part of a chain, in the file's own style.
import type { Rule, SourceCode } from 'eslint';
import { groupedBy } from '../../shared/grouped.js';
import { remembered } from '../../analysis/syntax/source.js';

/** A tab, or the number of spaces by which the file most often indents. */
export const indentUnitOf = remembered((source: SourceCode): string => {
  const indents = source.lines
    .filter(
      (line, index) =>
        !linesInText(source).has(index + 1) && !/^\s*(?:\*|$)/.test(line),
    )
    .map((line) => /^[ \t]*/.exec(line)?.[0] ?? '');
  const increases = groupedBy(indents.entries(), ([index, indent]) => {
    const before = indents[index - 1] ?? '';
    const added = indent.startsWith(before) ? indent.slice(before.length) : '';
    return added.includes('\t') ? '\t' : added || undefined;
  });
  const [mostUsed] = [...increases].sort(
    ([, one], [, other]) => other.length - one.length,
  );
  return mostUsed?.[0] ?? '  ';
});

/** The lines that start inside a string or a template, where white space is content. */
const linesInText = remembered(
  ({ ast }: SourceCode): Set<number> =>
    new Set(
      ast.tokens.flatMap(({ loc: { start, end } }) =>
        Array.from(
          { length: end.line - start.line },
          (_, index) => start.line + index + 1,
        ),
      ),
    ),
);

export function indentLines(
  fixer: Rule.RuleFixer,
  [first, last]: [number, number],
  source: SourceCode,
): Rule.Fix[] {
  const fixes: Rule.Fix[] = [];
  for (let line = first; line <= last; line++) {
    if (!source.lines[line - 1]?.trim() || linesInText(source).has(line))
      continue;
    const start = source.getIndexFromLoc({ line, column: 0 });
    fixes.push(
      fixer.insertTextAfterRange([start, start], indentUnitOf(source)),
    );
  }
  return fixes;
}

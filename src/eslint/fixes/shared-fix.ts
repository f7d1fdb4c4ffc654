import type { Rule, SourceCode } from 'eslint';

/** For one fix that many reports offer. ESLint would make and merge its parts again for each. */
export function sharedFix(
  make: Rule.ReportFixer,
  { text }: SourceCode,
): Rule.ReportFixer {
  let merged: Rule.Fix | undefined;
  const merge = (parts: Rule.Fix[]): Rule.Fix =>
    parts
      .sort(
        ({ range: one }, { range: other }) =>
          one[0] - other[0] || one[1] - other[1],
      )
      .reduce((all, part) => ({
        range: [all.range[0], part.range[1]],
        text: all.text + text.slice(all.range[1], part.range[0]) + part.text,
      }));
  return (fixer) => (merged ??= merge([make(fixer)].flat() as Rule.Fix[]));
}

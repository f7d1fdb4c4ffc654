import type { Rule, SourceCode } from 'eslint';
import { mergeEdits, type Edit } from '../../retype/edits.js';

/** For one fix that many reports offer. ESLint would make and merge its parts again for each. */
export function sharedFix(
  make: Rule.ReportFixer,
  { text }: SourceCode,
): Rule.ReportFixer {
  let merged: Edit | undefined;
  return (fixer) =>
    (merged ??= mergeEdits(text, [make(fixer)].flat() as Edit[]));
}

// ESLint applies fixes in passes. `keep-compiling` must wait for the pass in which no other rule
// of the migration has a fix left, since each of those tells the types more.
import type { Rule } from 'eslint';

const withFixes = new WeakSet<object>();

export function report(
  context: Rule.RuleContext,
  problem: Rule.ReportDescriptor,
): void {
  if (problem.fix) withFixes.add(context.sourceCode);
  context.report(problem);
}

export const hasPendingFixes = ({ sourceCode }: Rule.RuleContext): boolean =>
  withFixes.has(sourceCode);

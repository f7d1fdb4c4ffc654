// ESLint applies fixes in passes. The compiler is asked only once no import is left to swap and no
// statement to chain, since each of those fixes tells the types more.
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

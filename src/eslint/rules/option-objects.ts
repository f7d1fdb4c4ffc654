// Visits each `new Option(…)` or `new Argument(…)` of a file, with the methods chained onto it.
import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../analysis/for-rule.js';
import { usageOfMaker } from '../analysis/declarations.js';
import { linksAfter, type Link, type Node } from '../syntax/nodes.js';

export function visitingOptionObjects(
  context: Rule.RuleContext,
  visit: (links: Link[]) => void,
): Rule.RuleListener {
  return {
    'NewExpression, CallExpression'(node: Node) {
      if (usageOfMaker(node, fileAnalysisOf(context))) visit(linksAfter(node));
    },
  };
}

// Visits each `new Option(…)` or `new Argument(…)` of a file, with the methods chained onto it.
import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import { usageOfMaker } from '../../analysis/commands/declarations.js';
import {
  asLink,
  linksAfter,
  type Link,
  type Node,
} from '../../analysis/syntax/nodes.js';

const checkedMethods = /^(?:argParser|conflicts|default|implies)$/;

export function visitingOptionObjects(
  context: Rule.RuleContext,
  visit: (links: Link[]) => void,
): Rule.RuleListener {
  return {
    'NewExpression, CallExpression'(node: Node) {
      // Only the start of a chain can make one, and most chains need no analysis.
      const makesLink =
        asLink(node) && !asLink(node)?.method.startsWith('create');
      const links = makesLink ? [] : linksAfter(node);
      if (
        links.some(({ method }) => checkedMethods.test(method)) &&
        usageOfMaker(node, fileAnalysisOf(context))
      )
        visit(links);
    },
  };
}

// Visits each `new Option(…)` or `new Argument(…)` of a file, with the methods chained onto it.
import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import { usageOfMaker } from '../../analysis/commands/declarations.js';
import {
  asChainCall,
  callsAfter,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';

const checkedMethods = /^(?:argParser|conflicts|default|implies)$/;

export function visitingOptionObjects(
  context: Rule.RuleContext,
  visit: (chainCalls: ChainCall[]) => void,
): Rule.RuleListener {
  return {
    'NewExpression, CallExpression'(node: Node) {
      // Only the start of a chain can make one, and most chains need no analysis.
      const continuesChain =
        asChainCall(node) && !asChainCall(node)?.method.startsWith('create');
      const chainCalls = continuesChain ? [] : callsAfter(node);
      if (
        chainCalls.some(({ method }) => checkedMethods.test(method)) &&
        usageOfMaker(node, fileAnalysisOf(context))
      )
        visit(chainCalls);
    },
  };
}

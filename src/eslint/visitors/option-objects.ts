// Visits each `new Option(…)` or `new Argument(…)` of a file whose chain calls one of the given methods.
import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import { usageOfMaker } from '../../analysis/commands/declarations.js';
import {
  asChainCall,
  callsAfter,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';

export function visitingOptionObjects(
  context: Rule.RuleContext,
  methods: string[],
  visit: (chainCalls: ChainCall[]) => void,
): Rule.RuleListener {
  return {
    'NewExpression, CallExpression'(node: Node) {
      // Only the start of a chain can make one, and most chains need no analysis.
      const continuesChain =
        asChainCall(node) && !asChainCall(node)?.method.startsWith('create');
      const chainCalls = continuesChain ? [] : callsAfter(node);
      if (
        chainCalls.some(({ method }) => methods.includes(method)) &&
        usageOfMaker(node, fileAnalysisOf(context))
      )
        visit(chainCalls);
    },
  };
}

// Visits the method calls of the linted file.
import type { Rule } from 'eslint';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import {
  asChainCall,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { fileAnalysisOf } from '../context/analysis.js';

export const visitingCalls = (
  visit: (chainCall: ChainCall) => void,
): Rule.RuleListener => ({
  'CallExpression:exit'(node: Node) {
    const chainCall = asChainCall(node);
    if (chainCall) visit(chainCall);
  },
});

/**
 * Visits each call that is made on a command. `isCandidate` comes first, and looks only at the
 * syntax, so that a file without such a call is never analysed.
 */
export const visitingCommandCalls = (
  context: Rule.RuleContext,
  isCandidate: (chainCall: ChainCall) => unknown,
  visit: (chainCall: ChainCall, analysis: Analysis) => void,
): Rule.RuleListener =>
  visitingCalls((chainCall) => {
    if (!isCandidate(chainCall)) return;
    const analysis = fileAnalysisOf(context);
    if (analysis.isCommand(chainCall.receiver)) visit(chainCall, analysis);
  });

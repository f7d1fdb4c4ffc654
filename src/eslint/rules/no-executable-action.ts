import {
  actionMethods,
  declaresExecutable,
  returnsReceiver,
} from '../../analysis/commander/methods.js';
import {
  asChainCall,
  callsAfter,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { readsOf, textOf, variableOf } from '../../analysis/syntax/scopes.js';
import { parentOf } from '../../analysis/syntax/source.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

/**
 * The calls that were meant for the subcommand: those chained on, and those on a variable that
 * holds the result.
 */
function callsOnResult(call: Node): ChainCall[] {
  const chainCalls = callsAfter(call);
  const stop = chainCalls.findIndex((chainCall) => !returnsReceiver(chainCall));
  if (stop !== -1) return chainCalls.slice(0, stop);
  const holder = parentOf(chainCalls.at(-1)?.call ?? call);
  const isNamedAfterIt =
    holder.type === 'VariableDeclarator' &&
    asChainCall(call)?.receiver.type === 'Identifier';
  return isNamedAfterIt
    ? [...chainCalls, ...readsOf(variableOf(holder.id)).flatMap(callsOnResult)]
    : chainCalls;
}

export const noExecutableAction: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an action after a subcommand that is declared as an executable',
    },
    schema: [],
    messages: {
      executable:
        'With a description, .command() declares "{{name}}" as a separate executable and returns the parent, which gets this action: pass the text to .description() instead.',
    },
  },
  create: (context) =>
    visitingCommandCalls(
      context,
      (chainCall) =>
        chainCall.method === 'command' && declaresExecutable(chainCall),
      ({ call, args: [usage, description] }) => {
        if (
          !callsOnResult(call).some(({ method }) => actionMethods.has(method))
        )
          return;
        const name = textOf(usage)?.trim().split(' ')[0] ?? 'the subcommand';
        context.report({
          node: description as Node,
          messageId: 'executable',
          data: { name },
        });
      },
    ),
};

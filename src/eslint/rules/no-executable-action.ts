import type { Scope } from 'eslint';
import {
  actionMethods,
  declaresExecutable,
  parseMethods,
  returnsReceiver,
} from '../../analysis/commander/methods.js';
import {
  asChainCall,
  callsAfter,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  isExported,
  readsOf,
  variableOf,
} from '../../analysis/syntax/scopes.js';
import { parentOf } from '../../analysis/syntax/source.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import { commandNameIn } from '../../analysis/commands/declarations.js';
import type { ExactRule } from '../rule.js';

/** The variable in `const variable = parent.command(…)`. */
function holderOf(call: Node): Scope.Variable | undefined {
  const holder = parentOf(callsAfter(call).at(-1)?.call ?? call);
  return holder.type === 'VariableDeclarator' &&
    asChainCall(call)?.receiver.type === 'Identifier'
    ? variableOf(holder.id)
    : undefined;
}

/**
 * The calls that were meant for the subcommand: those chained on, and those on a variable that
 * holds the result.
 */
function callsOnResult(call: Node): ChainCall[] {
  const chainCalls = callsAfter(call);
  const stop = chainCalls.findIndex((chainCall) => !returnsReceiver(chainCall));
  if (stop !== -1) return chainCalls.slice(0, stop);
  return [...chainCalls, ...readsOf(holderOf(call)).flatMap(callsOnResult)];
}

/**
 * Whether the result is kept only to be given subcommands. `const cli = program.command('a', 'A')`
 * may well mean the parent, but is then parsed, exported or passed on.
 */
function isKeptAsGroup(call: Node): boolean {
  const holder = holderOf(call);
  if (!holder || isExported(holder)) return false;
  const chains = readsOf(holder).map(callsAfter);
  const methods = chains.flat().map(({ method }) => method);
  return (
    methods.some((method) => /^(?:command|addCommand)$/.test(method)) &&
    !methods.some((method) => parseMethods.has(method)) &&
    chains.every(({ length }) => length > 0) &&
    callsAfter(call).every(
      (each) => returnsReceiver(each) && !parseMethods.has(each.method),
    )
  );
}

export const noExecutableAction: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an action or a subcommand after a subcommand that is declared as an executable',
    },
    schema: [],
    messages: {
      executable:
        'With a description, .command() declares "{{name}}" as a separate executable and returns the parent, which gets {{given}}: pass the text to .description() instead.',
    },
  },
  create: (context) =>
    visitingCommandCalls(
      context,
      (chainCall) =>
        chainCall.method === 'command' && declaresExecutable(chainCall),
      ({ call, args: [usage, description] }) => {
        const getsAction = callsOnResult(call).some(({ method }) =>
          actionMethods.has(method),
        );
        if (!getsAction && !isKeptAsGroup(call)) return;
        const name = commandNameIn(usage) ?? 'the subcommand';
        context.report({
          node: description as Node,
          messageId: 'executable',
          data: { name, given: getsAction ? 'this action' : 'its subcommands' },
        });
      },
    ),
};

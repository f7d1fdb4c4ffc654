import {
  functionAround,
  isFunction,
  callAfter,
  parametersOf,
} from '../../analysis/syntax/nodes.js';
import {
  readsOf,
  resolve,
  textOf,
  variableOf,
} from '../../analysis/syntax/scopes.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import { ownValueMethods } from '../../analysis/commander/methods.js';
import type { ExactRule } from '../rule.js';

export const noEarlyOptions: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Disallow reading a subcommand's options in a preSubcommand hook",
    },
    schema: [],
    messages: {
      early:
        "The subcommand has parsed nothing yet, so {{method}}() sees only its defaults: read its options in a 'preAction' hook.",
    },
  },
  create: (context) =>
    visitingCommandCalls(
      context,
      ({ method, args: [event] }) =>
        method === 'hook' && textOf(event) === 'preSubcommand',
      ({ args: [, listener] }) => {
        const hook = listener && resolve(listener);
        if (!hook || !isFunction(hook)) return;
        const [, subcommand] = parametersOf(hook);
        for (const use of readsOf(subcommand && variableOf(subcommand))) {
          const read = callAfter(use);
          // A function inside the hook may run later, and `optsWithGlobals()` has the parent's options.
          if (
            read &&
            ownValueMethods.has(read.method) &&
            functionAround(use) === hook
          )
            context.report({
              node: read.call,
              messageId: 'early',
              data: { method: read.method },
            });
        }
      },
    ),
};

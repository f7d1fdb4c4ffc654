import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import {
  asLink,
  functionAround,
  isFunction,
  linkAfter,
  parametersOf,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  readsOf,
  resolve,
  textOf,
  variableOf,
} from '../../analysis/syntax/scopes.js';

export const noEarlyOptions: Rule.RuleModule = {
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
  create: (context) => ({
    'CallExpression:exit'(call: Node) {
      const link = asLink(call);
      if (
        link?.method !== 'hook' ||
        !fileAnalysisOf(context).isCommand(link.receiver)
      )
        return;
      const [event, listener] = link.args;
      if (!listener || textOf(event) !== 'preSubcommand') return;
      const hook = resolve(listener);
      if (!isFunction(hook)) return;
      const [, subcommand] = parametersOf(hook);
      for (const use of readsOf(subcommand && variableOf(subcommand))) {
        const read = linkAfter(use);
        // A function inside the hook may run later, and `optsWithGlobals()` has the parent's options.
        if (
          read &&
          /^(?:opts|getOptionValue(?:Source)?)$/.test(read.method) &&
          functionAround(use) === hook
        )
          context.report({
            node: read.call,
            messageId: 'early',
            data: { method: read.method },
          });
      }
    },
  }),
};

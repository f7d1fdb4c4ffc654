import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import { parseMethods } from '../../analysis/commander/methods.js';
import { asLink, type Node } from '../../analysis/syntax/nodes.js';
import { textOf } from '../../analysis/syntax/scopes.js';
import { textAt } from '../../analysis/syntax/source.js';

export const noSubcommandParse: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow parsing the whole command line with a subcommand',
    },
    schema: [],
    messages: {
      subcommand:
        '.command() returns the subcommand, so it is what parses here, and takes "{{name}}" for an argument: keep the parent in a variable, and parse with that.',
    },
  },
  create: (context) => ({
    'CallExpression:exit'(call: Node) {
      const link = asLink(call);
      if (!link || !parseMethods.has(link.method)) return;
      // Given other words, as in a test, a subcommand may well be meant to parse them.
      if (link.args.some((each) => textAt(each) !== 'process.argv')) return;
      const models = fileAnalysisOf(context).commandsAt(link.receiver);
      const madeBy = models[0]?.madeBy;
      if (!madeBy || !models.every((each) => each.madeBy)) return;
      const name =
        textOf(madeBy.link.args[0])?.trim().split(' ')[0] ?? 'its own name';
      const { property } = link.call.callee as { property?: Node };
      context.report({
        node: property ?? call,
        messageId: 'subcommand',
        data: { name },
      });
    },
  }),
};

import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import { asLink, type Node } from '../../analysis/syntax/nodes.js';
import { textOf } from '../../analysis/syntax/scopes.js';

export const singleWordCommand: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow a word without brackets after a subcommand's name",
    },
    schema: [],
    messages: {
      argument:
        '"{{word}}" becomes a required argument of "{{name}}", which any word satisfies: nest it, as in .command("{{name}}").command("{{word}}"), or write "<{{word}}>".',
    },
  },
  create: (context) => ({
    'CallExpression:exit'(call: Node) {
      const link = asLink(call);
      const usage = link?.method === 'command' ? link.args[0] : undefined;
      if (!link || !usage) return;
      const [name = '', ...words] =
        textOf(usage)
          ?.replace(/<[^>]*>+|\[[^\]]*\]+/g, '')
          .trim()
          .split(/ +/) ?? [];
      const word = words.find((each) => /^[\p{L}\d]/u.test(each));
      if (word && fileAnalysisOf(context).isCommand(link.receiver))
        context.report({
          node: usage,
          messageId: 'argument',
          data: { name, word },
        });
    },
  }),
};

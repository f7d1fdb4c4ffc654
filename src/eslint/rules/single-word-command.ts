import { type Node } from '../../analysis/syntax/nodes.js';
import { textOf } from '../../analysis/syntax/scopes.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

export const singleWordCommand: ExactRule = {
  config: 'strict',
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
  create: (context) =>
    visitingCommandCalls(
      context,
      ({ method, args: [usage] }) =>
        method === 'command' && textOf(usage)?.includes(' '),
      ({ args: [usage] }) => {
        const [name = '', ...words] = (textOf(usage) ?? '')
          .replace(/<[^>]*>+|\[[^\]]*\]+/g, '')
          .trim()
          .split(/ +/);
        const word = words.find((each) => /^[\p{L}\d]/u.test(each));
        if (word)
          context.report({
            node: usage as Node,
            messageId: 'argument',
            data: { name, word },
          });
      },
    ),
};

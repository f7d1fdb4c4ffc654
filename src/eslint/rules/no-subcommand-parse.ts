import { parseMethods } from '../../analysis/commander/methods.js';
import { type Node } from '../../analysis/syntax/nodes.js';
import { textOf } from '../../analysis/syntax/scopes.js';
import { textAt } from '../../analysis/syntax/source.js';
import { visitingCommandCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

export const noSubcommandParse: ExactRule = {
  config: 'strict',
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
  create: (context) =>
    visitingCommandCalls(
      context,
      // Given other words, as in a test, a subcommand may well be meant to parse them.
      ({ method, args }) =>
        parseMethods.has(method) &&
        args.every((each) => textAt(each) === 'process.argv'),
      ({ call, receiver }, analysis) => {
        const commands = analysis.commandsAt(receiver);
        const madeBy = commands[0]?.madeBy;
        if (!madeBy || !commands.every((each) => each.madeBy)) return;
        const name =
          textOf(madeBy.chainCall.args[0])?.trim().split(' ')[0] ??
          'its own name';
        const { property } = call.callee as { property?: Node };
        context.report({
          node: property ?? call,
          messageId: 'subcommand',
          data: { name },
        });
      },
    ),
};

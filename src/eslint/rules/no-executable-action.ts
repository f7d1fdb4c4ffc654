import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../context/analysis.js';
import {
  actionMethods,
  declaresExecutable,
  returnsReceiver,
} from '../../analysis/commander/methods.js';
import {
  asLink,
  linksAfter,
  type Link,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { readsOf, textOf, variableOf } from '../../analysis/syntax/scopes.js';
import { parentOf } from '../../analysis/syntax/source.js';

/**
 * The calls that were meant for the subcommand: those chained on, and those on a variable that
 * holds the result.
 */
function linksOnResult(call: Node): Link[] {
  const links = linksAfter(call);
  const stop = links.findIndex((link) => !returnsReceiver(link));
  if (stop !== -1) return links.slice(0, stop);
  const holder = parentOf(links.at(-1)?.call ?? call);
  const isNamedAfterIt =
    holder.type === 'VariableDeclarator' &&
    asLink(call)?.receiver.type === 'Identifier';
  return isNamedAfterIt
    ? [...links, ...readsOf(variableOf(holder.id)).flatMap(linksOnResult)]
    : links;
}

export const noExecutableAction: Rule.RuleModule = {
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
  create: (context) => ({
    'CallExpression:exit'(call: Node) {
      const link = asLink(call);
      if (link?.method !== 'command' || !link.args[1]) return;
      if (
        !fileAnalysisOf(context).isCommand(link.receiver) ||
        !declaresExecutable(link)
      )
        return;
      if (!linksOnResult(call).some(({ method }) => actionMethods.has(method)))
        return;
      const name =
        textOf(link.args[0])?.trim().split(' ')[0] ?? 'the subcommand';
      context.report({
        node: link.args[1],
        messageId: 'executable',
        data: { name },
      });
    },
  }),
};

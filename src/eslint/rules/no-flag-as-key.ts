import type { Rule } from 'eslint';
import { camelCase } from '../../text/names.js';
import { keyOf, type Link, type Node } from '../../analysis/syntax/nodes.js';
import { resolve, textOf } from '../../analysis/syntax/scopes.js';
import { visitingOptionObjects } from '../visitors/option-objects.js';

/** The names that a call of `conflicts` or `implies` is given. */
function namesIn({ args: [given] }: Link): [Node, string | undefined][] {
  if (!given) return [];
  const value = resolve(given);
  if (value.type === 'ObjectExpression')
    return value.properties.flatMap((each) =>
      each.type === 'Property'
        ? [[each.key, keyOf(each)] as [Node, string | undefined]]
        : [],
    );
  const items = value.type === 'ArrayExpression' ? value.elements : [given];
  return items
    .filter((item) => item !== null)
    .map((item) => [item, textOf(item)]);
}

export const noFlagAsKey: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        "Require an option's key, and not its flag, in conflicts() and implies()",
    },
    schema: [],
    messages: {
      flag: '{{method}}() takes an option\'s key, so "{{name}}" matches no option: write "{{key}}".',
      shortFlag:
        '{{method}}() takes an option\'s key, so "{{name}}" matches no option: write its long flag in camel case, without dashes.',
    },
  },
  create: (context) =>
    visitingOptionObjects(context, (links) => {
      for (const link of links) {
        const { method } = link;
        if (method !== 'conflicts' && method !== 'implies') continue;
        for (const [node, name] of namesIn(link)) {
          if (!name?.includes('-')) continue;
          const key = camelCase(name.replace(/^-*(?:no-)?/, ''));
          const messageId = /^-[^-]$/.test(name) ? 'shortFlag' : 'flag';
          context.report({ node, messageId, data: { method, name, key } });
        }
      }
    }),
};

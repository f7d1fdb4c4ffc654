import { camelCase } from '../../text/names.js';
import {
  keyOf,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { resolve, textOf } from '../../analysis/syntax/scopes.js';
import { visitingOptionObjects } from '../visitors/option-objects.js';
import type { ExactRule } from '../rule.js';

/** The names that a call of `conflicts` or `implies` is given. */
function namesIn({ args: [given] }: ChainCall): [Node, string | undefined][] {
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

export const noFlagAsKey: ExactRule = {
  config: 'strict',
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
    visitingOptionObjects(context, ['conflicts', 'implies'], (chainCalls) => {
      for (const chainCall of chainCalls) {
        const { method } = chainCall;
        if (method !== 'conflicts' && method !== 'implies') continue;
        for (const [node, name] of namesIn(chainCall)) {
          if (!name?.includes('-')) continue;
          const key = camelCase(name.replace(/^-*(?:no-)?/, ''));
          const messageId = /^-[^-]$/.test(name) ? 'shortFlag' : 'flag';
          context.report({ node, messageId, data: { method, name, key } });
        }
      }
    }),
};

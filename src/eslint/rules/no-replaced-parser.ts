import { visitingOptionObjects } from '../visitors/option-objects.js';
import type { ExactRule } from '../rule.js';

export const noReplacedParser: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow choices() and argParser() on one option, since the later replaces the earlier',
    },
    schema: [],
    messages: {
      choices:
        'argParser() replaces the check that choices() made, so any value is accepted: check the choices inside the parser.',
      argParser:
        'choices() replaces the earlier argParser(), which never runs: remove choices() and check them inside the parser.',
    },
  },
  create: (context) =>
    visitingOptionObjects(context, ['argParser'], (chainCalls) => {
      const [earlier, later] = chainCalls
        .filter(({ method }) => method === 'choices' || method === 'argParser')
        .slice(-2);
      if (!earlier || !later || earlier.method === later.method) return;
      const { callee } = later.call;
      context.report({
        node: callee.type === 'MemberExpression' ? callee.property : callee,
        messageId: earlier.method,
      });
    }),
};

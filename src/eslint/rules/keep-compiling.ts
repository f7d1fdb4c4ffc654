import { reportChanges } from '../context/retyping.js';
import type { ExactRule } from '../rule.js';

export const keepCompiling: ExactRule = {
  config: 'migrate',
  meta: {
    type: 'problem',
    docs: {
      description:
        'State the type where the compiler cannot see what is declared',
    },
    fixable: 'code',
    schema: [],
    messages: {
      addition:
        'The type does not know all that is declared: make the declarations in one chain, or state the type.',
      import: 'The imports do not match the types that this file names.',
    },
  },
  create: (context) => ({
    'Program:exit': () => reportChanges(context, ['addition', 'import']),
  }),
};

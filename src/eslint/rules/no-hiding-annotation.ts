import { withSlashes } from '../../retype/compiler.js';
import { outcomeFor, reportChanges } from '../context/retyping.js';
import type { ExactRule } from '../rule.js';

export const noHidingAnnotation: ExactRule = {
  config: 'migrate',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow annotations that only hide the inferred types',
    },
    fixable: 'code',
    schema: [],
    messages: {
      removal:
        'This annotation hides the inferred type: remove it, and make a helper that returns its command generic.',
      step: '{{step}}',
    },
  },
  create: (context) => ({
    'Program:exit'() {
      reportChanges(context, ['removal']);
      for (const { call, step } of outcomeFor(context)?.verdicts ?? []) {
        if (
          !step ||
          call.getSourceFile().fileName !== withSlashes(context.filename)
        )
          continue;
        const loc = context.sourceCode.getLocFromIndex(
          call.expression.name.getStart(),
        );
        context.report({ loc, messageId: 'step', data: { step } });
      }
    },
  }),
};

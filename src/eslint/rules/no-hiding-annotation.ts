import type TS from 'typescript';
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
      const { verdicts = [], steps = [] } = outcomeFor(context) ?? {};
      const isHere = (node: TS.Node): boolean =>
        node.getSourceFile().fileName === withSlashes(context.filename);
      // A step whose place is in another file is reported at the action.
      const own = verdicts
        .filter(({ call }) => isHere(call))
        .flatMap(({ call, steps }) =>
          steps.map((step) =>
            isHere(step.node) ? step : { ...step, node: call.expression.name },
          ),
        );
      const distinct = new Map(
        [...steps.filter(({ node }) => isHere(node)), ...own].map((step) => [
          `${step.node.pos} ${step.text}`,
          step,
        ]),
      );
      for (const { node, text } of distinct.values())
        context.report({
          loc: context.sourceCode.getLocFromIndex(node.getStart()),
          messageId: 'step',
          data: { step: text },
        });
    },
  }),
};

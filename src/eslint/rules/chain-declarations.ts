import type { Rule } from 'eslint';
import { fileAnalysisOf } from '../analysis/for-rule.js';
import {
  lossesOf,
  subjectsIn,
  type Subject,
} from '../inference/lost-declarations.js';
import { joinDeclaration, joinReader } from '../fixes/join.js';
import { report } from '../fixes/pending.js';
import type { Source } from '../syntax/source.js';

function check(subject: Subject, context: Rule.RuleContext): void {
  const source = context.sourceCode;
  const isMigrating =
    (context.options[0] as { migrate?: boolean } | undefined)?.migrate === true;
  const [lost, [reader, ...otherReaders]] = lossesOf(
    subject,
    fileAnalysisOf(context),
    isMigrating,
  );
  if (!reader) return;
  const joins = [
    subject.variable &&
      joinDeclaration(
        subject.variable,
        subject.chains,
        lost,
        source,
        isMigrating,
      ),
    otherReaders.length > 0 && !isMigrating
      ? undefined
      : joinReader(reader, subject.chains, lost, source),
  ];
  for (const chain of lost) {
    report(context, {
      node: chain.holder,
      messageId: 'lost',
      data: { name: subject.name },
      fix: joins.find((join) => join?.[0].includes(chain))?.[1] ?? null,
    });
  }
}

export const chainDeclarations: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Require declarations to be chained when later code needs their types',
    },
    fixable: 'code',
    schema: [
      {
        type: 'object',
        properties: { migrate: { type: 'boolean' } },
        additionalProperties: false,
      },
    ],
    messages: {
      lost: 'This statement throws away the type of what it declares, which "{{name}}" needs later: chain the calls, and keep the result.',
    },
  },
  create: (context) => ({
    'Program:exit'() {
      for (const subject of subjectsIn(
        context.sourceCode as Source,
        fileAnalysisOf(context),
      ))
        check(subject, context);
    },
  }),
};

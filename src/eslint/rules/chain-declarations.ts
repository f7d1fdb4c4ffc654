import type { Rule } from 'eslint';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import { fileAnalysisOf, migrationAnalysisOf } from '../context/analysis.js';
import {
  isDroppedDeclaration,
  lossesOf,
  subjectsIn,
  type Subject,
} from '../fixes/lost-declarations.js';
import { joinDeclaration, joinReader } from '../fixes/join.js';
import { sharedFix } from '../fixes/shared-fix.js';
import { report } from '../fixes/pending.js';
import { isInMockedPackage } from '../../analysis/commander/mocks.js';
import type { Source } from '../../analysis/syntax/source.js';
import type { ExactRule } from '../rule.js';

function check(
  subject: Subject,
  context: Rule.RuleContext,
  analysis: Analysis,
  isMigrating: boolean,
): void {
  const [lost, readers] = lossesOf(subject, analysis, isMigrating);
  if (lost.length === 0) return;
  const joining = {
    chains: subject.chains,
    lost: new Set(lost),
    source: context.sourceCode,
    analysis,
    isMigrating,
  };
  const joins = [
    subject.variable && joinDeclaration(subject.variable, joining),
    ...(isMigrating || readers.length === 1 ? readers : []).map((reader) =>
      joinReader(reader, joining),
    ),
  ];
  const fixes = new Map(
    joins.toReversed().flatMap((join) => {
      const fix = join && sharedFix(join[1], context.sourceCode);
      return join?.[0].map((chain) => [chain, fix] as const) ?? [];
    }),
  );
  for (const chain of lost) {
    report(context, {
      node: chain.holder,
      messageId: 'lost',
      data: { name: subject.name },
      fix: fixes.get(chain) ?? null,
    });
  }
}

export const chainDeclarations: ExactRule = {
  config: 'recommended',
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
  create(context) {
    let dropsDeclaration = false;
    return {
      ExpressionStatement: (statement) =>
        void (dropsDeclaration ||= isDroppedDeclaration(statement)),
      'Program:exit'() {
        if (!dropsDeclaration) return;
        const isMigrating =
          (context.options[0] as { migrate?: boolean } | undefined)?.migrate ===
          true;
        if (isMigrating && isInMockedPackage(context)) return;
        const analysis = (isMigrating ? migrationAnalysisOf : fileAnalysisOf)(
          context,
        );
        for (const subject of subjectsIn(
          context.sourceCode as Source,
          analysis,
        ))
          check(subject, context, analysis, isMigrating);
      },
    };
  },
};

import type { Rule } from 'eslint';
import { groupedBy } from '../../shared/grouped.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import { projectAnalysisOf } from '../context/analysis.js';
import { identityOf } from '../../analysis/project/typed-nodes.js';
import type { Node } from '../../analysis/syntax/nodes.js';
import {
  remembered,
  sourceOf,
  type Source,
} from '../../analysis/syntax/source.js';

export interface Problem {
  node: Node;
  messageId: string;
  data?: Record<string, string>;
}

/** A rule that finds its problems once for a project, and reports each in its own file. */
export function reportingAcrossFiles(
  find: (analysis: Analysis) => Problem[],
): Rule.RuleModule['create'] {
  const problemsIn = remembered((analysis: Analysis) =>
    groupedBy(find(analysis), ({ node }) => identityOf(sourceOf(node))),
  );
  return (context) => ({
    'Program:exit'() {
      const byFile = problemsIn(projectAnalysisOf(context));
      const own = byFile.get(identityOf(context.sourceCode as Source)) ?? [];
      for (const { node, ...problem } of own)
        if (node.loc) context.report({ ...problem, loc: node.loc });
    },
  });
}

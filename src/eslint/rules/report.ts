import type { Rule } from 'eslint';
import type { Analysis } from '../analysis/analysis.js';
import { projectAnalysisOf } from '../analysis/analysis.js';
import { isSameFile } from '../project/typed-project.js';
import type { Node } from '../syntax/nodes.js';
import { remembered, sourceOf, type Source } from '../syntax/source.js';

export interface Problem {
  node: Node;
  messageId: string;
  data?: Record<string, string>;
}

/** A rule that finds its problems once for a project, and reports each in its own file. */
export function reportingAcrossFiles(
  find: (analysis: Analysis) => Problem[],
): Rule.RuleModule['create'] {
  const problemsIn = remembered(find);
  return (context) => ({
    'Program:exit'() {
      for (const { node, ...problem } of problemsIn(
        projectAnalysisOf(context),
      )) {
        if (
          node.loc &&
          isSameFile(sourceOf(node), context.sourceCode as Source)
        )
          context.report({ ...problem, loc: node.loc });
      }
    },
  });
}

// The analysis that a rule gets. Each is made once, and shared by all the rules.
import type { Rule } from 'eslint';
import { withNeighbours } from '../../analysis/project/neighbours.js';
import { oneFile } from '../../analysis/project/one-file.js';
import type { Project } from '../../analysis/project/project.js';
import { typedProjectOf } from '../../analysis/project/typed-project.js';
import {
  register,
  remembered,
  type Source,
} from '../../analysis/syntax/source.js';
import { Analysis } from '../../analysis/commands/find-commands.js';

export const analyse = remembered((project: Project) => new Analysis(project));
const projectOfFile = remembered(oneFile);

/** The analysis of the linted file alone, whose nodes are the rule's own. */
export const fileAnalysisOf = ({ sourceCode }: Rule.RuleContext): Analysis =>
  analyse(projectOfFile(register(sourceCode as Source)));

/** The analysis of the whole project where there is type information, and else of the file. */
export function projectAnalysisOf(context: Rule.RuleContext): Analysis {
  const project = typedProjectOf(context);
  return project ? analyse(project) : fileAnalysisOf(context);
}

const forMigration = new WeakMap<object, Analysis>();

/** The analysis of the linted file, which also looks into what that imports. */
export function migrationAnalysisOf(context: Rule.RuleContext): Analysis {
  const analysis =
    forMigration.get(context.sourceCode) ??
    new Analysis(withNeighbours(context));
  forMigration.set(context.sourceCode, analysis);
  return analysis;
}

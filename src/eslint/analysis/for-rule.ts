// The analysis that a rule gets. Each is made once, and shared by all the rules.
import type { Rule } from 'eslint';
import { oneFile } from '../project/one-file.js';
import type { Project } from '../project/project.js';
import { typedProjectOf } from '../project/typed-project.js';
import { register, remembered, type Source } from '../syntax/source.js';
import { Analysis } from './find-commands.js';

const analyse = remembered((project: Project) => new Analysis(project));
const projectOfFile = remembered(oneFile);

/** The analysis of the linted file alone, whose nodes are the rule's own. */
export const fileAnalysisOf = ({ sourceCode }: Rule.RuleContext): Analysis =>
  analyse(projectOfFile(register(sourceCode as Source)));

/** The analysis of the whole project where there is type information, and else of the file. */
export function projectAnalysisOf(context: Rule.RuleContext): Analysis {
  const project = typedProjectOf(context);
  return project ? analyse(project) : fileAnalysisOf(context);
}

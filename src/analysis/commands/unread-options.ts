// The options that exist only to be read, and that nothing reads.
import { flagsOf } from '../../shared/commands.js';
import { mayHaveEffects } from '../commander/parsers.js';
import type { ChainCall, Node } from '../syntax/nodes.js';
import { readsOf, resolve, variableOf } from '../syntax/scopes.js';
import { remembered } from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import { optionUseIn, type DeclaredOption } from './option-use.js';
import { soughtFlagsOf } from './raw-arguments.js';
import { canJudge } from './sight.js';

const plainMethods = new Set([
  'argParser',
  'choices',
  'conflicts',
  'default',
  'env',
  'helpGroup',
  'makeOptionMandatory',
  'preset',
]);

/** In `.option('-d <d>', '', push, defines)`, the code may read `defines` in place of the option. */
const collectsIntoVariable = ({ args: [, , , start] }: ChainCall): boolean =>
  !!start &&
  /^(?:Array|Object|New)Expression$/.test(resolve(start).type) &&
  readsOf(variableOf(start)).length > 1;

/** Colour libraries look for these in `process.argv`. */
const colourFlag = /^--(?:no-)?colou?rs?$/;

/** False for an option that is of use even if nothing reads it, as with `implies`, or that help does not show. */
const existsToBeRead = (
  { chainCall, declaration, option }: DeclaredOption,
  analysis: Analysis,
): boolean =>
  declaration.isComplete &&
  declaration.chainCalls.every(({ method }) => plainMethods.has(method)) &&
  !collectsIntoVariable(chainCall) &&
  !colourFlag.test(option.long ?? '') &&
  !mayHaveEffects(declaration.parser, analysis.project) &&
  !flagsOf(option).some((flag) => soughtFlagsOf(analysis).has(flag));

/** By the node of its flags. */
export const unreadOptionsIn = remembered(
  (analysis: Analysis): Map<Node, DeclaredOption> => {
    // An option that a helper adds to several commands is in use if any of them reads it.
    const verdicts = new Map<Node, DeclaredOption | undefined>();
    const { declared: byCommand, read } = optionUseIn(analysis);
    for (const [facts, options] of byCommand) {
      const isJudged = options.length > 0 && canJudge(facts, analysis);
      for (const declared of options) {
        const { usage } = declared.declaration;
        const isUnread =
          isJudged && !read.mayHave(facts, declared.option.attributeName());
        if (!isUnread || !verdicts.has(usage))
          verdicts.set(usage, isUnread ? declared : undefined);
      }
    }
    return new Map(
      [...verdicts].filter(
        (entry): entry is [Node, DeclaredOption] =>
          !!entry[1] && existsToBeRead(entry[1], analysis),
      ),
    );
  },
);

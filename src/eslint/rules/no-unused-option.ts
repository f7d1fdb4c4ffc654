import { flagsOf } from '../../shared/commands.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import {
  actionMethods,
  declaresExecutable,
} from '../../analysis/commander/methods.js';
import type { CommandFacts } from '../../analysis/flow/command-facts.js';
import {
  exposedBy,
  optionUseIn,
  type DeclaredOption,
} from '../../analysis/commands/option-use.js';
import {
  forwardsArguments,
  soughtFlagsOf,
} from '../../analysis/commands/raw-arguments.js';
import { withDescendants } from '../../analysis/commands/relatives.js';
import { mayHaveEffects } from '../../analysis/commander/parsers.js';
import type { ChainCall, Node } from '../../analysis/syntax/nodes.js';
import { readsOf, resolve, variableOf } from '../../analysis/syntax/scopes.js';
import { isSharedOutOfSight } from '../../analysis/commands/shared-program.js';
import {
  reportingAcrossFiles,
  type Problem,
} from '../visitors/across-files.js';
import type { ExactRule } from '../rule.js';

/** Whether a subcommand runs in code that cannot be seen. */
function hasUnseenChild(facts: CommandFacts, analysis: Analysis): boolean {
  return (
    facts
      .ownCalls(['addCommand'])
      .some((chainCall) => analysis.attachedBy(chainCall).length === 0) ||
    facts
      .ownCalls(['command'])
      .some((chainCall) => declaresExecutable(chainCall))
  );
}

/** Whether this is a top command whose options other files, which are not in sight, may read. */
function isRootForOthers(facts: CommandFacts, analysis: Analysis): boolean {
  if (facts.origin === 'shared') return isSharedOutOfSight(facts, analysis);
  const looksLikeRoot =
    facts.children.size > 0 ||
    facts.ownCalls(['version', 'parse', 'parseAsync']).length > 0 ||
    facts.chainCalls.some(
      ({ chainCall: { receiver } }) =>
        receiver.type === 'Identifier' && receiver.name === 'program',
    );
  return (facts.isHandedOn || facts.origin === 'received') && looksLikeRoot;
}

/** Whether all the code that could read the command's options is in sight. */
function canJudge(facts: CommandFacts, analysis: Analysis): boolean {
  const tree = withDescendants(facts);
  const hasAction = (each: CommandFacts): boolean =>
    each.countCalls(actionMethods) > 0;
  const isReadHere =
    optionUseIn(analysis).read.hasAny(facts) &&
    !facts.isHandedOn &&
    facts.origin !== 'received';
  return (
    !isRootForOthers(facts, analysis) &&
    !forwardsArguments(facts) &&
    !tree.some(
      (each) =>
        hasUnseenChild(each, analysis) || (each !== facts && each.isHandedOn),
    ) &&
    tree.every(
      (each) =>
        each.children.size > 0 ||
        hasAction(each) ||
        (each === facts && isReadHere),
    )
  );
}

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

function unusedOptionsIn(analysis: Analysis): Problem[] {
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
  return [...verdicts].flatMap(([node, declared]) =>
    declared && existsToBeRead(declared, analysis)
      ? {
          node,
          messageId: 'unused',
          data: {
            flags: declared.option.flags,
            key: declared.option.attributeName(),
          },
        }
      : [],
  );
}

function uncheckedPlacesIn(analysis: Analysis): Problem[] {
  const { declared } = optionUseIn(analysis);
  return [...analysis.flow.escapesAt].flatMap(([node, values]) => {
    const groups = new Set(
      values.flatMap((value) => exposedBy(value, analysis)),
    );
    const { size } = new Set(
      [...groups].flat().filter((facts) => declared.get(facts)?.length),
    );
    const commands = `${size} command${size === 1 ? '' : 's'}`;
    return size > 0 ? { node, messageId: 'unchecked', data: { commands } } : [];
  });
}

const reportUnused = reportingAcrossFiles(unusedOptionsIn);
const reportBoth = reportingAcrossFiles((analysis) => [
  ...unusedOptionsIn(analysis),
  ...uncheckedPlacesIn(analysis),
]);

export const noUnusedOption: ExactRule = {
  config: 'recommended',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an option that shows in help but that nothing reads',
    },
    schema: [
      {
        type: 'object',
        properties: { reportUnchecked: { type: 'boolean' } },
        additionalProperties: false,
      },
    ],
    messages: {
      unused:
        '"{{flags}}" shows in help, but the action never reads "{{key}}": read it, or remove the option.',
      unchecked:
        'The options of {{commands}} go out of sight here, so they all count as read. If this code only watches, give it a statement of its own, under the line "// commander-exact: observes".',
    },
  },
  create: (context) =>
    ((context.options[0] as { reportUnchecked?: boolean } | undefined)
      ?.reportUnchecked
      ? reportBoth
      : reportUnused)(context),
};

// Where the analysis can tell whether an option is read, and where it loses sight of the options.
import {
  actionMethods,
  declaresExecutable,
  parseMethods,
} from '../commander/methods.js';
import type { CommandFacts } from '../flow/command-facts.js';
import type { Node } from '../syntax/nodes.js';
import type { Analysis } from './find-commands.js';
import { exposedBy, optionUseIn } from './option-use.js';
import { forwardsArguments } from './raw-arguments.js';
import { withDescendants } from './relatives.js';
import { isSharedOutOfSight } from './shared-program.js';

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
export function canJudge(facts: CommandFacts, analysis: Analysis): boolean {
  const tree = withDescendants(facts);
  const hasAction = (each: CommandFacts): boolean =>
    each.countCalls(actionMethods) > 0;
  const isReadHere =
    optionUseIn(analysis).read.hasAny(facts) &&
    !facts.isHandedOn &&
    facts.origin !== 'received' &&
    // Another package may be what gives it an action, and parses with it.
    (!analysis.project.isWhole ||
      facts.parents.size + facts.countCalls(parseMethods) > 0);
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

/** Each place where options escape, with the commands that have options to lose there. */
export function hidingPlacesIn(analysis: Analysis): [Node, CommandFacts[]][] {
  const { declared } = optionUseIn(analysis);
  return [...analysis.flow.escapesAt].flatMap(
    ([node, values]): [Node, CommandFacts[]][] => {
      const groups = new Set(
        values.flatMap((value) => exposedBy(value, analysis)),
      );
      const commands = [...new Set([...groups].flat())].filter(
        (facts) => declared.get(facts)?.length,
      );
      return commands.length > 0 ? [[node, commands]] : [];
    },
  );
}

// Gives an action's handler the options and the command, which come after the arguments.
import { actionMethods, argumentMethods } from '../commander/methods.js';
import { enter } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { optionsValue, type CommandValue, type Value } from '../flow/values.js';
import {
  ancestorsOf,
  functionAround,
  isLoop,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { parentOf } from '../syntax/source.js';
import { countArguments } from './declarations.js';

const isBranch = (node: Node): boolean =>
  isLoop(node) ||
  /^(?:IfStatement|SwitchCase|ConditionalExpression|LogicalExpression)$/.test(
    node.type,
  );

/** Whether the argument is in no branch, loop, callback or method that the action is outside of. */
function runsOnceWithAction(argument: ChainCall, action: ChainCall): boolean {
  const around = new Set(ancestorsOf(action.call));
  const own = ancestorsOf(argument.call).filter((node) => !around.has(node));
  const fn = functionAround(argument.call);
  // A callback may be called any number of times, and so may a method.
  const holder = fn && own.includes(fn) ? parentOf(fn) : undefined;
  const isRepeatable =
    holder?.type === 'CallExpression' ||
    (holder?.type === 'MethodDefinition' && holder.kind !== 'constructor');
  return !own.some(isBranch) && !isRepeatable;
}

/** How many parameters precede the options, if the syntax tells. */
export function optionsPosition(
  { facts, reach }: Pick<CommandValue, 'facts' | 'reach'>,
  action: ChainCall,
): number | undefined {
  // With several actions, there is no telling which of them an argument belongs to.
  const isMixed =
    facts.countCalls(actionMethods) > 1 &&
    facts.countCalls(argumentMethods) > 0 &&
    (facts.mayBeSeveral || facts.escapes.length > 0);
  if (isMixed) return undefined;
  const declared = facts.ownCalls(argumentMethods);
  if (
    reach !== 'self' ||
    !declared.every((chainCall) => runsOnceWithAction(chainCall, action))
  )
    return undefined;
  const position = [
    ...(facts.madeBy ? [facts.madeBy.chainCall] : []),
    ...declared,
  ].reduce((sum, each) => sum + (countArguments(each) ?? NaN), 0);
  return Number.isNaN(position) ? undefined : position;
}

/** How many arguments a method that is out of sight is taken to have declared, at most. */
const mostUnseenArguments = 3;

export function enterAction(
  flow: Flow,
  command: CommandValue,
  chainCall: ChainCall,
): void {
  const [handler] = chainCall.args;
  if (!handler) return;
  const { origin, hasUnseenDeclarations } = command.facts;
  const isMerged = chainCall.method === 'actionMerged';
  const first = isMerged ? 0 : optionsPosition(command, chainCall);
  if (first === undefined) {
    flow.escape(command);
    return enter(flow, handler, [], { self: command });
  }
  const options = {
    ...optionsValue(command, isMerged),
    isOnlyOptions: !isMerged && !hasUnseenDeclarations && origin !== 'received',
  };
  const last =
    first + (hasUnseenDeclarations && !isMerged ? mostUnseenArguments : 0);
  for (let position = first; position <= last; position++) {
    const values: Value[] = [];
    values[position] = options;
    values[position + 1] = command;
    enter(flow, handler, values, { self: command });
  }
}

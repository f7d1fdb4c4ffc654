// Gives an action's handler the options and the command, which come after the arguments.
import { actionMethods, argumentMethods } from '../commander/methods.js';
import { enter } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import { optionsValue, type CommandValue, type Value } from '../flow/values.js';
import {
  ancestorsOf,
  functionAround,
  isLoop,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { textOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';

const countWords = (usage: string | undefined): number =>
  usage?.trim().split(/ +/).length ?? NaN;

const isBranch = (node: Node): boolean =>
  isLoop(node) ||
  /^(?:IfStatement|SwitchCase|ConditionalExpression|LogicalExpression)$/.test(
    node.type,
  );

/** Whether the argument is declared exactly once wherever the action is. */
function goesWith(argument: Link, action: Link): boolean {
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
function optionsPosition(
  { model, reach }: CommandValue,
  action: Link,
): number | undefined {
  // With several actions, there is no telling which of them an argument belongs to.
  const isMixed =
    model.countLinks(actionMethods) > 1 &&
    model.countLinks(argumentMethods) > 0 &&
    (model.mayBeSeveral || model.escapes.length > 0);
  if (isMixed) return undefined;
  const declared = model.ownLinks(argumentMethods);
  if (reach !== 'self' || !declared.every((link) => goesWith(link, action)))
    return undefined;
  const position = declared.reduce(
    (sum, { method, args }) =>
      sum + (method === 'arguments' ? countWords(textOf(args[0])) : 1),
    model.madeBy ? wordsInName(model.madeBy.link) - 1 : 0,
  );
  return Number.isNaN(position) ? undefined : position;
}

/**
 * The words in a subcommand's usage. In `.command(`${name} <file>`)`, `name` is taken to be one
 * word.
 */
function wordsInName({ args: [usage] }: Link): number {
  return usage?.type === 'TemplateLiteral' &&
    /^[^ ]*$/.test(usage.quasis[0]?.value.raw ?? '') &&
    usage.expressions.length === 1
    ? countWords(usage.quasis.map(({ value }) => value.raw).join('name'))
    : countWords(textOf(usage));
}

/** How many arguments a method that is out of sight is taken to have declared, at most. */
const mostUnseenArguments = 3;

export function enterAction(
  flow: Flow,
  command: CommandValue,
  link: Link,
): void {
  const [handler] = link.args;
  if (!handler) return;
  const { origin, hasUnseenDeclarations } = command.model;
  const isMerged = link.method === 'actionMerged';
  const first = isMerged ? 0 : optionsPosition(command, link);
  if (first === undefined) {
    flow.escape(command);
    return enter(flow, handler, [], { self: command });
  }
  const options = {
    ...optionsValue(command, isMerged),
    isPure: !isMerged && !hasUnseenDeclarations && origin !== 'received',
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

import {
  ancestorsOf,
  functionAround,
  isLoop,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { textOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import { argumentMethods } from './methods.js';
import { ownLinks, type CommandValue } from './model.js';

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
export function optionsPosition(
  { model, reach }: CommandValue,
  action: Link,
): number | undefined {
  const declared = ownLinks(model, argumentMethods);
  if (reach !== 'self' || !declared.every((link) => goesWith(link, action)))
    return undefined;
  const position = declared.reduce(
    (sum, { method, args }) =>
      sum + (method === 'arguments' ? countWords(textOf(args[0])) : 1),
    model.madeBy ? wordsInName(model.madeBy) - 1 : 0,
  );
  return Number.isNaN(position) ? undefined : position;
}

/** A name that is filled into a template is taken for one word. */
function wordsInName({ args: [usage] }: Link): number {
  return usage?.type === 'TemplateLiteral' &&
    /^[^ ]*$/.test(usage.quasis[0]?.value.raw ?? '') &&
    usage.expressions.length === 1
    ? countWords(usage.quasis.map(({ value }) => value.raw).join('name'))
    : countWords(textOf(usage));
}

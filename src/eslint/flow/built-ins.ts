// JavaScript's own functions, whose code is out of sight but known.
import { keyOf, withWrappers, type Link, type Node } from '../syntax/nodes.js';
import { variableOf } from '../syntax/scopes.js';
import { parentOf, remembered } from '../syntax/source.js';
import type { Uses } from '../project/project.js';
import { enter } from './calls.js';
import type { Flow } from './flow.js';
import type { Frame, Receiver } from './frames.js';
import {
  holding,
  impure,
  isList,
  isOfAnyCommand,
  listOf,
  type Container,
  type Value,
} from './values.js';

const visiting =
  /^(?:forEach|map|flatMap|filter|find(?:Last)?(?:Index)?|some|every)$/;
const sorting = /^(?:sort|toSorted)$/;
const givingOne = /^(?:find|findLast|at|pop|shift)$/;
const givingSome = /^(?:filter|slice|concat|reverse|toReversed|values)$/;
const adding = /^(?:push|unshift)$/;
const searching = /^(?:includes|indexOf|has)$/;

export function callListMethod(
  flow: Flow,
  { method, call, args: [callback] }: Link,
  list: Container,
  frame: Frame | undefined,
): void {
  const item = list.content;
  const run = (values: (Value | undefined)[], receiver: Receiver): void =>
    callback && enter(flow, callback, values, { outer: frame, receiver });
  if (method === 'reduce')
    return run([undefined, item], (result) => flow.escape(result));
  if (method === 'map' || method === 'flatMap')
    return run([item], (result) => {
      const isFlattened = method === 'flatMap' && isList(result);
      flow.follow(call, isFlattened ? result : listOf(result), frame);
    });
  if (visiting.test(method)) run([item], () => {});
  if (sorting.test(method)) run([item, item], () => {});
  if (givingOne.test(method)) flow.follow(call, item, frame);
  else if (sorting.test(method) || givingSome.test(method))
    flow.follow(call, list, frame);
  else if (![visiting, adding, searching].some((each) => each.test(method)))
    flow.escape(list);
}

function memberAfter(node: Node): string | undefined {
  const user = parentOf(withWrappers(node));
  return user.type === 'MemberExpression' ? keyOf(user) : undefined;
}

/** Else each command that is pushed onto a list would visit the pushes of all the others. */
const withoutAdditions = remembered(({ nodes, isComplete }: Uses): Uses => ({
  nodes: nodes.filter((node) => !adding.test(memberAfter(node) ?? '')),
  isComplete,
}));

/** Follows a value that is given to a built-in function. Returns false if the call is of another. */
export function passToBuiltIn(
  flow: Flow,
  { method, receiver, call }: Link,
  value: Value,
  frame: Frame | undefined,
): boolean {
  const variable = variableOf(receiver);
  if (adding.test(method) && variable?.defs[0]?.type === 'Variable') {
    const uses = withoutAdditions(flow.uses.ofName(receiver));
    flow.followUses(uses, listOf(impure(value)), frame);
    return true;
  }
  if (searching.test(method) && value.kind === 'command') return true;
  if (variable || receiver.type !== 'Identifier') return false;
  switch (`${receiver.name}.${method}`) {
    case 'Array.isArray':
      return true;
    case 'Array.from':
      if (!isList(value) || call.arguments.length > 1) return false;
      flow.follow(call, value, frame);
      return true;
    // Code that serves every command, such as telemetry, lists the names and uses no value.
    case 'Object.keys':
      return isOfAnyCommand(value) || memberAfter(call) === 'length';
    case 'Object.entries':
    case 'Object.values': {
      if (!isOfAnyCommand(value)) return false;
      const one = { ...value, isOneValue: true };
      flow.follow(
        call,
        listOf(method === 'values' ? one : holding('1', one)),
        frame,
      );
      return true;
    }
    default:
      return false;
  }
}

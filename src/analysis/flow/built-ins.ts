// JavaScript's own functions, whose code is out of sight but known.
import type * as ES from 'estree';
import {
  asChainCall,
  keyOf,
  callAfter,
  withWrappers,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { resolve, textOf, variableOf } from '../syntax/scopes.js';
import { parentOf, remembered, textAt } from '../syntax/source.js';
import type { Uses } from '../project/project.js';
import { enter, resultAt } from './calls.js';
import type { Flow } from './flow.js';
import type { Frame, Receiver } from './frames.js';
import { readKey } from './members.js';
import {
  holding,
  mayBeOther,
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
  { method, call, args: [callback] }: ChainCall,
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
  else if (method === 'entries')
    flow.follow(call, listOf(holding('1', item)), frame);
  else if (sorting.test(method) || givingSome.test(method))
    flow.follow(call, list, frame);
  else if (![visiting, adding, searching].some((each) => each.test(method)))
    flow.escape(list);
}

/** An asynchronous function returns a promise, which is followed as if it were the value. */
export function callPromiseMethod(
  flow: Flow,
  { method, call, args: [callback] }: ChainCall,
  value: Value,
  frame: Frame | undefined,
): void {
  if (method !== 'then' || !callback)
    flow.follow(call, mayBeOther(value), frame);
  else enter(flow, callback, [value], resultAt(flow, call, frame));
}

function memberAfter(node: Node): string | undefined {
  const user = parentOf(withWrappers(node));
  return user.type === 'MemberExpression' ? keyOf(user) : undefined;
}

/** Without this, each command that is pushed would visit every other `push` on its array. */
const withoutAdditions = remembered(({ nodes, isComplete }: Uses): Uses => ({
  nodes: nodes.filter((node) => !adding.test(memberAfter(node) ?? '')),
  isComplete,
}));

/** Follows a value that is given to a built-in function. Returns false if the call is of another. */
export function passToBuiltIn(
  flow: Flow,
  call: ES.CallExpression,
  argument: Node,
  value: Value,
  frame: Frame | undefined,
): boolean {
  if (
    call.type === 'NewExpression' &&
    textAt(call.callee) === 'Set' &&
    isList(value)
  ) {
    flow.follow(call, value, frame);
    return true;
  }
  const chainCall = asChainCall(call);
  if (!chainCall) return false;
  const { method, receiver, args } = chainCall;
  // Nothing can get a key back out of a weak collection.
  if (
    /^new Weak(?:Map|Set)\b/.test(textAt(resolve(receiver))) &&
    value.kind === 'command' &&
    argument === args[0]
  )
    return true;
  const variable = variableOf(receiver);
  if (adding.test(method) && variable?.defs[0]?.type === 'Variable') {
    const uses = withoutAdditions(flow.uses.ofName(receiver));
    flow.followUses(uses, listOf(mayBeOther(value)), frame);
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
    // In a hook for all commands, `Object.keys(options)` is taken to be logging, and reads no option.
    case 'Object.keys': {
      const search = callAfter(call);
      if (!isOfAnyCommand(value)) return false;
      if (search && searching.test(search.method))
        readKey(flow, value, textOf(search.args[0]), search.call);
      return true;
    }
    case 'Object.hasOwn':
      readKey(flow, mayBeOther(value), textOf(args[1]), args[1] ?? call);
      return true;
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

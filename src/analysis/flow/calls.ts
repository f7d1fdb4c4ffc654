// A value goes into a function as an argument or as `this`, and comes out as a result.
import type * as ES from 'estree';

import {
  asChainCall,
  callOf,
  isKey,
  ownNodesOf,
  parametersOf,
  resultsOf,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { parentOf, remembered, textAt } from '../syntax/source.js';
import { bind } from './bindings.js';
import { passToBuiltIn } from './built-ins.js';
import { calleesOf, forwardingCallsOf, keepsCallbacks } from './callees.js';
import type { Flow } from './flow.js';
import { Frame, type Receiver } from './frames.js';
import { isDeadEnd } from './next-step.js';
import {
  contentOf,
  mayBeOther,
  listOf,
  withOptions,
  type Value,
} from './values.js';

const deepestCall = 16;

interface Entry {
  /** The frame of the code that makes the call. */
  outer?: Frame | undefined;
  /** What gets the result. There is none where unseen code calls, as Commander calls a hook. */
  receiver?: Receiver | undefined;
  call?: ES.CallExpression | undefined;
  /** The value of `this`. */
  self?: Value;
}

export const resultAt = (
  flow: Flow,
  call: Node,
  outer: Frame | undefined,
): Entry => ({
  outer,
  receiver: (result) => flow.follow(call, result, outer),
});

export function pass(
  flow: Flow,
  call: ES.CallExpression,
  argument: Node,
  value: Value,
  frame: Frame | undefined,
): void {
  const chainCall = asChainCall(call);
  if (
    chainCall &&
    value.kind === 'command' &&
    flow.members.takes(value, chainCall)
  )
    return;
  if (passToBuiltIn(flow, call, argument, value, frame)) return;
  const index = call.arguments.indexOf(argument as ES.Expression);
  const isShifted =
    index === -1 ||
    call.arguments.slice(0, index).some(({ type }) => type === 'SpreadElement');
  if (isShifted) return flow.escape(value);
  const entry = resultAt(flow, call, frame);
  if (index === 0 && chainCall?.method === 'bind')
    return enter(flow, chainCall.receiver, [], { self: value });
  if (index === 0 && chainCall?.method === 'call')
    return enter(flow, chainCall.receiver, [], { ...entry, self: value });
  const isUnseen = !calleesOf(flow, call.callee, frame);
  const content = contentOf(value);
  // Unseen code may add keys, as `Object.assign(options, config)` does.
  if (
    isUnseen &&
    content.kind === 'options' &&
    !/^(?:console|JSON)\./.test(textAt(call.callee))
  )
    content.facts.writes.push({ key: undefined, reach: content.reach });
  if (isUnseen && flow.project.declaredResultOf(call) === index)
    flow.follow(call, value, frame);
  const values: (Value | undefined)[] = [];
  values[index] = value;
  enter(flow, call.callee, values, { ...entry, call });
}

/** Calls the functions that `callee` stands for, with these values for their parameters. */
export function enter(
  flow: Flow,
  callee: Node,
  values: (Value | undefined)[],
  { self, ...entry }: Entry = {},
): void {
  const callees = calleesOf(flow, callee, entry.outer);
  const given = [...values, self].filter((value) => value !== undefined);
  if (!callees) return given.forEach((value) => flow.escape(value));
  if (given.some((value) => contentOf(value).kind === 'options'))
    flow.entries.add(callee);
  for (const [fn, outer] of callees) {
    if (!given.every((value) => flow.pay(fn, value))) return;
    const hasOwnThis = self && fn.type !== 'ArrowFunctionExpression';
    enterFunction(flow, fn, values, {
      ...entry,
      outer,
      ...(hasOwnThis && { self }),
    });
  }
}

export function enterFunction(
  flow: Flow,
  fn: FunctionNode,
  values: (Value | undefined)[],
  { outer, receiver, self, call }: Entry,
): void {
  // Options that are returned to unseen code escape. A command is handed on only if that code did not pass it in.
  const toUnseenCaller: Receiver = (result) => {
    const content = contentOf(result);
    const hasIt = [...values, self].some(
      (value) => value && contentOf(value).facts === content.facts,
    );
    if (content.kind === 'options' || !hasIt) flow.handOn(result);
  };
  const open = outer?.of(fn);
  const frame = (open ?? new Frame(fn, outer, call)).sendTo(
    receiver ?? toUnseenCaller,
  );
  const isLost =
    frame.depth > deepestCall || (!!open && !keepsCallbacks(fn, call));
  if (self && isLost) flow.escape(self);
  else if (self) bindThis(flow, fn, self, frame);
  const parameters = parametersOf(fn);
  const rest = parameters.findIndex(({ type }) => type === 'RestElement');
  const forwarding =
    rest === -1 || isLost || open
      ? undefined
      : forwardingCallsOf(parameters[rest] as ES.RestElement);
  for (const next of forwarding ?? [])
    enter(flow, next.callee, values.slice(rest), resultAt(flow, next, frame));
  values.forEach((value, index) => {
    const parameter = parameters[index];
    if (!value || (forwarding && index >= rest)) return;
    if (isLost || seesAllArguments(fn) || (rest !== -1 && index >= rest))
      flow.escape(value);
    else if (parameter)
      bind(
        flow,
        parameter,
        withOptions(value, ({ through }) => ({ through: [...through, fn] })),
        frame,
      );
  });
}

const seesAllArguments = remembered((fn: FunctionNode): boolean =>
  ownNodesOf(fn).some(
    (node) =>
      node.type === 'Identifier' &&
      (node.name === 'eval' ||
        (node.name === 'arguments' &&
          fn.type !== 'ArrowFunctionExpression' &&
          !isKey(node))),
  ),
);

const mentionsOfThis = remembered((owner: Node): Node[] =>
  ownNodesOf(owner).filter(
    (node) =>
      node.type === 'ThisExpression' ||
      (node.type === 'Super' && parentOf(node).type === 'MemberExpression'),
  ),
);

/** Gives the value to `this` in a function or a class field. */
export function bindThis(
  flow: Flow,
  owner: Node,
  value: Value,
  frame?: Frame,
): void {
  flow.followUses(
    { nodes: mentionsOfThis(owner), isComplete: true },
    value,
    frame,
  );
}

const resultCountOf = remembered((fn: FunctionNode) => resultsOf(fn).length);

export function giveBack(
  flow: Flow,
  fn: FunctionNode | undefined,
  result: Value,
  frame: Frame | undefined,
): void {
  if (!fn) return flow.escape(result);
  const value = resultCountOf(fn) > 1 ? mayBeOther(result) : result;
  const entered = frame?.of(fn);
  if (entered) return entered.give(value);

  // The value did not come in by a call: it was made here, or read from a field. Any call may get it.
  const { nodes, isComplete } = flow.uses.ofDefinition(fn);
  if (!isComplete) flow.handOn(value);
  if (nodes.length > 1 && value.kind === 'command')
    value.facts.mayBeSeveral = true;
  const isGetter =
    (parentOf(fn) as Partial<ES.MethodDefinition>).kind === 'get';
  for (const use of nodes) {
    if (!flow.pay(use, value)) return;
    const call = isGetter ? use : callOf(use);
    const user = parentOf(withWrappers(use));
    const method = asChainCall(user)?.method;
    if (call) flow.follow(call, value);
    else if (method === 'map') flow.follow(user, listOf(value));
    else if (method !== 'forEach' && !isDeadEnd(user)) flow.handOn(value);
  }
}

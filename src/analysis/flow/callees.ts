// Which functions a call runs, where that depends on how the code was entered: for a callback
// that was passed in, and for a handler that a wrapper such as `withErrors(handler)` returns.
import type * as ES from 'estree';
import { functionsOf } from '../project/callees.js';
import {
  callOf,
  parametersOf,
  resultsOf,
  unwrap,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import {
  definitionOf,
  readsOf,
  resolve,
  variableOf,
} from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import type { Flow } from './flow.js';
import { Frame } from './frames.js';

/** A function, and the frame of the code that it was written in. */
export type Callee = [fn: FunctionNode, outer: Frame | undefined];

const mostWrappers = 5;

/** `undefined` if one of them is out of sight. */
export function calleesOf(
  flow: Flow,
  expression: Node,
  frame: Frame | undefined,
  depth = 0,
): Callee[] | undefined {
  const functions = functionsOf(expression, flow.project);
  if (functions) return functions.map((fn) => [fn, frame]);
  if (depth > mostWrappers) return undefined;
  const node = resolve(expression);
  if (node.type === 'CallExpression') {
    const [wrapper, other] = functionsOf(node.callee, flow.project) ?? [];
    const [result, otherResult] =
      wrapper && !other && !wrapper.async ? resultsOf(wrapper) : [];
    return wrapper && result && !otherResult
      ? calleesOf(flow, result, new Frame(wrapper, frame, node), depth + 1)
      : undefined;
  }
  const definition = definitionOf(variableOf(node));
  const entered =
    definition?.type === 'Parameter'
      ? frame?.of(definition.node as FunctionNode)
      : undefined;
  const given = entered?.call?.arguments ?? [];
  const argument =
    entered &&
    given[parametersOf(entered.fn).indexOf(definition?.name as ES.Pattern)];
  return argument && !given.some(({ type }) => type === 'SpreadElement')
    ? calleesOf(flow, argument, entered.outer, depth + 1)
    : undefined;
}

/** Whether a recursive call passes on the callbacks that the function was first given. */
export const keepsCallbacks = (
  fn: FunctionNode,
  call: ES.CallExpression | undefined,
): boolean =>
  parametersOf(fn).every((parameter, index) => {
    const variable = variableOf(parameter);
    const given = call?.arguments[index];
    return (
      !readsOf(variable).some(callOf) ||
      (!!given && variableOf(unwrap(given)) === variable)
    );
  });

/** The calls in `(...all) => handler(...all)`, if the rest parameter has no other use. */
export function forwardingCallsOf(
  rest: ES.RestElement,
): ES.CallExpression[] | undefined {
  const variable = variableOf(rest.argument);
  const calls = readsOf(variable).map((read) => {
    const spread = parentOf(withWrappers(read));
    const call = parentOf(spread);
    return spread.type === 'SpreadElement' &&
      call.type === 'CallExpression' &&
      call.arguments[0] === spread
      ? call
      : undefined;
  });
  return variable &&
    calls.length > 0 &&
    calls.every((call) => call !== undefined)
    ? calls
    : undefined;
}

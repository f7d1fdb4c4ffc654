// A factory makes a command and returns it unfinished, as in `base('build').action(…)`.
// Each call of it counts as a command of its own. Otherwise one action that prints its options would hide
// the unused options of all the others.
import { actionMethods } from '../commander/methods.js';
import type { Flow } from '../flow/flow.js';
import { Frame } from '../flow/frames.js';
import {
  callOf,
  functionAround,
  callsAfter,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';

const deepestFactory = 3;

interface Fate {
  getsAction: boolean;
  isReturned: boolean;
}

/** What the code right around an expression does with it, through a chain, a helper or a variable. */
function fateOf(expression: Node, mayTakeName = true): Fate {
  const chainCalls = callsAfter(expression);
  const stop = chainCalls.findIndex(({ method }) => method === 'command');
  const own = stop === -1 ? chainCalls : chainCalls.slice(0, stop);
  const getsAction = own.some(({ method }) => actionMethods.has(method));
  if (getsAction || stop !== -1) return { getsAction, isReturned: false };
  const holder = parentOf(withWrappers(chainCalls.at(-1)?.call ?? expression));
  if (holder.type === 'CallExpression' && holder.callee.type === 'Identifier')
    return fateOf(holder, mayTakeName);
  const fates =
    holder.type === 'VariableDeclarator' && mayTakeName
      ? readsOf(variableOf(holder.id)).map((read) => fateOf(read, false))
      : [];
  return {
    getsAction: fates.some((fate) => fate.getsAction),
    isReturned:
      /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(holder.type) ||
      fates.some((fate) => fate.isReturned),
  };
}

/** Factories with the calls of them, innermost first. A call that is out of sight is `undefined`. */
type Route = [factory: FunctionNode, call: Node | undefined][];

/** The ways in which the expression's value is returned, if any of them ends in an action. */
function routesOf(
  expression: Node,
  flow: Flow,
  depth: number,
): Route[] | undefined {
  const { getsAction, isReturned } = fateOf(expression);
  const fn = functionAround(expression);
  if (getsAction || !isReturned || !fn || depth === deepestFactory)
    return getsAction ? [[]] : undefined;
  const { nodes, isComplete } = flow.uses.ofDefinition(fn);
  const routes: Route[] = [];
  let isFinishedByCaller = false;
  for (const use of nodes) {
    const call = callOf(use);
    if (!call || !flow.allowances.payForFactoryCall(call)) return undefined;
    const further = routesOf(call, flow, depth + 1);
    isFinishedByCaller ||= !!further;
    for (const route of further ?? [[]]) routes.push([[fn, call], ...route]);
  }
  if (!isComplete) routes.push([[fn, undefined]]);
  return isFinishedByCaller ? routes : undefined;
}

/** A frame for each call that gets the command made here, or just `undefined` if this is no factory. */
export function framesOfCallers(
  maker: Node,
  flow: Flow,
): (Frame | undefined)[] {
  return (routesOf(maker, flow, 0) ?? [[]]).map((route) =>
    route.reduceRight<Frame | undefined>(
      (outer, [fn, call]) =>
        new Frame(fn, outer).sendTo((result) =>
          call ? flow.follow(call, result, outer) : flow.handOn(result),
        ),
      undefined,
    ),
  );
}

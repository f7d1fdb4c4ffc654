// Finds the statements whose declarations later code needs, and cannot see in a type.
import type { Scope } from 'eslint';
import type * as ES from 'estree';
import { groupedBy } from '../../shared/grouped.js';
import {
  ancestorsOf,
  annotationOf,
  asChainCall,
  chainBefore,
  classOfThis,
  hasCast,
  isFunction,
  isLoop,
  callsAfter,
  ownNodesOf,
  parametersOf,
  thisOwnerOf,
  type ChainCall,
  functionAround,
  keyOf,
  resultAnnotationOf,
  type Node,
} from '../../analysis/syntax/nodes.js';
import {
  isExported,
  readsOf,
  resolve,
  textOf,
  variableOf,
  variablesOf,
} from '../../analysis/syntax/scopes.js';
import {
  nodesOf,
  parentOf,
  type Source,
} from '../../analysis/syntax/source.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import { readDeclaration } from '../../analysis/commands/declarations.js';
import {
  optsMethods,
  actionMethods,
  argumentMethods,
  isDeclaration,
  makerMethods,
  optionMethods,
  returnsReceiver,
} from '../../analysis/commander/methods.js';

/** A chain of calls that starts at a variable or at `this`. */
export interface Chain {
  root: Node;
  chainCalls: ChainCall[];
  /** The node that holds the chain's last call. */
  holder: Node;
}

/** All the chains that start at one variable, or at `this` in one method. */
export interface Subject {
  name: string;
  variable?: Scope.Variable;
  chains: Chain[];
}

function chainAt(root: Node): Chain {
  const chainCalls = callsAfter(root);
  return {
    root,
    chainCalls,
    holder: parentOf(chainCalls.at(-1)?.call ?? root),
  };
}

/** `new Command<[], Options>()` and `: Command<[], Options>` state the types by hand. */
function hasStatedType({ defs: [definition] }: Scope.Variable): boolean {
  if (definition?.type !== 'Variable' && definition?.type !== 'Parameter')
    return false;
  const init =
    definition.type === 'Variable' ? definition.node.init : undefined;
  const nodes = [
    annotationOf(definition.name)?.typeAnnotation,
    init && chainBefore(resolve(init))[0],
  ];
  return nodes.some(
    (node) => (node as { typeArguments?: unknown } | undefined)?.typeArguments,
  );
}

/** In a `createCommand` with no result type, a chained variable's type would depend on itself. */
function decidesOwnClass({ identifiers: [name] }: Scope.Variable): boolean {
  const fn = name && functionAround(name);
  const method = fn && parentOf(fn);
  return (
    method?.type === 'MethodDefinition' &&
    makerMethods.has(keyOf(method) ?? '') &&
    !resultAnnotationOf(method.value)
  );
}

/** A quick test that spares most files the analysis. */
export function isDroppedDeclaration({
  expression,
}: ES.ExpressionStatement): boolean {
  const [, chainCalls] = chainBefore(
    expression.type === 'AwaitExpression' ? expression.argument : expression,
  );
  return callsOnSubject({ chainCalls }).some(isDeclaration);
}

export function subjectsIn(source: Source, analysis: Analysis): Subject[] {
  if (analysis.flow.commandsAt.size === 0) return [];
  const named = variablesOf(source)
    .filter(
      (variable) =>
        readsOf(variable).some((read) => analysis.isCommand(read)) &&
        !hasStatedType(variable) &&
        !decidesOwnClass(variable),
    )
    .map((variable) => ({
      name: variable.name,
      variable,
      chains: readsOf(variable).map(chainAt),
    }));
  const byOwner = groupedBy(
    nodesOf(source)
      .filter(
        (node) =>
          node.type === 'ThisExpression' &&
          analysis.isCommand(node) &&
          !(classOfThis(node) as { superTypeArguments?: unknown } | undefined)
            ?.superTypeArguments,
      )
      .map(chainAt),
    ({ root }) => thisOwnerOf(root),
  );
  const inOrder = (chains: Chain[]): Chain[] =>
    chains.sort((one, other) => positionOf(one) - positionOf(other));
  return [
    ...named,
    ...[...byOwner.values()].map((chains) => ({
      name: 'this',
      chains: inOrder(chains),
    })),
  ];
}

const positionOf = ({ root }: Chain): number => root.range?.[0] ?? 0;

/**
 * The calls on this command, up to and including one such as `.command()` that returns something
 * else.
 */
function callsOnSubject({
  chainCalls,
}: Pick<Chain, 'chainCalls'>): ChainCall[] {
  const last = chainCalls.findIndex((chainCall) => !returnsReceiver(chainCall));
  return last === -1 ? chainCalls : chainCalls.slice(0, last + 1);
}

const has = (chain: Chain, methods: Set<string>): boolean =>
  callsOnSubject(chain).some(({ method }) => methods.has(method));

/** Whether the call needs the options' inferred type. `opts<T>()` and `opts() as T` do not. */
const readsOptions = ({ method, call }: ChainCall): boolean =>
  optsMethods.has(method) &&
  !(call as { typeArguments?: unknown }).typeArguments &&
  !hasCast(call);

function readsInHook({ method, args: [, listener] }: ChainCall): boolean {
  const fn = method === 'hook' && listener ? resolve(listener) : undefined;
  const [hooked] = fn && isFunction(fn) ? parametersOf(fn) : [];
  return (
    !!hooked &&
    !annotationOf(hooked) &&
    readsOf(variableOf(hooked)).some((read) =>
      callsAfter(read).some(readsOptions),
    )
  );
}

function readsParameters({ method, args: [handler] }: ChainCall): boolean {
  if (!actionMethods.has(method) || !handler) return false;
  const fn = resolve(handler);
  if (!isFunction(fn) || parametersOf(fn).length > 0) return true;
  const isInferred = fn.type === 'FunctionExpression' && fn.params.length === 0;
  return (
    isInferred &&
    ownNodesOf(fn).some(
      (node) =>
        node.type === 'ThisExpression' && callsAfter(node).some(readsOptions),
    )
  );
}

/** Whether the chain hands the command on, as a function's result. */
const isReturned = (chain: Chain): boolean =>
  chain.holder.type === 'ReturnStatement' &&
  chain.chainCalls.every(returnsReceiver);

const mayNeedTypes = (chain: Chain): boolean =>
  isReturned(chain) ||
  callsOnSubject(chain).some(
    (chainCall) =>
      readsOptions(chainCall) ||
      readsInHook(chainCall) ||
      readsParameters(chainCall) ||
      chainCall.method === 'getOptionValue',
  );

function needs(reader: Chain, statement: Chain, isMigrating: boolean): boolean {
  if (reader === statement) return false;
  const isLater = positionOf(reader) > positionOf(statement);
  // A function may run after any statement, and a hook runs after all of them.
  const runsLater =
    isLater || functionAround(reader.root) !== functionAround(statement.root);
  const declaresOptions = has(statement, optionMethods);
  const isSelfContained = has(statement, actionMethods);
  return (
    (isMigrating && isLater && isReturned(reader)) ||
    callsOnSubject(reader).some(
      (chainCall) =>
        (declaresOptions &&
          ((runsLater &&
            (readsOptions(chainCall) ||
              (isMigrating && chainCall.method === 'getOptionValue'))) ||
            readsInHook(chainCall))) ||
        (isLater && !isSelfContained && readsParameters(chainCall)),
    )
  );
}

function isDiscarded({ holder }: Chain): boolean {
  const isPassedUp =
    holder.type === 'AwaitExpression' || holder.type === 'ChainExpression';
  return (
    (isPassedUp ? parentOf(holder) : holder).type === 'ExpressionStatement'
  );
}

/** Flags that are built in a loop or a callback would give no type, even in a chain. */
function isBuiltInLoop(chain: Chain, analysis: Analysis): boolean {
  const repeats = ancestorsOf(chain.root).some(
    (node) =>
      isLoop(node) ||
      (isFunction(node) &&
        asChainCall(parentOf(node))?.method.match(/^(?:forEach|map)$/)),
  );
  const isLiteral = (chainCall: ChainCall): boolean =>
    textOf(readDeclaration(chainCall, analysis)?.usage ?? chainCall.args[0]) !==
    undefined;
  return (
    repeats && !callsOnSubject(chain).filter(isDeclaration).some(isLiteral)
  );
}

/** The statements that declare something, and drop the result. */
const droppedDeclarationsOf = ({ chains }: Subject): Chain[] =>
  chains.filter(
    (chain) =>
      isDiscarded(chain) &&
      (has(chain, optionMethods) || has(chain, argumentMethods)),
  );

/** The statements whose types are lost, and the chains that need them. */
export function lossesOf(
  subject: Subject,
  analysis: Analysis,
  isMigrating: boolean,
): [lost: Chain[], readers: Chain[]] {
  const chains = subject.chains.filter(mayNeedTypes);
  const isReadElsewhere =
    isMigrating && !!subject.variable && isExported(subject.variable);
  const lost = droppedDeclarationsOf(subject).filter(
    (chain) =>
      !isBuiltInLoop(chain, analysis) &&
      ((isReadElsewhere && !has(chain, actionMethods)) ||
        chains.some((reader) => needs(reader, chain, isMigrating))),
  );
  return [
    lost,
    chains.filter((each) =>
      lost.some((chain) => needs(each, chain, isMigrating)),
    ),
  ];
}

import type { Rule, Scope, SourceCode } from 'eslint';
import { commandsIn } from './commands.js';
import { chainAt, joinDeclaration, joinReader, type Chain } from './join.js';
import {
  actionMethods,
  argumentMethods,
  optionMethods,
  returnsReceiver,
} from './methods.js';
import {
  ancestorsOf,
  isFunction,
  parametersOf,
  parentOf,
  readsOf,
  resolve,
  withWrappers,
  type Link,
  type Node,
} from './syntax.js';

/** The calls up to and including the first that leaves this command. */
function ownLinks({ links }: Chain): Link[] {
  const last = links.findIndex((link) => !returnsReceiver(link));
  return last === -1 ? links : links.slice(0, last + 1);
}

const has = (chain: Chain, methods: Set<string>): boolean =>
  ownLinks(chain).some(({ method }) => methods.has(method));

/** A type argument or a cast supplies the type by hand. */
const readsOptions = ({ method, call }: Link): boolean =>
  (method === 'opts' || method === 'optsWithGlobals') &&
  !(call as { typeArguments?: unknown }).typeArguments &&
  !/^TS(?:AsExpression|TypeAssertion)$/.test(withWrappers(call).type);

function readsParameters(
  { method, args: [handler] }: Link,
  source: SourceCode,
): boolean {
  if (!actionMethods.has(method) || !handler) return false;
  const fn = resolve(handler, source);
  return !isFunction(fn) || parametersOf(fn).length > 0;
}

const functionOf = (node: Node): Node | undefined =>
  ancestorsOf(node).find(isFunction);

function needs(reader: Chain, statement: Chain, source: SourceCode): boolean {
  const isLater =
    (reader.root.range?.[0] ?? 0) > (statement.root.range?.[0] ?? 0) ||
    (functionOf(reader.root) !== undefined &&
      functionOf(statement.root) === undefined);
  const declaresOptions = has(statement, optionMethods);
  const isSelfContained = has(statement, actionMethods);
  return (
    isLater &&
    ownLinks(reader).some(
      (link) =>
        (declaresOptions && readsOptions(link)) ||
        (!isSelfContained && readsParameters(link, source)),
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

function check(variable: Scope.Variable, context: Rule.RuleContext): void {
  const source = context.sourceCode;
  const uses = readsOf(variable);
  if (
    !uses[0] ||
    !commandsIn(source).of(uses[0]) ||
    hasDeclaredType(variable, source)
  )
    return;
  const chains = uses.map(chainAt);
  const declaring = chains.filter(
    (chain) =>
      isDiscarded(chain) &&
      (has(chain, optionMethods) || has(chain, argumentMethods)),
  );
  const lost = declaring.filter((chain) =>
    chains.some((reader) => needs(reader, chain, source)),
  );
  const [reader, secondReader] = chains.filter((each) =>
    lost.some((chain) => needs(each, chain, source)),
  );
  if (!reader) return;

  const joins = [
    joinDeclaration(variable, chains, lost, source),
    secondReader ? undefined : joinReader(reader, chains, lost, source),
  ];
  for (const chain of lost) {
    context.report({
      node: chain.holder,
      messageId: 'lost',
      data: { name: variable.name },
      fix: joins.find((join) => join?.[0].includes(chain))?.[1] ?? null,
    });
  }
}

/** `new Command<[], Options>()` and `: Command<[], Options>` state the types by hand. */
function hasDeclaredType(
  { defs: [definition] }: Scope.Variable,
  source: SourceCode,
): boolean {
  if (definition?.type !== 'Variable' && definition?.type !== 'Parameter')
    return false;
  const annotation = (
    definition.name as { typeAnnotation?: { typeAnnotation?: unknown } }
  ).typeAnnotation?.typeAnnotation;
  let start =
    definition.type === 'Variable' && definition.node.init
      ? resolve(definition.node.init, source)
      : undefined;
  while (
    start?.type === 'CallExpression' &&
    start.callee.type === 'MemberExpression'
  )
    start = start.callee.object;
  return [annotation, start].some(
    (node) => (node as { typeArguments?: unknown } | undefined)?.typeArguments,
  );
}

export const chainDeclarations: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Require declarations to be chained when later code needs their types',
    },
    fixable: 'code',
    schema: [],
    messages: {
      lost: 'This statement throws away the type of what it declares, which "{{name}}" needs later: chain the calls, and keep the result.',
    },
  },
  create: (context) => ({
    'Program:exit'() {
      for (const scope of context.sourceCode.scopeManager.scopes) {
        for (const variable of scope.variables) check(variable, context);
      }
    },
  }),
};

import type { Rule } from 'eslint';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import { fileAnalysisOf } from '../context/analysis.js';
import {
  optionOf,
  readDeclaration,
  readObject,
  type Declaration,
} from '../../analysis/commands/declarations.js';
import {
  usageMethods,
  objectMethods,
  optionMethods,
} from '../../analysis/commander/methods.js';
import {
  ancestorsOf,
  isFunction,
  keyOf,
  parametersOf,
  unwrap,
  withWrappers,
  type FunctionNode,
  type ChainCall,
  type Node,
} from '../../analysis/syntax/nodes.js';
import { resolve, variableOf } from '../../analysis/syntax/scopes.js';
import { parentOf } from '../../analysis/syntax/source.js';
import { visitingCalls } from '../visitors/calls.js';
import type { ExactRule } from '../rule.js';

function isParseInt(parser: Node): boolean {
  const node = resolve(parser);
  const isGlobal = (name: Node, ...names: string[]): boolean =>
    name.type === 'Identifier' &&
    names.includes(name.name) &&
    !variableOf(name);
  return node.type === 'MemberExpression'
    ? keyOf(node) === 'parseInt' &&
        isGlobal(node.object, 'Number', 'globalThis')
    : isGlobal(node, 'parseInt');
}

function checkRadix(parser: Node | undefined, context: Rule.RuleContext): void {
  if (!parser || !isParseInt(parser)) return;
  const name = context.sourceCode.getText(unwrap(parser));
  const text = name === 'value' ? 'text' : 'value';
  context.report({
    node: parser,
    messageId: 'radix',
    suggest: [
      {
        messageId: 'passRadix',
        fix: (fixer) =>
          fixer.replaceText(parser, `(${text}) => ${name}(${text}, 10)`),
      },
    ],
  });
}

function throwsOnUndefined(name: Node): boolean {
  const node = withWrappers(name);
  const parent = parentOf(node);
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node && !parent.optional;
    case 'SpreadElement':
      return parentOf(parent).type !== 'ObjectExpression';
    case 'ForOfStatement':
      return parent.right === node;
    default:
      return false;
  }
}

/** The use of `previous` that throws if it is `undefined`, unless the parser may test for that. */
function unguardedUse(fn: FunctionNode): Node | undefined {
  const previous = parametersOf(fn)[1];
  if (previous?.type === 'ArrayPattern' || previous?.type === 'ObjectPattern')
    return previous;
  const uses =
    (previous &&
      variableOf(previous)?.references.map(
        ({ identifier }) => identifier as Node,
      )) ??
    [];
  const isResult = (use: Node): boolean =>
    /^(?:ReturnStatement|SequenceExpression)$/.test(
      parentOf(withWrappers(use)).type,
    );
  if (!uses.every((use) => throwsOnUndefined(use) || isResult(use)))
    return undefined;
  // Inside an `if` or a `try`, the code may know by other means that `previous` is set.
  const alwaysRuns = (use: Node): boolean => {
    const ancestors = ancestorsOf(use);
    const inside = ancestors.slice(0, ancestors.indexOf(fn));
    return inside.every((node, index) => {
      const child = inside[index - 1] ?? use;
      if (node.type === 'IfStatement' || node.type === 'ConditionalExpression')
        return node.test === child;
      if (node.type === 'LogicalExpression') return node.left === child;
      return (
        node.type !== 'TryStatement' &&
        node.type !== 'SwitchCase' &&
        !isFunction(node)
      );
    });
  };
  return uses.find((use) => throwsOnUndefined(use) && alwaysRuns(use));
}

/** A value may also come from `setOptionValue`, or from an option with the same key. */
function mayBeSetOtherwise(
  chainCall: ChainCall,
  declaration: Declaration,
  analysis: Analysis,
): boolean {
  const key = optionOf(declaration, analysis)?.attributeName();
  const startsKey = (other: ChainCall): boolean => {
    const rival =
      other.call !== chainCall.call && readDeclaration(other, analysis);
    return (
      !!rival &&
      optionOf(rival, analysis)?.attributeName() === key &&
      (rival.mayHaveDefault || rival.parser !== undefined)
    );
  };
  return analysis
    .commandsAt(chainCall.receiver)
    .some(
      (facts) =>
        facts.writes.length > 0 ||
        (key !== undefined && facts.ownCalls(optionMethods).some(startsKey)),
    );
}

function checkCollector(
  chainCall: ChainCall,
  analysis: Analysis,
  context: Rule.RuleContext,
): void {
  const declaration = readDeclaration(chainCall, analysis);
  if (
    !declaration?.parser ||
    !declaration.isComplete ||
    declaration.mayHaveDefault
  )
    return;
  const fn = resolve(declaration.parser);
  if (
    isFunction(fn) &&
    unguardedUse(fn) &&
    !mayBeSetOtherwise(chainCall, declaration, analysis)
  ) {
    context.report({ node: declaration.parser, messageId: 'unguarded' });
  }
}

function mayBeUnsafe(parser: Node | undefined): boolean {
  const origin = parser && resolve(parser);
  return (
    !!origin &&
    (isFunction(origin) ? !!unguardedUse(origin) : isParseInt(origin))
  );
}

export const safeParser: ExactRule = {
  config: 'recommended',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow parsers that misuse their second parameter, the previous value',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      radix:
        'parseInt takes the default or the previous value as its radix, so "7" can become NaN: call it with a radix of 10.',
      passRadix: 'Call parseInt with a radix of 10.',
      unguarded:
        'This parser throws on first use, when the previous value is undefined: give a default, such as [].',
    },
  },
  create: (context) =>
    visitingCalls((chainCall) => {
      const { method, args, call, receiver } = chainCall;
      // Most declarations have no parser that could be at fault, and need no analysis.
      const isCandidate =
        method === 'argParser'
          ? mayBeUnsafe(args[0])
          : objectMethods.has(method) ||
            (usageMethods.has(method) && mayBeUnsafe(args[2]));
      if (!isCandidate) return;
      const analysis = fileAnalysisOf(context);
      if (method === 'argParser' && readObject(call, analysis))
        checkRadix(args[0], context);
      if (!analysis.isCommand(receiver)) return;
      if (usageMethods.has(method))
        checkRadix(readDeclaration(chainCall, analysis)?.parser, context);
      checkCollector(chainCall, analysis, context);
    }),
};

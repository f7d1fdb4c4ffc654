// The migration's last resort. Where a type cannot know a declaration, the code that reads it
// would get a compile error that is no bug. This switches the checking off there, as it was in
// plain Commander. `no-hiding-annotation` then reports the place, and undoes this when it can.
import type { Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { usageOfMaker } from '../analysis/declarations.js';
import type { Analysis } from '../analysis/find-commands.js';
import { migrationAnalysisOf } from '../analysis/for-rule.js';
import { actionMethods } from '../commander/methods.js';
import { hasPendingFixes } from '../fixes/pending.js';
import { annotationOfParameter, anyHandler } from '../inference/annotations.js';
import { gapsOf } from '../inference/gaps.js';
import {
  needsAnnotation,
  needsCast,
  needsTypeArgument,
  needsValueCast,
  typeArgumentFor,
} from '../inference/needs.js';
import { isChangedLater } from '../inference/option-objects.js';
import { isInMockedPackage } from '../project/mocks.js';
import {
  ancestorsOf,
  annotationOf,
  asLink,
  chainBefore,
  isFunction,
  parametersOf,
  type FunctionNode,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { variableOf } from '../syntax/scopes.js';
import { nodesOf, type Source } from '../syntax/source.js';

type Widening = [node: Node, fix: Rule.ReportFixer];

const annotating =
  (fn: FunctionNode, parameter: Node, source: SourceCode): Rule.ReportFixer =>
  (fixer) => {
    const name =
      parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    const lacksParentheses =
      source.getTokenAfter(name)?.value === '=>' && fn.params.length === 1;
    return lacksParentheses
      ? fixer.replaceText(name, `(${source.getText(name)}: any)`)
      : fixer.insertTextAfter(name, ': any');
  };

function wideningsOfAction(
  link: Link,
  analysis: Analysis,
  source: SourceCode,
): Widening[] {
  const [handler] = link.args;
  if (!handler || /^TS|^Spread/.test(handler.type)) return [];
  if (needsCast(link, handler, analysis)) {
    const [open, close] = /^(?:Identifier|(?:Member|Call)Expression)$/.test(
      handler.type,
    )
      ? ['', '']
      : ['(', ')'];
    return [
      [
        handler,
        (fixer) => [
          fixer.insertTextBefore(handler, open),
          fixer.insertTextAfter(handler, `${close} as ${anyHandler}`),
        ],
      ],
    ];
  }
  if (
    !isFunction(handler) ||
    gapsOf(link.receiver, analysis).start === 'unseenMethod'
  )
    return [];
  return parametersOf(handler).flatMap((parameter, index): Widening[] =>
    parameter.type !== 'RestElement' &&
    !annotationOfParameter(parameter) &&
    needsAnnotation(handler, index, link, analysis)
      ? [[parameter, annotating(handler, parameter, source)]]
      : [],
  );
}

/** `const option = new Option(…)` would keep its first type, whatever later statements do to it. */
function wideningsOfObject(
  { id, init }: ES.VariableDeclarator,
  analysis: Analysis,
  source: SourceCode,
): Widening[] {
  const [root] = init ? chainBefore(init) : [];
  const isStale =
    root?.type === 'NewExpression' &&
    usageOfMaker(root, analysis) &&
    !annotationOf(id) &&
    isChangedLater(variableOf(id));
  return isStale
    ? [
        [
          id,
          (fixer) =>
            fixer.insertTextAfter(id, `: ${source.getText(root.callee)}`),
        ],
      ]
    : [];
}

function wideningsAt(
  node: Node,
  analysis: Analysis,
  source: SourceCode,
): Widening[] {
  if (node.type === 'VariableDeclarator')
    return wideningsOfObject(node, analysis, source);
  const link = asLink(node);
  if (!link || !analysis.isCommand(link.receiver)) return [];
  if (actionMethods.has(link.method))
    return wideningsOfAction(link, analysis, source);
  if (link.method === 'getOptionValue') {
    const startsStatement = ancestorsOf(node).some(
      (each) =>
        each.type === 'ExpressionStatement' &&
        each.range?.[0] === node.range?.[0],
    );
    return needsValueCast(link, analysis) && !startsStatement
      ? [
          [
            node,
            (fixer) => [
              fixer.insertTextBefore(node, '('),
              fixer.insertTextAfter(node, ' as any)'),
            ],
          ],
        ]
      : [];
  }
  const isNeeded =
    /^opts(?:WithGlobals)?$/.test(link.method) &&
    !(node as { typeArguments?: unknown }).typeArguments &&
    needsTypeArgument(link, analysis);
  return isNeeded
    ? [
        [
          node,
          (fixer) =>
            fixer.insertTextAfter(
              link.call.callee,
              `<${typeArgumentFor(link)}>`,
            ),
        ],
      ]
    : [];
}

export const keepCompiling: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Switch the checking off where a type cannot know what is declared',
    },
    fixable: 'code',
    schema: [],
    messages: {
      gap: 'The type does not know all that is declared, so this would not compile: make the declarations in one chain, or state the type.',
    },
  },
  create: (context) => ({
    'Program:exit'() {
      const source = context.sourceCode;
      const isUnswapped = source.ast.body.some(
        (each) =>
          each.type === 'ImportDeclaration' &&
          each.source.value === 'commander' &&
          each.specifiers.length > 0,
      );
      if (
        !/\.[cm]?tsx?$/.test(context.filename) ||
        isUnswapped ||
        isInMockedPackage(context) ||
        hasPendingFixes(context)
      )
        return;
      const analysis = migrationAnalysisOf(context);
      const found = nodesOf(source as Source).flatMap((each) =>
        wideningsAt(each, analysis, source),
      );
      // A type argument waits for the rest: on a parameter that has become `any`, it is an error.
      const first = found.filter(([node]) => !asLink(node));
      for (const [node, fix] of first.length > 0 ? first : found)
        context.report({ node, messageId: 'gap', fix });
    },
  }),
};

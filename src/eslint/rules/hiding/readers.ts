// `any` and `OptionValues` where options are read: on a handler, on `opts<…>()` and in a cast.
import type { Rule } from 'eslint';
import type { Analysis } from '../../analysis/find-commands.js';
import { migrationAnalysisOf } from '../../analysis/for-rule.js';
import { exportOfType } from '../../commander/imports.js';
import { isDeclaration } from '../../commander/methods.js';
import { report } from '../../fixes/pending.js';
import { removal } from '../../fixes/remove.js';
import {
  annotationOfParameter,
  anyHandler,
  bareClassIn,
  switchesCheckingOff,
} from '../../inference/annotations.js';
import { gapsOf } from '../../inference/gaps.js';
import {
  needsAnnotation,
  needsCast,
  needsTypeArgument,
} from '../../inference/needs.js';
import {
  annotationOf,
  chainBefore,
  isFunction,
  parametersOf,
  type Annotation,
  type FunctionNode,
  type Link,
  type Node,
  type TypeNode,
} from '../../syntax/nodes.js';
import { resolve } from '../../syntax/scopes.js';
import { parentOf, textAt } from '../../syntax/source.js';

/**
 * Reports `this: Command`. There is no fix, since the inferred type would lack the options of a
 * parent that attaches the command later.
 */
function checkThis(fn: FunctionNode, context: Rule.RuleContext): void {
  const [first] = fn.params;
  const annotation =
    first?.type === 'Identifier' && first.name === 'this'
      ? annotationOf(first)
      : undefined;
  const readsOptions = /\bthis\.opts(?:WithGlobals)?\(/.test(
    context.sourceCode.getText(fn.body),
  );
  if (annotation && readsOptions && bareClassIn(annotation) === 'Command')
    report(context, { node: annotation, messageId: 'bareThis' });
}

const isInferable = ({ receiver }: Link, analysis: Analysis): boolean =>
  /^(?:made|this)$/.test(gapsOf(receiver, analysis).start);

/** Takes off the cast that `keep-compiling` has put on a handler. */
function checkCast(
  link: Link,
  cast: Annotation & { expression: Node },
  context: Rule.RuleContext,
): void {
  const analysis = migrationAnalysisOf(context);
  const canGo =
    isInferable(link, analysis) && !needsCast(link, cast.expression, analysis);
  report(context, {
    node: cast.typeAnnotation as Node,
    messageId: canGo ? 'parameter' : 'untypedCommand',
    fix: canGo
      ? (fixer) => fixer.replaceText(cast, textAt(cast.expression))
      : null,
  });
}

/**
 * Whether the chain is surely Commander's, though code out of sight has made or changed its
 * command.
 */
function looksLikeCommand(
  { receiver }: Link,
  type: TypeNode,
  analysis: Analysis,
): boolean {
  const [, links] = chainBefore(receiver);
  return (
    exportOfType(type) === 'OptionValues' ||
    links.some((link) => analysis.isCommand(link.receiver)) ||
    (links.some(isDeclaration) &&
      analysis.project.sources(/['"]commander/).length > 0)
  );
}

export function checkHandler(link: Link, context: Rule.RuleContext): void {
  const analysis = migrationAnalysisOf(context);
  const [handler] = link.args;
  if (!handler) return;
  const cast = annotationOf(handler) as Node | undefined;
  if (cast && textAt(cast) === anyHandler)
    return checkCast(
      link,
      handler as Annotation & { expression: Node },
      context,
    );
  const fn = resolve(handler);
  if (!isFunction(fn)) return;
  const isCommand = analysis.isCommand(link.receiver);
  if (isCommand) checkThis(fn, context);

  for (const [index, parameter] of parametersOf(fn).entries()) {
    const annotation = annotationOfParameter(parameter);
    if (!annotation || !switchesCheckingOff(annotation.typeAnnotation))
      continue;
    if (
      !isCommand &&
      !looksLikeCommand(link, annotation.typeAnnotation, analysis)
    )
      continue;
    const canGo =
      isInferable(link, analysis) &&
      !needsAnnotation(fn, index, link, analysis);
    const messageId =
      handler !== fn ? 'namedHandler' : canGo ? 'parameter' : 'untypedCommand';
    report(context, {
      node: annotation,
      messageId,
      fix:
        messageId === 'parameter'
          ? removal(annotation, context.sourceCode)
          : null,
    });
  }
}

export function checkTypeArgument(link: Link, context: Rule.RuleContext): void {
  const analysis = migrationAnalysisOf(context);
  const { typeArguments } = link.call as {
    typeArguments?: Annotation & { params: TypeNode[] };
  };
  const [type] = typeArguments?.params ?? [];
  if (
    !typeArguments ||
    !type ||
    !switchesCheckingOff(type) ||
    !analysis.isCommand(link.receiver)
  )
    return;
  const canGo =
    isInferable(link, analysis) && !needsTypeArgument(link, analysis);
  report(context, {
    node: typeArguments,
    messageId: canGo ? 'parameter' : 'untypedCommand',
    fix: canGo ? removal(typeArguments, context.sourceCode) : null,
  });
}

export function checkValueCast(
  { call, receiver }: Link,
  context: Rule.RuleContext,
): void {
  const type = annotationOf(parentOf(call)) as Node | undefined;
  if (
    type &&
    textAt(type) === 'any' &&
    migrationAnalysisOf(context).isCommand(receiver)
  )
    report(context, { node: type, messageId: 'untypedCommand' });
}

import type { AST, Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { readObject } from '../analysis/declarations.js';
import type { Analysis } from '../analysis/find-commands.js';
import { migrationAnalysisOf } from '../analysis/for-rule.js';
import { exportOfType, modules } from '../commander/imports.js';
import { actionMethods, isDeclaration } from '../commander/methods.js';
import { report } from '../fixes/pending.js';
import { removeImported, removeKeepingComments } from '../fixes/remove.js';
import {
  annotationOfParameter,
  anyHandler,
  bareClassIn,
  extendedParameter,
  isDeclaredInIsolation,
  isResultInIsolation,
  needsResultAnnotation,
  resultAnnotationOf,
  switchesCheckingOff,
} from '../inference/annotations.js';
import { gapsOf, isFullyTyped } from '../inference/gaps.js';
import {
  needsAnnotation,
  needsCast,
  needsTypeArgument,
} from '../inference/needs.js';
import {
  isChangedLater,
  isExactObject,
  isResultChangedLater,
} from '../inference/option-objects.js';
import { isInMockedPackage } from '../project/mocks.js';
import {
  annotationOf,
  asLink,
  chainBefore,
  isFunction,
  parametersOf,
  resultsOf,
  type Annotation,
  type FunctionNode,
  type Link,
  type Node,
  type TypeNode,
} from '../syntax/nodes.js';
import { definitionOf, resolve, variableOf } from '../syntax/scopes.js';
import { parentOf, textAt } from '../syntax/source.js';

const removal =
  (annotation: Annotation, source: SourceCode) =>
  (fixer: Rule.RuleFixer): Rule.Fix =>
    removeKeepingComments(fixer, annotation.range as [number, number], source);

/** It has no fix: a chain's type lacks the options of a parent that adds it later. */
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

function checkHandler(link: Link, context: Rule.RuleContext): void {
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

function checkTypeArgument(link: Link, context: Rule.RuleContext): void {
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

function checkValueCast(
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

/** Whether the value's own type says more than `name`, and leaves nothing out. */
const isWorthInferring = (
  value: Node,
  name: string,
  analysis: Analysis,
): boolean =>
  name === 'Command'
    ? isFullyTyped(value, analysis)
    : isExactObject(value, analysis);

function checkVariable(
  declarator: ES.VariableDeclarator,
  context: Rule.RuleContext,
): void {
  const { id, init } = declarator;
  const annotation = annotationOf(id);
  const name = bareClassIn(annotation);
  if (!annotation || !name || !init) return;
  const analysis = migrationAnalysisOf(context);
  if (
    name !== 'Command' &&
    isChangedLater(variableOf(id)) &&
    readObject(init, analysis)
  )
    return report(context, {
      node: annotation,
      messageId: 'changedLater',
      data: { name },
    });
  if (!definitionOf(variableOf(id)) || !isWorthInferring(init, name, analysis))
    return;
  const mustStay = isDeclaredInIsolation(declarator, id);
  report(context, {
    node: annotation,
    messageId: mustStay ? 'isolated' : 'bare',
    data: { name },
    fix: mustStay ? null : removal(annotation, context.sourceCode),
  });
}

function freeTypeName(source: SourceCode): string {
  let name = 'Cmd';
  for (
    let count = 2;
    source.scopeManager.scopes.some(
      ({ set, type }) => /module|global/.test(type) && set.has(name),
    );
    count++
  )
    name = `Cmd${count}`;
  return name;
}

function checkResult(fn: FunctionNode, context: Rule.RuleContext): void {
  const source = context.sourceCode;
  const returnType = resultAnnotationOf(fn);
  const name = bareClassIn(returnType);
  if (!returnType || !name || needsResultAnnotation(fn)) return;
  const analysis = migrationAnalysisOf(context);
  const [result, other] = resultsOf(fn);
  const parameter = extendedParameter(fn);
  if (
    !parameter &&
    (!result || other || !isWorthInferring(result, name, analysis))
  )
    return;
  if (name !== 'Command' && isResultChangedLater(fn, analysis)) return;
  if (isResultInIsolation(fn))
    return report(context, {
      node: returnType,
      messageId: 'isolated',
      data: { name },
    });
  const remove = removal(returnType, source);
  if (parameter) {
    const generic = freeTypeName(source);
    const opening = source.getTokenBefore(fn.params[0] as Node) as AST.Token;
    report(context, {
      node: returnType,
      messageId: 'helper',
      fix: (fixer) => [
        fixer.insertTextBeforeRange(
          opening.range,
          `<${generic} extends ${source.getText(parameter.typeAnnotation as Node)}>`,
        ),
        fixer.replaceText(parameter.typeAnnotation as Node, generic),
        remove(fixer),
      ],
    });
  } else {
    report(context, {
      node: returnType,
      messageId: 'bare',
      data: { name },
      fix: remove,
    });
  }
}

function checkImport(
  declaration: ES.ImportDeclaration,
  context: Rule.RuleContext,
): void {
  const source = context.sourceCode;
  if (!modules.has(String(declaration.source.value))) return;
  const unused = declaration.specifiers.filter((specifier) => {
    const { name } = specifier.local;
    const isAnnotation =
      specifier.type === 'ImportSpecifier' &&
      /^(?:Command|Option|Argument|OptionValues)$/.test(
        (specifier.imported as ES.Identifier).name,
      );
    const isInJsDoc = source
      .getAllComments()
      .some(({ value }) => value.includes(`{${name}`));
    return (
      isAnnotation &&
      !isInJsDoc &&
      source.getDeclaredVariables(specifier)[0]?.references.length === 0
    );
  });
  if (unused[0])
    report(context, {
      node: unused[0],
      messageId: 'unusedImport',
      fix: (fixer) => removeImported(fixer, unused, declaration, source),
    });
}

export const noHidingAnnotation: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow annotations that only hide the inferred types',
    },
    fixable: 'code',
    schema: [],
    messages: {
      parameter:
        'This annotation switches the checking off: remove it, and the type is inferred.',
      namedHandler:
        'This annotation switches the checking off: write the function inside .action(), or give it the type ActionOf<typeof command>, and remove the annotation.',
      untypedCommand:
        'This annotation switches the checking off, but the inferred type lacks something that the code uses: make the declarations in one chain, through generic helpers, and run this again, or state the type.',
      bareThis:
        'On a bare Command any key can be read: remove the parameter "this", and take the command\'s own options from the handler\'s parameter after the arguments.',
      bare: 'A bare {{name}} forgets what is declared: remove the annotation.',
      helper:
        "A bare Command forgets what the caller and this helper declare: make the helper generic, and remove the result's annotation.",
      changedLater:
        'A bare {{name}} forgets what is declared, but later code changes this one: make it in one chain, and run this again.',
      isolated:
        'A bare {{name}} forgets what is declared, but isolatedDeclarations needs an annotation here: state the type, as in Command<[], Options>, or leave it.',
      unusedImport: 'This import was only for an annotation: remove it.',
    },
  },
  create: (context) =>
    isInMockedPackage(context)
      ? {}
      : {
          'CallExpression:exit'(call: Node) {
            const link = asLink(call);
            if (link && actionMethods.has(link.method))
              checkHandler(link, context);
            else if (link?.method.startsWith('opts'))
              checkTypeArgument(link, context);
            else if (link?.method === 'getOptionValue')
              checkValueCast(link, context);
          },
          Program: () => void migrationAnalysisOf(context),
          VariableDeclarator: (node) => checkVariable(node, context),
          ':function': (fn: Node) => checkResult(fn as FunctionNode, context),
          ImportDeclaration: (node) => checkImport(node, context),
        },
};

import type { AST, Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import type { Analysis } from '../analysis/find-commands.js';
import { fileAnalysisOf } from '../analysis/for-rule.js';
import { readObject } from '../analysis/declarations.js';
import { exportOfType, modules } from '../commander/imports.js';
import { actionMethods, returnsReceiver } from '../commander/methods.js';
import { isFullyTyped } from '../inference/fully-typed.js';
import { removeImported, removeKeepingComments } from '../fixes/remove.js';
import {
  annotationOf,
  asLink,
  chainBefore,
  isFunction,
  parametersOf,
  resultsOf,
  unwrap,
  type Annotation,
  type FunctionNode,
  type Link,
  type Node,
  type TypeNode,
} from '../syntax/nodes.js';
import { definitionOf, resolve, variableOf } from '../syntax/scopes.js';
import { descendantsOf, parentOf } from '../syntax/source.js';

/** `any`, `OptionValues`, or that type spelt out. */
function switchesCheckingOff(type: TypeNode, source: SourceCode): boolean {
  const text = source.getText(type as Node).replace(/\s/g, '');
  return (
    /^(?:any|Record<string,any>|\{\[\w+:string\]:any[;,]?\})$/.test(text) ||
    exportOfType(type) === 'OptionValues'
  );
}

const bareClassIn = (annotation: Annotation | undefined): string | undefined =>
  annotation && !annotation.typeAnnotation.typeArguments
    ? /^(?:Command|Option|Argument)$/.exec(
        exportOfType(annotation.typeAnnotation) ?? '',
      )?.[0]
    : undefined;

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
    context.report({ node: annotation, messageId: 'bareThis' });
}

function checkHandler(
  { receiver, args: [handler] }: Link,
  analysis: Analysis,
  context: Rule.RuleContext,
): void {
  const fn = handler && resolve(handler);
  if (!fn || !isFunction(fn)) return;
  checkThis(fn, context);

  for (const parameter of parametersOf(fn)) {
    const annotation = annotationOf(
      parameter.type === 'AssignmentPattern' ? parameter.left : parameter,
    );
    if (
      !annotation ||
      !switchesCheckingOff(annotation.typeAnnotation, context.sourceCode)
    )
      continue;
    const messageId =
      unwrap(handler) !== fn
        ? 'namedHandler'
        : isFullyTyped(receiver, analysis)
          ? 'parameter'
          : 'untypedCommand';
    context.report({
      node: annotation,
      messageId,
      fix:
        messageId === 'parameter'
          ? removal(annotation, context.sourceCode)
          : null,
    });
  }
}

/** Whether the value's own type says more than `name`, and leaves nothing out. */
const isWorthInferring = (
  value: Node,
  name: string,
  analysis: Analysis,
): boolean =>
  name === 'Command'
    ? isFullyTyped(value, analysis)
    : !!readObject(value, analysis);

function checkVariable(
  { id, init }: ES.VariableDeclarator,
  context: Rule.RuleContext,
): void {
  const annotation = annotationOf(id);
  const name = bareClassIn(annotation);
  if (!annotation || !name || !init || !definitionOf(variableOf(id))) return;
  if (isWorthInferring(init, name, fileAnalysisOf(context)))
    context.report({
      node: annotation,
      messageId: 'bare',
      data: { name },
      fix: removal(annotation, context.sourceCode),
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

/** The parameter that a helper adds to and returns, if it is a bare `Command`. */
function extendedParameter(
  fn: FunctionNode,
  results: Node[],
): Annotation | undefined {
  const [first, ...others] = results.map(chainBefore);
  const definition = first && definitionOf(variableOf(first[0]));
  const isExtended =
    definition?.type === 'Parameter' &&
    definition.node === fn &&
    others.length === 0 &&
    first?.[1].every(returnsReceiver);
  const annotation = isExtended ? annotationOf(definition.name) : undefined;
  return bareClassIn(annotation) === 'Command' ? annotation : undefined;
}

function checkResult(fn: FunctionNode, context: Rule.RuleContext): void {
  const source = context.sourceCode;
  const { returnType, typeParameters } = fn as {
    returnType?: Annotation;
    typeParameters?: unknown;
  };
  const name = bareClassIn(returnType);
  const holder = parentOf(fn);
  // An override must stay as wide as what it replaces, and a recursive function needs its type.
  const own =
    fn.type === 'FunctionDeclaration'
      ? fn.id
      : holder.type === 'VariableDeclarator'
        ? holder.id
        : undefined;
  const isRecursive =
    own &&
    descendantsOf(fn.body).some((node) => variableOf(node) === variableOf(own));
  const isOverridable =
    holder.type === 'MethodDefinition' &&
    (holder as { accessibility?: string }).accessibility !== 'private';
  if (!returnType || !name || isRecursive || isOverridable) return;
  const results = resultsOf(fn);
  const parameter = typeParameters ? undefined : extendedParameter(fn, results);
  const remove = removal(returnType, source);
  if (parameter) {
    const generic = freeTypeName(source);
    const opening = source.getTokenBefore(fn.params[0] as Node) as AST.Token;
    context.report({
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
  } else if (
    results.length === 1 &&
    isWorthInferring(results[0] as Node, name, fileAnalysisOf(context))
  ) {
    context.report({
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
    context.report({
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
        "This annotation switches the checking off, and the command's type does not have all its declarations: make them in one chain, through generic helpers, and run this again.",
      bareThis:
        'On a bare Command any key can be read: remove the parameter "this", and take the command\'s own options from the handler\'s parameter after the arguments.',
      bare: 'A bare {{name}} forgets what is declared: remove the annotation.',
      helper:
        "A bare Command forgets what the caller and this helper declare: make the helper generic, and remove the result's annotation.",
      unusedImport: 'This import was only for an annotation: remove it.',
    },
  },
  create: (context) => ({
    'CallExpression:exit'(call: Node) {
      const link = asLink(call);
      if (
        link &&
        actionMethods.has(link.method) &&
        fileAnalysisOf(context).isCommand(link.receiver)
      )
        checkHandler(link, fileAnalysisOf(context), context);
    },
    Program: () => void fileAnalysisOf(context),
    VariableDeclarator: (node) => checkVariable(node, context),
    ':function': (fn: Node) => checkResult(fn as FunctionNode, context),
    ImportDeclaration: (node) => checkImport(node, context),
  }),
};

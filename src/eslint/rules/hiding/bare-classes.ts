// A bare `Command`, `Option` or `Argument` on a variable or on a function's result.
import type { AST, Rule, SourceCode } from 'eslint';
import type * as ES from 'estree';
import { readObject } from '../../analysis/declarations.js';
import type { Analysis } from '../../analysis/find-commands.js';
import { migrationAnalysisOf } from '../../analysis/for-rule.js';
import { report } from '../../fixes/pending.js';
import { removal } from '../../fixes/remove.js';
import {
  bareClassIn,
  extendedParameter,
  isDeclaredInIsolation,
  isResultInIsolation,
  needsResultAnnotation,
} from '../../inference/annotations.js';
import { isFullyTyped } from '../../inference/gaps.js';
import {
  isChangedLater,
  isExactObject,
  isResultChangedLater,
} from '../../inference/option-objects.js';
import {
  annotationOf,
  resultAnnotationOf,
  resultsOf,
  type FunctionNode,
  type Node,
} from '../../syntax/nodes.js';
import { definitionOf, variableOf } from '../../syntax/scopes.js';

/** Whether the value's own type says more than `name`, and leaves nothing out. */
const isWorthInferring = (
  value: Node,
  name: string,
  analysis: Analysis,
): boolean =>
  name === 'Command'
    ? isFullyTyped(value, analysis)
    : isExactObject(value, analysis);

export function checkVariable(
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

export function checkResult(fn: FunctionNode, context: Rule.RuleContext): void {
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

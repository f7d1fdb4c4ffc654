// Whether the type of an `Option` or an `Argument` tells the truth about it.
import type { Scope } from 'eslint';
import { readObject } from '../analysis/declarations.js';
import type { Analysis } from '../analysis/find-commands.js';
import { functionsOf } from '../project/callees.js';
import {
  annotationOf,
  asLink,
  callOf,
  chainBefore,
  linksAfter,
  resultAnnotationOf,
  resultsOf,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, reassignmentsOf, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import {
  isDeclaredInIsolation,
  isResultInIsolation,
  needsResultAnnotation,
} from './annotations.js';

const changingType =
  /^(?:argParser|choices|default|preset|makeOptionMandatory|implies|argOptional|argRequired)$/;

/**
 * Whether later code changes the object, as `option.argParser(Number);` does, which its type
 * cannot follow.
 */
export function isChangedLater(variable: Scope.Variable | undefined): boolean {
  if (!variable) return false;

  return (
    reassignmentsOf(variable).length > 0 ||
    readsOf(variable).some((read) => {
      const links = linksAfter(read);
      const user = parentOf(withWrappers(links.at(-1)?.call ?? read));
      const above = parentOf(user);
      if (links.some(({ method }) => changingType.test(method)))
        return user.type === 'ExpressionStatement';
      if (user.type === 'MemberExpression')
        return above.type === 'AssignmentExpression' && above.left === user;
      return (
        links.length === 0 &&
        user.type === 'CallExpression' &&
        above.type === 'ExpressionStatement' &&
        !/^(?:add(?:Option|Argument|HelpOption)|push|log)$/.test(
          asLink(user)?.method ?? '',
        )
      );
    })
  );
}

/** Takes the annotations that the migration removes for gone, since it may get to that file later. */
export function isExactObject(
  end: Node,
  analysis: Analysis,
  depth = 0,
): boolean {
  if (depth > 10 || !readObject(end, analysis)) return false;
  const [root] = chainBefore(end);
  if (root.type === 'CallExpression') {
    const [fn] = functionsOf(root.callee, analysis.project) ?? [];
    if (!fn) return true;
    const staysBare =
      resultAnnotationOf(fn) &&
      (isResultInIsolation(fn) || needsResultAnnotation(fn));
    return (
      !staysBare && isExactObject(resultsOf(fn)[0] as Node, analysis, depth + 1)
    );
  }
  const imported = analysis.project.definitionOf(root);
  const variable = variableOf(imported ?? root);
  const definition = variable?.defs[0];
  if (isChangedLater(variable) || isChangedLater(variableOf(root)))
    return false;
  if (definition?.type !== 'Variable' || !definition.node.init)
    return !imported || isExactObject(imported, analysis, depth + 1);
  const staysBare =
    annotationOf(definition.name) &&
    isDeclaredInIsolation(definition.node, definition.name);
  return !staysBare && isExactObject(definition.node.init, analysis, depth + 1);
}

/** Whether a caller keeps the function's result in a variable that it changes later. */
export const isResultChangedLater = (
  fn: FunctionNode,
  { flow }: Analysis,
): boolean =>
  flow.uses.ofDefinition(fn).nodes.some((use) => {
    const holder = parentOf(callOf(use) ?? use);
    return (
      holder.type === 'VariableDeclarator' &&
      isChangedLater(variableOf(holder.id))
    );
  });

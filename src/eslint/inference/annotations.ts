// Questions about the annotations that stand in the way of inference.
import { exportOfType } from '../commander/imports.js';
import { returnsReceiver } from '../commander/methods.js';
import { pathOf } from '../project/neighbours.js';
import { hasIsolatedDeclarations } from '../project/tsconfig.js';
import {
  annotationOf,
  chainBefore,
  functionAround,
  isMarkedPrivate,
  resultsOf,
  withWrappers,
  type Annotation,
  type FunctionNode,
  type Node,
  type TypeNode,
} from '../syntax/nodes.js';
import { definitionOf, variableOf } from '../syntax/scopes.js';
import { descendantsOf, parentOf, textAt } from '../syntax/source.js';

/** `any`, `OptionValues`, or that type spelt out. */
export function switchesCheckingOff(type: TypeNode): boolean {
  const text = textAt(type as Node).replace(/\s/g, '');
  return (
    /^(?:any|Record<string,any>|\{\[\w+:string\]:any[;,]?\})$/.test(text) ||
    exportOfType(type) === 'OptionValues'
  );
}

/** The type that the migration casts a handler to, where it cannot keep the checking on. */
export const anyHandler = '(this: any, ...args: any[]) => any';

export const annotationOfParameter = (
  parameter: Node,
): Annotation | undefined =>
  annotationOf(
    parameter.type === 'AssignmentPattern' ? parameter.left : parameter,
  );

export const bareClassIn = (
  annotation: Annotation | undefined,
): string | undefined =>
  annotation && !annotation.typeAnnotation.typeArguments
    ? /^(?:Command|Option|Argument)$/.exec(
        exportOfType(annotation.typeAnnotation) ?? '',
      )?.[0]
    : undefined;

function nameOf(fn: FunctionNode): Node | undefined {
  const holder = parentOf(withWrappers(fn));
  if (fn.type === 'FunctionDeclaration') return fn.id ?? undefined;
  return holder.type === 'VariableDeclarator' ? holder.id : undefined;
}

/** Under `isolatedDeclarations`, whatever a declaration file names must keep its annotation. */
export function isDeclaredInIsolation(
  owner: Node,
  name: Node | undefined,
): boolean {
  if (functionAround(owner) || !hasIsolatedDeclarations(pathOf(owner)))
    return false;
  if (!name) return !isMarkedPrivate(parentOf(owner));
  const statement =
    owner.type === 'FunctionDeclaration' ? owner : parentOf(parentOf(name));
  return [
    statement,
    ...(variableOf(name)?.references ?? []).map(
      ({ identifier }) => identifier as Node,
    ),
  ].some((node) =>
    /^Export|^TS(?:TypeQuery|ExportAssignment)$/.test(parentOf(node).type),
  );
}

export const isResultInIsolation = (fn: FunctionNode): boolean =>
  isDeclaredInIsolation(fn, nameOf(fn));

/** An override must stay as wide as what it replaces, and a recursive function needs its type. */
export function needsResultAnnotation(fn: FunctionNode): boolean {
  const holder = parentOf(fn);
  const name = nameOf(fn);
  const isRecursive =
    !!name &&
    descendantsOf(fn.body).some(
      (node) => variableOf(node) === variableOf(name),
    );
  return (
    isRecursive ||
    (holder.type === 'MethodDefinition' && !isMarkedPrivate(holder))
  );
}

/** The parameter that a helper adds to and returns, if it is a bare `Command`. */
export function extendedParameter(fn: FunctionNode): Annotation | undefined {
  const [first, ...others] = resultsOf(fn).map(chainBefore);
  const definition = first && definitionOf(variableOf(first[0]));
  const isExtended =
    !(fn as { typeParameters?: unknown }).typeParameters &&
    definition?.type === 'Parameter' &&
    definition.node === fn &&
    parentOf(definition.name) === fn &&
    others.length === 0 &&
    first?.[1].every(returnsReceiver);
  const annotation = isExtended ? annotationOf(definition.name) : undefined;
  return bareClassIn(annotation) === 'Command' ? annotation : undefined;
}

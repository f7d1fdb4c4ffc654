// Finds the methods that a program adds to every command.
import type * as ES from 'estree';
import {
  asChainCall,
  keyOf,
  resultAnnotationOf,
  unwrap,
  type Node,
} from '../syntax/nodes.js';
import { resolve } from '../syntax/scopes.js';
import { nodesOf, parentOf, type Source } from '../syntax/source.js';
import { exportOf } from './imports.js';

export interface AddedMethod {
  body?: Node;
  /** Whether `interface Command` declares that it returns `this`. */
  isFluent?: boolean;
}

function isPrototype(node: Node | undefined): boolean {
  const owner = node && resolve(node);
  return (
    owner?.type === 'MemberExpression' &&
    keyOf(owner) === 'prototype' &&
    exportOf(owner.object) === 'Command'
  );
}

function additionsAt(node: Node): [string | undefined, AddedMethod][] {
  if (node.type === 'AssignmentExpression') {
    const left = unwrap(node.left);
    return left.type === 'MemberExpression' && isPrototype(left.object)
      ? [[keyOf(left), { body: resolve(node.right) }]]
      : [];
  }
  if ((node.type as string) === 'TSMethodSignature') {
    const { id } = parentOf(parentOf(node)) as { id?: ES.Identifier };
    const isFluent =
      resultAnnotationOf(node)?.typeAnnotation.type === 'TSThisType';
    return isFluent && id?.name === 'Command'
      ? [[keyOf(node as ES.Property), { isFluent }]]
      : [];
  }
  const chainCall = asChainCall(node);
  const [target, given] = chainCall?.method === 'assign' ? chainCall.args : [];
  const methods = given && isPrototype(target) ? resolve(given) : undefined;
  return methods?.type === 'ObjectExpression'
    ? methods.properties
        .filter((each) => each.type === 'Property')
        .map((each) => [keyOf(each), { body: resolve(each.value) }])
    : [];
}

export function methodsAddedIn(sources: Source[]): Map<string, AddedMethod> {
  const methods = new Map<string, AddedMethod>();
  for (const source of sources) {
    if (!/\.prototype\b|interface Command\b/.test(source.text)) continue;
    for (const [name, found] of nodesOf(source).flatMap(additionsAt))
      if (name) methods.set(name, { ...methods.get(name), ...found });
  }
  return methods;
}

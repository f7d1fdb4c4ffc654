// Finds the methods that a program adds, as in `Command.prototype.withUrl = function () {}`.
import { keyOf, unwrap, type Node } from '../syntax/nodes.js';
import { resolve } from '../syntax/scopes.js';
import { nodesOf, type Source } from '../syntax/source.js';
import { exportOf } from './imports.js';

export function methodsAddedIn(source: Source): [name: string, Node][] {
  if (!source.text.includes('.prototype')) return [];
  return nodesOf(source).flatMap((node): [string, Node][] => {
    if (node.type !== 'AssignmentExpression') return [];
    const { left, right } = node;
    if (left.type !== 'MemberExpression') return [];
    const [owner, name] = [unwrap(left.object), keyOf(left)];
    const isAdded =
      owner.type === 'MemberExpression' &&
      keyOf(owner) === 'prototype' &&
      exportOf(owner.object) === 'Command';
    return isAdded && name ? [[name, resolve(right)]] : [];
  });
}

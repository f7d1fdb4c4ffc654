// What the rules can learn of the code around a file.
import {
  isFunction,
  keyOf,
  type ClassNode,
  type Node,
} from '../syntax/nodes.js';
import { nodesOf, parentOf, type Source } from '../syntax/source.js';

export interface Uses {
  nodes: Node[];
  /** False if there may be more, in code that cannot be seen. */
  isComplete: boolean;
}

export interface Project {
  /** Whether all of the program's files are in sight. */
  isWhole: boolean;
  /** The files whose text matches. */
  sources(pattern: RegExp): Source[];
  /** The module names, in other files, that lead to this one. */
  importsOf(source: Source): Node[];
  /** The function, class or initialiser that an import or a member stands for. */
  definitionOf(expression: Node): Node | undefined;
  /** The methods of subclasses that take the place of this one. */
  overridesOf(method: Node): Node[];
  /** The expressions, such as `this.name`, that read a member of a class. */
  usesOfMember(owner: ClassNode, name: string): Uses;
}

const isPrivate = (owner: ClassNode, name: string): boolean =>
  name.startsWith('#') ||
  owner.body.body.some((member) => {
    if (member.type === 'StaticBlock') return false;
    const isMarked = (node: object): boolean =>
      (node as { accessibility?: string }).accessibility === 'private';
    const parameters =
      member.value && isFunction(member.value) ? member.value.params : [];
    return keyOf(member) === name
      ? isMarked(member)
      : parameters.some(
          (each) =>
            isMarked(each) &&
            (each as { parameter?: { name?: string } }).parameter?.name ===
              name,
        );
  });

/** Without type information, one file is all there is. */
export const oneFile = (source: Source): Project => ({
  isWhole: false,
  sources: (pattern) => (pattern.test(source.text) ? [source] : []),
  importsOf: () => [],
  definitionOf: () => undefined,
  overridesOf: () => [],
  usesOfMember(owner, name) {
    const named = nodesOf(source).filter(
      (node) =>
        (node.type === 'MemberExpression' ||
          (node.type === 'Property' &&
            parentOf(node).type === 'ObjectPattern')) &&
        keyOf(node) === name,
    );
    const nodes = named.filter(({ type }) => type === 'MemberExpression');
    return {
      nodes,
      isComplete: nodes.length === named.length && isPrivate(owner, name),
    };
  },
});

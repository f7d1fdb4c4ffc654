// What the rules can learn of the code around a file.
import type { ClassNode, Node } from '../syntax/nodes.js';
import type { Source } from '../syntax/source.js';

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
  /** What a call's signature says that it returns: its receiver, or the argument at this index. */
  declaredResultOf(call: Node): 'this' | number | undefined;
  /** The methods of subclasses that take the place of this one. */
  overridesOf(method: Node): Node[];
  /** The expressions, such as `this.name`, that read a member of a class. */
  usesOfMember(owner: ClassNode, name: string): Uses;
}

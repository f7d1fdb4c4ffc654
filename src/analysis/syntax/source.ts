// A parsed file: the one being linted, or another of its project.
import type { Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';

type Node = ES.Node;

export interface Source {
  text: string;
  ast: Node;
  scopeManager: Scope.ScopeManager;
  visitorKeys: SourceCode['visitorKeys'];
}

const sources = new WeakMap<Node, Source>();

export const parentOf = (node: Node): Node =>
  (node as { parent?: unknown }).parent as Node;

/** Makes the file known, so that any of its nodes leads back to it. */
export function register<Given extends Source>(source: Given): Given {
  sources.set(source.ast, source);
  return source;
}

export function sourceOf(node: Node): Source {
  let root = node;
  while (parentOf(root)) root = parentOf(root);
  return sources.get(root) as Source;
}

export function childrenOf(node: Node, { visitorKeys }: Source): Node[] {
  const children: Node[] = [];
  for (const key of visitorKeys[node.type] ?? []) {
    const child = node[key as keyof Node] as
      Node | (Node | null)[] | null | undefined;
    if (!Array.isArray(child)) {
      if (child) children.push(child);
    } else for (const each of child) if (each) children.push(each);
  }
  return children;
}

/** The node and all below it, breadth first. `enters` can keep the search out of a node. */
export function descendantsOf(
  root: Node,
  enters: (node: Node) => boolean = () => true,
): Node[] {
  const source = sourceOf(root);
  const nodes = [root];
  for (const node of nodes) {
    if (node === root || enters(node))
      for (const child of childrenOf(node, source)) nodes.push(child);
  }
  return nodes;
}

/** Works a function of one object out once. */
export function remembered<Key extends object, Result>(
  work: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, work(key));
    return results.get(key) as Result;
  };
}

export const nodesOf = remembered((source: Source) =>
  descendantsOf(source.ast),
);

export const textAt = (node: Node): string =>
  sourceOf(node).text.slice(...(node.range ?? [0, 0]));

/** Whether this target of an assignment is `module.exports`, `exports` or a member of one. */
export const isCommonJsExport = (target: Node): boolean =>
  /^(?:module\.)?exports\b/.test(textAt(target));

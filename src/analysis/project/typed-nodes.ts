// From ESLint's nodes to TypeScript's, where typescript-eslint provides them.
import type ts from 'typescript';
import type { Node } from '../syntax/nodes.js';
import { sourceOf, type Source } from '../syntax/source.js';

export interface Services {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap: { get(node: Node): ts.Node | undefined };
  tsNodeToESTreeNodeMap: { get(node: ts.Node): Node | undefined };
}

export type TypedSource = Source & { parserServices: Services };

export const servicesOf = (source: Source): Services | undefined => {
  const { parserServices } = source as Partial<TypedSource>;
  return parserServices?.esTreeNodeToTSNodeMap ? parserServices : undefined;
};

export const typedNodeOf = (node: Node): ts.Node | undefined =>
  servicesOf(sourceOf(node))?.esTreeNodeToTSNodeMap.get(node);

/** The type of a node of the linted file, where there is type information. */
export function typeOf(node: Node): ts.Type | undefined {
  const typed = typedNodeOf(node);
  return (
    typed &&
    servicesOf(sourceOf(node))
      ?.program?.getTypeChecker()
      .getTypeAtLocation(typed)
  );
}

/** Without `strictNullChecks` a type does not tell whether a value may be `undefined`. */
export function isStrict(node: Node): boolean {
  const options = servicesOf(sourceOf(node))?.program?.getCompilerOptions();
  return (options?.strictNullChecks ?? options?.strict) === true;
}

/** A file may have two trees: ESLint's, and the one made for the whole project. This gives one key for both. */
export const identityOf = (source: Source): object =>
  typedNodeOf(source.ast) ?? source;

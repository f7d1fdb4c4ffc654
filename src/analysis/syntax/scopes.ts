// What a name stands for within its file.
import type { Scope } from 'eslint';
import { literalText, unwrap, type Node } from './nodes.js';
import { parentOf, remembered, sourceOf, type Source } from './source.js';

function scopeOf(node: Node): Scope.Scope | null {
  const { scopeManager } = sourceOf(node);
  for (let each = node; each; each = parentOf(each)) {
    const scope = scopeManager.acquire(each, true);
    if (scope) return scope;
  }
  return null;
}

export const variableOf = remembered(
  (node: Node): Scope.Variable | undefined => {
    if (node.type !== 'Identifier') return undefined;
    const parent = parentOf(node);
    // A function's or a class's name belongs to the scope around it.
    const isName =
      (parent.type === 'FunctionDeclaration' ||
        parent.type === 'ClassDeclaration') &&
      parent.id === node;
    for (
      let scope = scopeOf(isName ? parentOf(parent) : node);
      scope;
      scope = scope.upper
    ) {
      const variable = scope.set.get(node.name);
      if (variable) return variable.defs.length > 0 ? variable : undefined;
    }
    return undefined;
  },
);

export const reassignmentsOf = remembered(
  (variable: Scope.Variable): Scope.Reference[] =>
    variable.references.filter(
      (reference) => reference.isWrite() && !reference.init,
    ),
);

/** The variable's one definition, if nothing ever assigns it another value. */
export function definitionOf(
  variable: Scope.Variable | undefined,
): Scope.Definition | undefined {
  // Overloads and merged types are definitions too, but of no value.
  const definitions = variable?.defs.filter(
    ({ type, node }) =>
      (type as string) !== 'Type' &&
      (node.type as string) !== 'TSDeclareFunction',
  );
  return variable &&
    definitions?.length === 1 &&
    reassignmentsOf(variable).length === 0
    ? definitions[0]
    : undefined;
}

const knownReadsOf = remembered(({ references }: Scope.Variable): Node[] =>
  references
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier as Node),
);

export const readsOf = (variable: Scope.Variable | undefined): Node[] =>
  variable ? knownReadsOf(variable) : [];

/** The expression or function that a name stands for, or else the node itself. */
export function resolve(node: Node, depth = 0): Node {
  const bare = unwrap(node);
  const definition = definitionOf(variableOf(bare));
  if (definition?.type === 'FunctionName' || definition?.type === 'ClassName')
    return definition.node as Node;
  const declarator =
    definition?.type === 'Variable' ? definition.node : undefined;
  // The depth ends a cycle such as `var a = b, b = a`.
  return declarator?.init && declarator.id.type === 'Identifier' && depth < 20
    ? resolve(declarator.init, depth + 1)
    : bare;
}

export const textOf = (node: Node | undefined): string | undefined =>
  node && literalText(resolve(node));

/** The file's own variables, without the thousand globals that typescript-eslint adds. */
export const variablesOf = remembered(
  ({ scopeManager }: Source): Scope.Variable[] =>
    scopeManager.scopes.flatMap(({ variables }) =>
      variables.filter(({ defs }) => defs.length > 0),
    ),
);

/** Whether the name is imported by a path or an alias, and so may come from the project's own code. */
export const isProjectImport = (
  definition: Scope.Definition | undefined,
): boolean =>
  definition?.type === 'ImportBinding' &&
  /^[.#@~]/.test(String(definition.parent.source?.value));

export const isExported = (variable: Scope.Variable): boolean =>
  [variable.defs[0]?.parent as Node | undefined, ...readsOf(variable)].some(
    (node) => node && /^Export/.test(parentOf(node)?.type ?? ''),
  );

// Small questions about nodes and scopes.
import type { Rule, Scope, SourceCode } from 'eslint';
import type * as ES from 'estree';

export type Node = ES.Node;
export type FunctionNode =
  ES.ArrowFunctionExpression | ES.FunctionDeclaration | ES.FunctionExpression;

const wrappers = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

export const parentOf = (node: Node): Node =>
  (node as Rule.Node).parent as Node;

/** The expression inside any casts. */
export const unwrap = (node: Node): Node =>
  wrappers.has(node.type)
    ? unwrap((node as ES.ChainExpression).expression)
    : node;

/** The expression with the casts around it. */
export const withWrappers = (node: Node): Node =>
  wrappers.has(parentOf(node).type) ? withWrappers(parentOf(node)) : node;

export const isFunction = (node: Node): node is FunctionNode =>
  /^(?:ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/.test(
    node.type,
  );

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let each = parentOf(node); each; each = parentOf(each))
    ancestors.push(each);
  return ancestors;
}

export function descendantsOf(root: Node, source: SourceCode): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const key of source.visitorKeys[node.type] ?? []) {
      const children = [node[key as keyof Node]].flat() as (
        Node | null | undefined
      )[];
      for (const child of children) if (child) nodes.push(child);
    }
  }
  return nodes;
}

export function variableOf(
  node: Node,
  source: SourceCode,
): Scope.Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (
    let scope: Scope.Scope | null = source.getScope(node);
    scope;
    scope = scope.upper
  ) {
    const variable = scope.set.get(node.name);
    if (variable) return variable.defs.length > 0 ? variable : undefined;
  }
  return undefined;
}

/** The variable's one definition, if nothing ever assigns it another value. */
export function definitionOf(
  variable: Scope.Variable | undefined,
): Scope.Definition | undefined {
  const isReassigned = variable?.references.some(
    (reference) => reference.isWrite() && !reference.init,
  );
  return variable?.defs.length === 1 && !isReassigned
    ? variable.defs[0]
    : undefined;
}

export const readsOf = (variable: Scope.Variable | undefined): Node[] =>
  variable?.references
    .filter((reference) => reference.isRead())
    .map(({ identifier }) => identifier as Node) ?? [];

/** The expression or function that a name stands for, or else the node itself. */
export function resolve(node: Node, source: SourceCode, depth = 0): Node {
  const bare = unwrap(node);
  const definition = definitionOf(variableOf(bare, source));
  if (definition?.type === 'FunctionName' || definition?.type === 'ClassName')
    return definition.node as Node;
  const declarator =
    definition?.type === 'Variable' ? definition.node : undefined;
  // The depth ends a cycle such as `var a = b, b = a`.
  return declarator?.init && declarator.id.type === 'Identifier' && depth < 20
    ? resolve(declarator.init, source, depth + 1)
    : bare;
}

export function literalText(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal')
    return node.value === null ? undefined : String(node.value);
  const isPlainTemplate =
    node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlainTemplate
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

export const textOf = (
  node: Node | undefined,
  source: SourceCode,
): string | undefined => node && literalText(resolve(node, source));

/** The `b` of `a.b`, `a['b']` or `{ b: … }`. */
export function keyOf(
  node: ES.MemberExpression | ES.Property,
): string | undefined {
  const key = node.type === 'Property' ? node.key : node.property;
  return !node.computed && key.type === 'Identifier'
    ? key.name
    : literalText(key);
}

/** One method call of a chain. */
export interface Link {
  method: string;
  receiver: Node;
  call: ES.SimpleCallExpression;
  args: Node[];
}

export function asLink(call: Node): Link | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee);
  return method === undefined
    ? undefined
    : { method, receiver: callee.object, call, args: call.arguments };
}

/** The method that is called on this expression, if one is. */
export function linkAfter(node: Node): Link | undefined {
  const receiver = withWrappers(node);
  const member = parentOf(receiver);
  const link =
    member.type === 'MemberExpression'
      ? asLink(parentOf(withWrappers(member)))
      : undefined;
  return link?.receiver === receiver ? link : undefined;
}

export function linksAfter(node: Node): Link[] {
  const links: Link[] = [];
  for (let link = linkAfter(node); link; link = linkAfter(link.call))
    links.push(link);
  return links;
}

/** Leaves out TypeScript's `this` parameter. */
export const parametersOf = (fn: FunctionNode): ES.Pattern[] =>
  fn.params.filter(
    (parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this',
  );

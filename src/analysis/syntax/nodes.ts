// Small questions about nodes.
import type * as ES from 'estree';
import { descendantsOf, parentOf, remembered } from './source.js';

export type Node = ES.Node;
export type FunctionNode =
  ES.ArrowFunctionExpression | ES.FunctionDeclaration | ES.FunctionExpression;

const wrappers = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** The expression inside any casts. */
export const unwrap = (node: Node): Node =>
  wrappers.has(node.type)
    ? unwrap((node as ES.ChainExpression).expression)
    : node;

/** The expression with the casts around it. */
export const withWrappers = (node: Node): Node =>
  wrappers.has(parentOf(node).type) ? withWrappers(parentOf(node)) : node;

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionDeclaration' ||
  node.type === 'FunctionExpression';

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let each = parentOf(node); each; each = parentOf(each))
    ancestors.push(each);
  return ancestors;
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

/** The `b` of `a.b`, `a['b']` or `{ b: … }`. */
export function keyOf(
  node:
    | ES.MemberExpression
    | ES.Property
    | ES.MethodDefinition
    | ES.PropertyDefinition,
): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return !node.computed && key.type === 'Identifier'
    ? key.name
    : literalText(key);
}

/** One method call of a chain, such as `.option('-a')`. */
export interface ChainCall {
  method: string;
  receiver: Node;
  call: ES.SimpleCallExpression;
  args: Node[];
}

export function asChainCall(call: Node): ChainCall | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const method = keyOf(callee);
  return method === undefined
    ? undefined
    : { method, receiver: callee.object, call, args: call.arguments };
}

/** The method that is called on this expression, if one is. */
export function callAfter(node: Node): ChainCall | undefined {
  const receiver = withWrappers(node);
  const member = parentOf(receiver);
  const chainCall =
    member.type === 'MemberExpression'
      ? asChainCall(parentOf(withWrappers(member)))
      : undefined;
  return chainCall?.receiver === receiver ? chainCall : undefined;
}

export function callsAfter(node: Node): ChainCall[] {
  const chainCalls: ChainCall[] = [];
  for (
    let chainCall = callAfter(node);
    chainCall;
    chainCall = callAfter(chainCall.call)
  )
    chainCalls.push(chainCall);
  return chainCalls;
}

/** Leaves out TypeScript's `this` parameter. */
export const parametersOf = (fn: FunctionNode): ES.Pattern[] =>
  fn.params.filter(
    (parameter) => parameter.type !== 'Identifier' || parameter.name !== 'this',
  );

export type ClassNode = ES.ClassDeclaration | ES.ClassExpression;

export const isClass = (node: Node): node is ClassNode =>
  node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const isLoop = ({ type }: Node): boolean =>
  /^(?:For\w*|While|DoWhile)Statement$/.test(type);

export function functionAround(node: Node): FunctionNode | undefined {
  let each = parentOf(node);
  while (each && !isFunction(each)) each = parentOf(each);
  return each;
}

const bindsThis = (node: Node): boolean =>
  isClass(node) ||
  (isFunction(node) && node.type !== 'ArrowFunctionExpression');

/** The function or the class field that gives `this` its meaning here. */
export const thisOwnerOf = (node: Node): Node | undefined =>
  ancestorsOf(node).find(
    (each) => bindsThis(each) || each.type === 'PropertyDefinition',
  );

/** The class of which `this` is an instance here, if it is. */
export function classOfThis(node: Node): ClassNode | undefined {
  const owner = thisOwnerOf(node);
  const member = owner && (isFunction(owner) ? parentOf(owner) : owner);
  const isOfInstance =
    (member?.type === 'MethodDefinition' ||
      member?.type === 'PropertyDefinition') &&
    !member.static;
  return isOfInstance ? (parentOf(parentOf(member)) as ClassNode) : undefined;
}

/** What runs with the `this` and the `arguments` of a function or a class field. */
export const ownNodesOf = remembered((owner: Node): Node[] =>
  descendantsOf(owner, (node) => !bindsThis(node)),
);

/** The expressions that a function returns. */
export const resultsOf = (fn: FunctionNode): Node[] =>
  fn.body.type === 'BlockStatement'
    ? descendantsOf(fn.body, (node) => !isFunction(node)).flatMap((node) =>
        node.type === 'ReturnStatement' && node.argument ? [node.argument] : [],
      )
    : [fn.body];

/** The expression that a chain of method calls starts at, and the calls in order. */
export function chainBefore(end: Node): [root: Node, chainCalls: ChainCall[]] {
  const chainCalls: ChainCall[] = [];
  let root = unwrap(end);
  for (
    let chainCall = asChainCall(root);
    chainCall;
    chainCall = asChainCall(root)
  ) {
    chainCalls.push(chainCall);
    root = unwrap(chainCall.receiver);
  }
  return [root, chainCalls.reverse()];
}

export interface TypeNode {
  type: string;
  typeName?: Node;
  typeArguments?: { params: TypeNode[] };
}

/** The `: Type` of a name, a pattern or a function's result. */
export type Annotation = Node & { typeAnnotation: TypeNode };

export const annotationOf = (node: Node): Annotation | undefined =>
  (node as { typeAnnotation?: Annotation }).typeAnnotation;

/** The call of which this expression is the callee. */
export function callOf(callee: Node): ES.SimpleCallExpression | undefined {
  const call = parentOf(withWrappers(callee));
  return call.type === 'CallExpression' && call.callee === withWrappers(callee)
    ? call
    : undefined;
}

/** Whether the name is a property's, and so no variable. */
export function isKey(name: Node): boolean {
  const parent = parentOf(name);
  return (
    (parent.type === 'MemberExpression' && parent.property === name) ||
    (parent.type === 'Property' && parent.key === name && !parent.shorthand)
  );
}

export const resultAnnotationOf = (fn: Node): Annotation | undefined =>
  (fn as { returnType?: Annotation }).returnType;

/** Whether the code states this expression's type, with `as` or `<T>`. */
export const hasCast = (expression: Node): boolean =>
  /^TS(?:AsExpression|TypeAssertion)$/.test(withWrappers(expression).type);

export const isMarkedPrivate = (member: object): boolean =>
  (member as { accessibility?: string }).accessibility === 'private';

export const isRequire = (node: Node): node is ES.SimpleCallExpression =>
  node.type === 'CallExpression' &&
  node.callee.type === 'Identifier' &&
  node.callee.name === 'require';

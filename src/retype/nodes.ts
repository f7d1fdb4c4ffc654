// Small questions about TypeScript's nodes.
import { relative } from 'node:path';
import type TS from 'typescript';
import { remembered } from '../analysis/syntax/source.js';
import { ts } from './typescript.js';

export type MethodCall = TS.CallExpression & {
  expression: TS.PropertyAccessExpression;
};
export type InlineFunction = TS.ArrowFunction | TS.FunctionExpression;

export function descendantsOf(root: TS.Node): TS.Node[] {
  const nodes = [root];
  for (const node of nodes)
    ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/**
 * The landmarks of a file are its declarations and calls, in order. The migration changes only types, so a node has
 * the same index here before and after its edits.
 */
export const landmarksIn = remembered((file: TS.SourceFile): TS.Node[] => {
  const found: TS.Node[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (
      ts.isCallExpression(node) ||
      ts.isParameter(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isFunctionLike(node)
    )
      found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
});

export const isMethodCall = (node: TS.Node): node is MethodCall =>
  ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);

export const methodOf = (node: TS.Node): string =>
  isMethodCall(node) ? node.expression.name.text : '';

export const receiverOf = (call: MethodCall): TS.Expression =>
  call.expression.expression;

export const isInline = (node: TS.Node | undefined): node is InlineFunction =>
  !!node && (ts.isArrowFunction(node) || ts.isFunctionExpression(node));

const isThisParameter = ({ name }: TS.ParameterDeclaration): boolean =>
  name.getText() === 'this';

export const parametersOf = (
  fn: TS.SignatureDeclaration,
): TS.ParameterDeclaration[] =>
  fn.parameters.filter((each) => !isThisParameter(each));

/** The expressions that a function returns. */
export function resultsOf({
  body,
}: TS.FunctionLikeDeclaration): TS.Expression[] {
  if (!body || !ts.isBlock(body)) return body ? [body] : [];
  return descendantsOf(body)
    .filter(ts.isReturnStatement)
    .filter((each) => ts.findAncestor(each, ts.isFunctionLike) === body.parent)
    .flatMap(({ expression }) => expression ?? []);
}

/** The expression that a chain of method calls starts at. */
export const chainStartOf = (node: TS.Expression): TS.Expression =>
  isMethodCall(node) ? chainStartOf(receiverOf(node)) : node;

export const isTypeScript = ({ fileName }: TS.SourceFile): boolean =>
  /\.[cm]?tsx?$/.test(fileName);

/** As in `src/cli.ts:12`. */
export function placeOf(node: TS.Node): string {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(
    (isMethodCall(node) ? node.expression.name : node).getStart(),
  );
  return `${relative('.', file.fileName)}:${line + 1}`;
}

// Changes to a file's text.
import type TS from 'typescript';
import { ts } from './typescript.js';

export interface Edit {
  range: [number, number];
  text: string;
}

export const inserting = (at: number, text: string): Edit => ({
  range: [at, at],
  text,
});

export const replacing = (node: TS.Node, text: string): Edit => ({
  range: [node.getStart(), node.end],
  text,
});

/** From the `:` to the end of the type. */
export const removingType = ({ pos, end }: TS.TypeNode): Edit => ({
  range: [pos - 1, end],
  text: '',
});

/** One edit that does the work of several, which must not overlap. */
export const mergeEdits = (text: string, edits: Edit[]): Edit =>
  edits
    .toSorted((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1])
    .reduce((all, next) => ({
      range: [all.range[0], next.range[1]],
      text: all.text + text.slice(all.range[1], next.range[0]) + next.text,
    }));

export const applyEdits = (text: string, edits: Edit[]): string =>
  mergeEdits(text, [inserting(0, ''), ...edits, inserting(text.length, '')])
    .text;

export function annotating(
  parameter: TS.ParameterDeclaration,
  type: string,
): Edit[] {
  const { name, parent, questionToken } = parameter;
  if (parameter.type) return [replacing(parameter.type, type)];
  const hasParentheses = parent
    .getChildren()
    .some(({ kind }) => kind === ts.SyntaxKind.OpenParenToken);
  return hasParentheses
    ? [inserting((questionToken ?? name).end, `: ${type}`)]
    : [replacing(name, `(${name.getText()}: ${type})`)];
}

/** Gives a call this type argument, or none. */
export function givingTypeArgument(
  { expression, typeArguments }: TS.CallExpression,
  type?: string,
): Edit[] {
  const text = type ? `<${type}>` : '';
  if (!typeArguments) return [inserting(expression.end, text)];
  const end =
    expression.getSourceFile().text.indexOf('>', typeArguments.end) + 1;
  return [{ range: [typeArguments.pos - 1, end], text }];
}

/** Whether a `(` in front of the expression would continue a statement that has no semicolon. */
function needsSemicolonBefore(expression: TS.Node): boolean {
  const statement = ts.findAncestor(expression, ts.isExpressionStatement);
  if (statement?.getStart() !== expression.getStart()) return false;
  const { statements } = statement.parent as Partial<TS.Block>;
  const previous = statements?.[statements.indexOf(statement) - 1];
  return (
    !!previous &&
    !previous.getText().endsWith(';') &&
    !ts.isBlock(previous.getChildren().at(-1) as TS.Node)
  );
}

export const casting = (expression: TS.Expression, type: string): Edit[] => [
  inserting(
    expression.getStart(),
    needsSemicolonBefore(expression) ? ';(' : '(',
  ),
  inserting(expression.end, ` as ${type})`),
];

/** Edits that belong together. */
export interface Change {
  edits: Edit[];
  kind: 'removal' | 'addition' | 'import';
}

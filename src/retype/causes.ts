// Follows the expression at a compile error back to where its type comes from.
import type TS from 'typescript';
import type { CompileError } from './errors.js';
import {
  isInline,
  methodOf,
  parametersOf,
  receiverOf,
  resultsOf,
  type MethodCall,
} from './nodes.js';
import {
  declarationOf,
  hasKey,
  isAction,
  isOptional,
  isReader,
  optionsIndexOf,
} from './types.js';
import { ts } from './typescript.js';

export interface Causes {
  /** The declarations and calls that the type has come by, the nearest first. */
  path: Set<TS.Node>;
  /** The call that gave the options or the argument at fault, if the error is about one. */
  reader: MethodCall | undefined;
  /** The nearest handler's parameter on the path. */
  parameter: TS.ParameterDeclaration | undefined;
  /** Whether the code assigns to that value. */
  isWrite: boolean;
  /** The keys that the code wants from an object whose type lacks them. */
  keys: Set<string>;
}

/** The compiler puts an error about a value on the name or the keyword that receives it. */
function valueAt(node: TS.Node): TS.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ?? node;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return parent;
  if (ts.isFunctionExpression(parent) && parent.name === node) return parent;
  const isName =
    (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent)) &&
    parent.name === node;
  return (isName && parent.initializer) || node;
}

const isPlainObject = (type: TS.Type, checker: TS.TypeChecker): boolean =>
  (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0 &&
  !checker.isArrayLikeType(type) &&
  !type.getProperty('parseOptions');

/** The keys whose absence makes `given` unfit for `wanted`. */
function keysLacking(
  given: TS.Type,
  wanted: TS.Type | undefined,
  checker: TS.TypeChecker,
): string[] {
  const keys = wanted?.getNonNullableType().getProperties() ?? [];
  const lacking = keys.filter(({ name }) => !hasKey(given, name, checker));
  // The compiler also refuses an object that has none of the keys, though all are optional.
  return lacking
    .filter(
      (key) =>
        !isOptional(key) ||
        lacking.length === keys.length ||
        given.getStringIndexType(),
    )
    .map(({ name }) => name);
}

export function causesOf(
  { node }: CompileError,
  checker: TS.TypeChecker,
): Causes {
  const causes: Causes = {
    path: new Set(),
    reader: undefined,
    parameter: undefined,
    isWrite: false,
    keys: new Set(),
  };
  const { path, keys } = causes;

  function want(object: TS.Node, key: string): void {
    const type = checker.getTypeAtLocation(object);
    if (isPlainObject(type, checker) && !hasKey(type, key, checker))
      keys.add(key);
  }

  function followReader(reader: MethodCall, givesValue: boolean): void {
    if (givesValue) causes.reader ??= reader;
    path.add(reader);
    follow(receiverOf(reader));
  }

  function followDeclaration(declaration: TS.Node | undefined): void {
    if (
      !declaration ||
      path.has(declaration) ||
      declaration.getSourceFile().isDeclarationFile
    )
      return;
    path.add(declaration);
    if (ts.isBindingElement(declaration)) {
      const { parent, name, propertyName = name } = declaration;
      if (ts.isObjectBindingPattern(parent) && !declaration.dotDotDotToken)
        want(parent, propertyName.getText().replace(/['"]/g, ''));
      followDeclaration(parent.parent);
    } else if (ts.isParameter(declaration)) {
      const { parent: fn } = declaration;
      // A helper's parameter changes its type when the helper becomes generic.
      if (!isAction(fn.parent)) return void path.add(fn);
      causes.parameter ??= declaration;
      const index = optionsIndexOf(fn.parent, checker) ?? Infinity;
      followReader(fn.parent, parametersOf(fn).indexOf(declaration) <= index);
    } else if (ts.isFunctionLike(declaration)) {
      resultsOf(declaration as TS.FunctionLikeDeclaration).forEach(follow);
    } else {
      const { initializer } = declaration as Partial<TS.VariableDeclaration>;
      if (isInline(initializer)) followDeclaration(initializer);
      else if (initializer) follow(initializer);
    }
  }

  function follow(each: TS.Node): void {
    if (ts.isFunctionLike(each) || ts.isTypeNode(each)) return;
    if (isReader(each, checker)) {
      const [key] = each.arguments;
      if (
        methodOf(each) === 'getOptionValue' &&
        key &&
        ts.isStringLiteralLike(key)
      )
        keys.add(key.text);
      return followReader(each, !isAction(each));
    }
    if (ts.isIdentifier(each) || ts.isPrivateIdentifier(each))
      return followDeclaration(declarationOf(each, checker));
    if (ts.isPropertyAccessExpression(each))
      want(each.expression, each.name.text);
    if (
      ts.isElementAccessExpression(each) &&
      ts.isStringLiteralLike(each.argumentExpression)
    )
      want(each.expression, each.argumentExpression.text);
    ts.forEachChild(each, follow);
  }

  function followHandler(action: MethodCall, handler: TS.Expression): void {
    const index = optionsIndexOf(action, checker) ?? 0;
    const optionsIn = (type: TS.Type | undefined): TS.Type | undefined =>
      type?.getCallSignatures()[0]?.getTypeParameterAtPosition(index);
    const given = optionsIn(checker.getContextualType(handler));
    if (given)
      for (const key of keysLacking(
        given,
        optionsIn(checker.getTypeAtLocation(handler)),
        checker,
      ))
        keys.add(key);
    followReader(action, true);
  }

  const value = valueAt(node);
  const { parent } = value;
  if (isAction(parent) && parent.arguments[0] === value)
    followHandler(parent, parent.arguments[0]);
  else if (ts.isBindingElement(parent)) followDeclaration(parent);
  else {
    const isAssigned =
      ts.isBinaryExpression(parent) &&
      parent.left === value &&
      /^(?:\?\?|\|\|)?=$/.test(parent.operatorToken.getText());
    follow(value);
    causes.isWrite = isAssigned && !!causes.reader;
    if (isAssigned) follow(parent.right);
    const given = isAssigned ? parent.right : (value as TS.Expression);
    const type = checker.getTypeAtLocation(given);
    if (ts.isExpression(given) && isPlainObject(type, checker))
      for (const key of keysLacking(
        type,
        checker.getContextualType(given),
        checker,
      ))
        keys.add(key);
  }
  // An error such as a circular type is on the declaration itself.
  for (let around: TS.Node | undefined = node; around; around = around.parent)
    path.add(around);
  return causes;
}

/** A cast, a `delete` or a computed key that the exact type does not allow. */
const looseCodes = new Set([2352, 2790, 7015, 7053]);

const didYouMean = 2551;

/**
 * Whether the error says nothing about an option or an argument that the code reads. The code then
 * only uses the freedom of a wider type, as `options.port = Number(options.port)` does.
 */
export const isLooseUse = (
  { code }: CompileError,
  { reader, parameter, isWrite }: Causes,
): boolean =>
  code !== didYouMean &&
  (!reader || isWrite || looseCodes.has(code) || !!parameter?.dotDotDotToken);

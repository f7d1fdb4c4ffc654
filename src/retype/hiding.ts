// The annotations that only hide an inferred type, and the edits that remove each. Whether the
// program still compiles without them is for the compiler to say.
import type TS from 'typescript';
import {
  givingTypeArgument,
  inserting,
  removingType,
  replacing,
  type Edit,
} from './edits.js';
import {
  descendantsOf,
  isMethodCall,
  landmarksIn,
  methodOf,
  receiverOf,
  resultsOf,
  chainStartOf,
} from './nodes.js';
import {
  allowsAnything,
  declarationOf,
  inlineParametersOf,
  isAction,
  isAny,
  isReader,
  memberOf,
  stateOf,
} from './types.js';
import { localNameOf } from './imports.js';
import { ts } from './typescript.js';
import { makerMethods, optsMethods } from '../analysis/commander/methods.js';

/** Whether the annotation is `any`, `OptionValues` or the like. A type from a package that is not installed is `any` too, but does not count. */
export function switchesCheckingOff(
  node: TS.TypeNode | undefined,
  checker: TS.TypeChecker,
): boolean {
  if (!node || /\/[/*]/.test(node.getFullText())) return false;
  const type = checker.getTypeFromTypeNode(node);
  return isAny(type)
    ? node.kind === ts.SyntaxKind.AnyKeyword
    : allowsAnything(type);
}

/** `'Command'`, `'Option'` or `'Argument'`, if the annotation is that class without type arguments. */
export function bareClassIn(
  node: TS.TypeNode | undefined,
  checker: TS.TypeChecker,
): string | undefined {
  if (
    !node ||
    !ts.isTypeReferenceNode(node) ||
    node.typeArguments ||
    /\/[/*]/.test(node.getFullText())
  )
    return undefined;
  const type = checker.getTypeFromTypeNode(node);
  const isOurs =
    stateOf(type, checker) &&
    type.symbol?.declarations?.[0]?.getSourceFile().isDeclarationFile;
  return isOurs
    ? /^(Command|Option|Argument)$/.exec(type.symbol.name)?.[1]
    : undefined;
}

/** Whether a handler reads options through this parameter, which is a plain `Command` and so allows any key. */
export const isPlainCommandRead = (
  parameter: TS.ParameterDeclaration,
  checker: TS.TypeChecker,
): boolean =>
  bareClassIn(parameter.type, checker) === 'Command' &&
  descendantsOf(parameter.parent)
    .filter(isMethodCall)
    .some(
      (call) =>
        optsMethods.has(methodOf(call)) &&
        !call.typeArguments &&
        receiverOf(call).getText() === parameter.name.getText(),
    );

/** Whether the value has a type of this package's that says more than the annotation. */
function saysMore(
  value: TS.Expression,
  annotation: TS.TypeNode,
  checker: TS.TypeChecker,
): boolean {
  const type = checker.getTypeAtLocation(value);
  const isBuilt = ts.isCallExpression(value) || ts.isNewExpression(value);
  return (
    !!stateOf(type, checker) &&
    (isBuilt || type !== checker.getTypeFromTypeNode(annotation))
  );
}

/** Whether a statement changes the `Option` or `Argument` in this variable, which its type cannot follow. */
function isChangedLater(
  variable: TS.VariableDeclaration,
  checker: TS.TypeChecker,
): boolean {
  const type = checker.getTypeAtLocation(variable.initializer ?? variable);
  const isIt = (node: TS.Node): boolean =>
    ts.isIdentifier(node) && declarationOf(node, checker) === variable;
  const scope = ts.findAncestor(
    variable,
    (node) => ts.isBlock(node) || ts.isSourceFile(node),
  ) as TS.Node;
  return descendantsOf(scope)
    .filter(ts.isExpressionStatement)
    .some(({ expression }) => {
      if (!ts.isCallExpression(expression)) return false;
      if (!isMethodCall(expression)) return expression.arguments.some(isIt);
      if (!isIt(chainStartOf(expression))) return false;
      // A method such as `hideHelp` returns `this`, and leaves the type as it is.
      const result = checker.getTypeAtLocation(expression);
      return (
        !!stateOf(result, checker) &&
        result !== type &&
        result !== checker.getTypeAtLocation(variable.name)
      );
    });
}

function editsOfVariable(
  variable: TS.VariableDeclaration,
  checker: TS.TypeChecker,
): Edit[] | undefined {
  const { type, initializer, parent } = variable;
  const name = bareClassIn(type, checker);
  const canGo =
    type &&
    name &&
    initializer &&
    parent.flags & ts.NodeFlags.Const &&
    saysMore(initializer, type, checker) &&
    (name === 'Command' || !isChangedLater(variable, checker));
  return canGo ? [removingType(type)] : undefined;
}

/** The parameter that a helper adds to and returns, perhaps by way of other helpers. */
function parameterBehind(
  result: TS.Expression,
  checker: TS.TypeChecker,
): TS.Declaration | undefined {
  if (ts.isIdentifier(result)) return declarationOf(result, checker);
  if (!ts.isCallExpression(result) || makerMethods.has(methodOf(result)))
    return undefined;
  const inner = [
    ...(isMethodCall(result) ? [receiverOf(result)] : []),
    ...result.arguments,
  ].find((each) => stateOf(checker.getTypeAtLocation(each), checker));
  return inner && parameterBehind(inner, checker);
}

function freeTypeName({ text }: TS.SourceFile): string {
  const isTaken = (name: string): boolean =>
    new RegExp(`\\b${name}\\b(?! extends)`).test(text);
  let name = 'Cmd';
  for (let count = 2; isTaken(name); count++) name = `Cmd${count}`;
  return name;
}

function editsOfFunction(
  fn: TS.FunctionLikeDeclaration,
  checker: TS.TypeChecker,
): Edit[] | undefined {
  const { type, typeParameters, parameters } = fn;
  // Another class may override a method, and counts on its signature.
  const isOverridable =
    ts.isClassElement(fn) &&
    !(ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Private);
  const takesCommand = parameters.some(
    (each) => bareClassIn(each.type, checker) === 'Command',
  );
  if (isOverridable || (type ? !bareClassIn(type, checker) : !takesCommand))
    return undefined;
  const [result, other] = resultsOf(fn);
  if (!result || other || !stateOf(checker.getTypeAtLocation(result), checker))
    return undefined;
  const removal = type ? [removingType(type)] : [];
  const behind = parameterBehind(result, checker);
  const extended = parameters.find((each) => each === behind)?.type;
  // A callback's result goes nowhere that would use its type.
  if (
    extended &&
    bareClassIn(extended, checker) === 'Command' &&
    !typeParameters &&
    !ts.isCallExpression(fn.parent)
  ) {
    const name = freeTypeName(fn.getSourceFile());
    return [
      inserting(parameters.pos - 1, `<${name} extends ${extended.getText()}>`),
      replacing(extended, name),
      ...removal,
    ];
  }
  return type && saysMore(result, type, checker) ? removal : undefined;
}

/** Each node that has such an annotation, with the edits that remove it. */
export function hidingAnnotationsIn(
  file: TS.SourceFile,
  checker: TS.TypeChecker,
): Map<TS.Node, Edit[]> {
  const found = new Map<TS.Node, Edit[]>();
  for (const node of landmarksIn(file)) {
    let edits: Edit[] | undefined;
    if (ts.isVariableDeclaration(node)) edits = editsOfVariable(node, checker);
    else if (ts.isFunctionLike(node))
      edits = editsOfFunction(node as TS.FunctionLikeDeclaration, checker);
    else if (!isReader(node, checker)) continue;
    else if (switchesCheckingOff(node.typeArguments?.[0], checker))
      edits = givingTypeArgument(node);
    else if (isAction(node))
      for (const parameter of inlineParametersOf(node))
        if (
          parameter.type &&
          (switchesCheckingOff(parameter.type, checker) ||
            isPlainCommandRead(parameter, checker))
        )
          found.set(parameter, [removingType(parameter.type)]);
    if (edits) found.set(node, edits);
  }
  return found;
}

/** `const option = new Option(…)` would keep its first type, whatever later statements do to it. */
export function staleVariablesIn(
  file: TS.SourceFile,
  checker: TS.TypeChecker,
): Map<TS.Node, Edit[]> {
  const found = new Map<TS.Node, Edit[]>();
  for (const variable of landmarksIn(file).filter(ts.isVariableDeclaration)) {
    if (
      variable.type ||
      !variable.initializer ||
      !ts.isIdentifier(variable.name)
    )
      continue;
    const type = checker.getTypeAtLocation(variable.initializer);
    const state = stateOf(type, checker);
    const usage = state && memberOf(state, 'usage', checker);
    // If the flags are not known, neither is the value, so no type can be wrong.
    const isKnown =
      usage &&
      !(usage.flags & ts.TypeFlags.String) &&
      !(usage.isStringLiteral() && usage.value === '');
    if (
      !isKnown ||
      type !== type.getNonNullableType() ||
      !isChangedLater(variable, checker)
    )
      continue;
    const name = localNameOf(
      file,
      state.getProperty('preset') ? 'Option' : 'Argument',
    );
    found.set(variable, [inserting(variable.name.end, `: ${name}`)]);
  }
  return found;
}

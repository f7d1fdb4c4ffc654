// What the compiler knows of a command.
import type TS from 'typescript';
import {
  isInline,
  isMethodCall,
  methodOf,
  parametersOf,
  receiverOf,
  type MethodCall,
} from './nodes.js';
import { ts } from './typescript.js';
import { readerMethods, actionMethods } from '../analysis/commander/methods.js';

export interface Known {
  /** `undefined` if their number is not known. */
  args: readonly TS.Type[] | undefined;
  opts: TS.Type;
  globals: TS.Type;
}

export function memberOf(
  type: TS.Type,
  name: string,
  checker: TS.TypeChecker,
): TS.Type | undefined {
  const member = checker
    .getApparentType(type.getNonNullableType())
    .getProperty(name);
  return member && checker.getTypeOfSymbol(member).getNonNullableType();
}

const membersOf = (type: TS.Type): TS.Type[] =>
  type.isUnion() ? type.types : [type];

/** What the type of a command, an option or an argument holds in its `~state`. */
export function stateOf(
  type: TS.Type,
  checker: TS.TypeChecker,
): TS.Type | undefined {
  const held = memberOf(type, '~state', checker);
  const state =
    held &&
    (membersOf(held)[0] as TS.Type).getCallSignatures().at(-1)?.getReturnType();
  return (
    state && membersOf(state).find((each) => each.getProperties().length > 0)
  );
}

/** `undefined` unless the expression is one of this package's commands. */
export function knownAt(
  expression: TS.Expression,
  checker: TS.TypeChecker,
): Known | undefined {
  const state = stateOf(checker.getTypeAtLocation(expression), checker);
  const [args, opts, globals] = ['args', 'opts', 'globals'].map(
    (name) => state && memberOf(state, name, checker),
  );
  if (!args || !opts || !globals) return undefined;
  const isCounted =
    checker.isTupleType(args) &&
    memberOf(args, 'length', checker)?.isNumberLiteral();
  return {
    args: isCounted
      ? checker.getTypeArguments(args as TS.TypeReference)
      : undefined,
    opts,
    globals,
  };
}

export const isAny = ({ flags }: TS.Type): boolean =>
  (flags & ts.TypeFlags.Any) !== 0;

/** `any`, `OptionValues`, or that type spelt out. */
export function allowsAnything(type: TS.Type): boolean {
  const values = type.getStringIndexType();
  return (
    isAny(type) ||
    (!!values && isAny(values) && type.getProperties().length === 0)
  );
}

/** A type from a package that is not installed is `any` to the compiler, but that is not the user's doing. */
export const isUnresolved = (
  annotation: TS.TypeNode | undefined,
  checker: TS.TypeChecker,
): boolean =>
  !!annotation &&
  annotation.kind !== ts.SyntaxKind.AnyKeyword &&
  isAny(checker.getTypeFromTypeNode(annotation));

/** Whether reading the key gives something of use. */
export function hasKey(
  type: TS.Type,
  key: string,
  checker: TS.TypeChecker,
): boolean {
  const value = checker.getApparentType(type).getProperty(key);
  const found = value
    ? checker.getTypeOfSymbol(value)
    : type.getStringIndexType();
  return isAny(type) || (!!found && !(found.flags & ts.TypeFlags.Unknown));
}

export const isOptional = ({ flags }: TS.Symbol): boolean =>
  (flags & ts.SymbolFlags.Optional) !== 0;

export const isAction = (node: TS.Node): node is MethodCall =>
  actionMethods.has(methodOf(node));

export const readsGlobals = (reader: MethodCall): boolean =>
  /WithGlobals|Merged/.test(methodOf(reader));

/** A call that hands the options to the program: an action, `opts()` or the like. */
export const isReader = (
  node: TS.Node,
  checker: TS.TypeChecker,
): node is MethodCall =>
  isMethodCall(node) &&
  readerMethods.has(methodOf(node)) &&
  !!knownAt(receiverOf(node), checker);

/** Which of a handler's parameters the type takes for the options. */
export const optionsIndexOf = (
  action: MethodCall,
  checker: TS.TypeChecker,
): number | undefined =>
  methodOf(action) === 'actionMerged'
    ? 0
    : knownAt(receiverOf(action), checker)?.args?.length;

export function inlineParametersOf({
  arguments: [handler],
}: MethodCall): TS.ParameterDeclaration[] {
  return isInline(handler) ? parametersOf(handler) : [];
}

export function declarationOf(
  name: TS.Node,
  checker: TS.TypeChecker,
): TS.Declaration | undefined {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const own =
    symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  return own?.valueDeclaration ?? own?.declarations?.[0];
}

/** A type as source text, on one line. `OptionValues` is left for the file to import. */
export const spell = (
  type: TS.Type,
  place: TS.Node,
  checker: TS.TypeChecker,
): string =>
  checker
    .typeToString(
      type,
      place,
      ts.TypeFormatFlags.NoTruncation |
        ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
    )
    .replace(/import\([^)]*\)\.(?=OptionValues\b)|;(?= \})/g, '');

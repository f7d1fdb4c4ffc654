// What a handler does with its options, and whether a misspelt key would be an error there.
import type TS from 'typescript';
import { optsMethods } from '../analysis/commander/methods.js';
import {
  descendantsOf,
  isMethodCall,
  methodOf,
  parametersOf,
} from './nodes.js';
import { declarationOf, isAny, isUnresolved } from './types.js';
import { ts } from './typescript.js';

/** One use of the options. */
export type Use =
  /** Their inferred type is checked here, or an annotation or a type argument is. */
  | { kind: 'inferred' | 'annotated' }
  /** Any key can be read from `source`: the handler's parameter, a call of `opts()`, or the type of a cast or a variable. */
  | { kind: 'open'; source: TS.Node; readsKey: boolean }
  /** They go to a function of the program's, whose parameter allows any key. */
  | { kind: 'handedOn'; parameter: TS.ParameterDeclaration };

export const allowsAnyKey = (type: TS.Type): boolean =>
  isAny(type) || !!type.getNonNullableType().getStringIndexType();

export const isInProject = (node: TS.Node): boolean =>
  !node.getSourceFile().isDeclarationFile &&
  !node.getSourceFile().fileName.includes('/node_modules/');

/** The mentions of a parameter or a variable. A pattern is its own one mention. */
export function mentionsOf(
  declaration: TS.ParameterDeclaration | TS.VariableDeclaration,
  checker: TS.TypeChecker,
): TS.Node[] {
  const { name } = declaration;
  if (!ts.isIdentifier(name)) return [name];
  const scope =
    ts.findAncestor(declaration, ts.isFunctionLike) ??
    declaration.getSourceFile();
  return descendantsOf(scope).filter(
    (node) =>
      ts.isIdentifier(node) &&
      node.text === name.text &&
      node !== name &&
      declarationOf(node, checker) === declaration,
  );
}

/** The parameter that gets this argument, if it is the program's own, and allows any key. */
function looseParameterFor(
  argument: TS.Node,
  checker: TS.TypeChecker,
): TS.ParameterDeclaration | undefined {
  const call = argument.parent;
  if (!ts.isCallExpression(call) && !ts.isNewExpression(call)) return undefined;
  const callee = checker.getResolvedSignature(call)?.declaration;
  if (!callee || !isInProject(callee) || ts.isJSDocSignature(callee))
    return undefined;
  const parameter =
    parametersOf(callee)[
      call.arguments?.indexOf(argument as TS.Expression) ?? -1
    ];
  if (!parameter || parameter.dotDotDotToken) return undefined;
  return allowsAnyKey(checker.getTypeAtLocation(parameter)) &&
    !isUnresolved(parameter.type, checker)
    ? parameter
    : undefined;
}

function usesAt(
  value: TS.Node,
  source: TS.Node,
  isAnnotated: boolean,
  checker: TS.TypeChecker,
): Use[] {
  const { parent } = value;
  const isOpen = allowsAnyKey(checker.getTypeAtLocation(value));
  const goOn = (next: TS.Node, stated?: TS.TypeNode): Use[] =>
    usesAt(
      next,
      isOpen ? source : (stated ?? source),
      isAnnotated || (isOpen && !!stated),
      checker,
    );
  if (ts.isAsExpression(parent)) return goOn(parent, parent.type);
  if (ts.isParenthesizedExpression(parent)) return goOn(parent);
  const parameter = looseParameterFor(
    ts.isSpreadAssignment(parent) ? parent.parent : value,
    checker,
  );
  if (parameter) return [{ kind: 'handedOn', parameter }];
  if (ts.isVariableDeclaration(parent) && parent.initializer === value)
    return mentionsOf(parent, checker).flatMap((each) =>
      goOn(each, parent.type),
    );
  const wanted = ts.isExpression(value)
    ? checker.getContextualType(value)
    : undefined;
  // As in `console.log(options)`, which names no key.
  if (!isOpen && wanted && isAny(wanted)) return [];
  if (!isOpen) return [{ kind: isAnnotated ? 'annotated' : 'inferred' }];
  if (wanted && !allowsAnyKey(wanted)) return [{ kind: 'annotated' }];
  const readsKey =
    ts.isPropertyAccessExpression(parent) || ts.isObjectBindingPattern(value);
  return [{ kind: 'open', source, readsKey }];
}

/** Each use of the parameter that holds the options, and of each `opts()` in the handler. */
export function usesOfOptions(
  handler: TS.SignatureDeclaration,
  parameter: TS.ParameterDeclaration | undefined,
  checker: TS.TypeChecker,
): Use[] {
  if (isUnresolved(parameter?.type, checker)) return [{ kind: 'annotated' }];
  const calls = descendantsOf(handler)
    .filter(isMethodCall)
    .filter((call) => optsMethods.has(methodOf(call)));
  return [
    ...(parameter
      ? mentionsOf(parameter, checker).flatMap((each) =>
          usesAt(each, parameter, !!parameter.type, checker),
        )
      : []),
    ...calls.flatMap((call) =>
      usesAt(call, call, !!call.typeArguments, checker),
    ),
  ];
}

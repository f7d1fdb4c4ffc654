// The advice for each cause that keeps an action from being checked. It is given at the place to
// change, in words that do not depend on the action, so that one cause makes one step.
import type TS from 'typescript';
import { objectMethods } from '../analysis/commander/methods.js';
import type { Reason } from './decisions.js';
import { summaryOf, type CompileError } from './errors.js';
import type { Gap } from './gaps.js';
import { allowsAnyKey, isInProject } from './handler-reads.js';
import {
  chainStartOf,
  isInline,
  isMethodCall,
  methodOf,
  placeOf,
  receiverOf,
  resultsOf,
  type MethodCall,
} from './nodes.js';
import type { Trial } from './trial.js';
import {
  allowsAnything,
  declarationOf,
  isAction,
  knownAt,
  type Known,
} from './types.js';
import { ts } from './typescript.js';

export interface Step {
  /** The place to change. */
  node: TS.Node;
  text: string;
}

const guide = (section: string): string => `"${section}" in docs/large-cli.md`;

const stepAt = (node: TS.Node, text: string): Step => ({
  node: isMethodCall(node)
    ? node.expression.name
    : (ts.getNameOfDeclaration(node as TS.Declaration) ?? node),
  text,
});

const nameOf = (declaration: TS.Node): string =>
  ts.getNameOfDeclaration(declaration as TS.Declaration)?.getText() ??
  (ts.isConstructorDeclaration(declaration)
    ? nameOf(declaration.parent)
    : 'default');

/** The program's own function that a call runs. */
function calleeOf(
  call: TS.Node,
  checker: TS.TypeChecker,
): TS.FunctionLikeDeclaration | undefined {
  const callee = ts.isCallExpression(call)
    ? checker.getResolvedSignature(call)?.declaration
    : undefined;
  return callee && isInProject(callee)
    ? (callee as TS.FunctionLikeDeclaration)
    : undefined;
}

/** Follows a command back to the first call or declaration at which its type has the fault. */
function originOf(
  command: TS.Expression,
  hasFault: (known: Known) => boolean,
  checker: TS.TypeChecker,
  depth = 0,
): TS.Node {
  const declaration = ts.isIdentifier(command)
    ? declarationOf(command, checker)
    : undefined;
  const callee = calleeOf(command, checker);
  const action =
    declaration && ts.isParameter(declaration) && declaration.parent.parent;
  const earlier = [
    isMethodCall(command) && receiverOf(command),
    declaration &&
      ts.isVariableDeclaration(declaration) &&
      !declaration.type &&
      declaration.initializer,
    action && isAction(action) && receiverOf(action),
    ...(callee
      ? [...(command as TS.CallExpression).arguments, ...resultsOf(callee)]
      : []),
  ].find((each): each is TS.Expression => {
    const known = each && knownAt(each, checker);
    return !!known && hasFault(known);
  });
  // The depth ends a recursive helper.
  return earlier && depth < 1000
    ? originOf(earlier, hasFault, checker, depth + 1)
    : (declaration ?? command);
}

/** For a type that the user wrote, as in `OptionValues & { all?: true }`. Many commands may share its declaration. */
function stepForOpenType(
  type: TS.TypeNode,
  checker: TS.TypeChecker,
): Step | undefined {
  const name = ts.isTypeReferenceNode(type) ? type.typeName : undefined;
  const declaration =
    name && ts.isIdentifier(name) && declarationOf(name, checker);
  return declaration &&
    isInProject(declaration) &&
    !ts.isTypeParameterDeclaration(declaration)
    ? stepAt(declaration, `The type "${nameOf(declaration)}" ${allowsAny}`)
    : undefined;
}

const allowsAny =
  'allows any key. Take OptionValues, Record or the index signature out of it, and list each option that is read.';

/** For a command on which any key can be read, since the flags of one of its options are not known. */
export function stepForUnknownFlags(
  reader: MethodCall,
  { checker }: Trial,
): Step {
  const origin = originOf(
    receiverOf(reader),
    ({ opts }) => allowsAnyKey(opts),
    checker,
  );
  const stated = ts.isNewExpression(origin) && origin.typeArguments?.[1];
  if (stated)
    return (
      stepForOpenType(stated, checker) ??
      stepAt(stated, `This type ${allowsAny}`)
    );
  const [given] = objectMethods.has(methodOf(origin))
    ? (origin as MethodCall).arguments
    : [];
  const start = given && chainStartOf(given);
  const helper = start && calleeOf(start, checker);
  if (helper) {
    const takesOption = (start as TS.CallExpression).arguments.some((each) =>
      checker.getTypeAtLocation(each).getProperty('attributeName'),
    );
    return stepAt(
      helper,
      `"${nameOf(helper)}" gives an Option whose flags are not known, so any key can be read. ${takesOption ? 'Make it generic, as in <O extends Option>(option: O)' : 'If it takes the flags, make it generic, as in <F extends string>(flags: F)'}, remove its result type, and return one chain of calls.`,
    );
  }
  const variable =
    start && ts.isIdentifier(start) ? declarationOf(start, checker) : undefined;
  return variable && isInProject(variable)
    ? stepAt(
        variable,
        `"${nameOf(variable)}" is a plain Option, so any key can be read from its commands. Make it in one chain of calls, without an annotation.`,
      )
    : stepAt(
        origin,
        'These flags are not known to the compiler, so any key can be read. Write them as a literal.',
      );
}

/** For `opts()` or `optsWithGlobals()` on a command that may have any option, or any parent. */
export function stepForOpenCall(call: MethodCall, trial: Trial): Step {
  const { checker } = trial;
  const own = knownAt(receiverOf(call), checker)?.opts;
  if (own && allowsAnyKey(own) && !allowsAnything(own))
    return stepForUnknownFlags(call, trial);
  const origin = originOf(receiverOf(call), () => true, checker);
  return ts.isParameter(origin) && origin.type
    ? stepAt(
        origin,
        `"${nameOf(origin)}" is a plain Command, so any key can be read from its options. Give it the type of the program, as under ${guide('Global options in register(program)')}.`,
      )
    : stepAt(
        call,
        `Any key can be read from this call. Give it a type that lists the options, as in ${methodOf(call)}<{ verbose?: true }>().`,
      );
}

export const stepForUnknownArguments = (
  action: MethodCall,
  { checker }: Trial,
): Step =>
  stepAt(
    originOf(receiverOf(action), ({ args }) => !args, checker),
    'The number of arguments is not known, so the parameters are "any": write the usage as a literal. If the variable holds only a name, put a space after it, as in `${name} ` or `${name} <id>`. Keep the type that the chain gives.',
  );

/** For what the program declares outside the chain. Only the first is named: the next run names the next. */
export function stepForGap(
  reader: MethodCall,
  { keys, args }: Gap,
  trial: Trial,
): Step {
  const known = knownAt(receiverOf(reader), trial.checker);
  if (args.length === 0 && known && allowsAnyKey(known.opts))
    return stepForUnknownFlags(reader, trial);
  const [[key, calls] = []] = keys;
  const declaring = args.length > 0 ? args.at(-1)?.[0] : calls?.[0];
  if (!declaring)
    return stepAt(
      reader,
      `The command's type lacks "${key}" (set by hand). Declare it as an option, or keep the value in a variable of your own.`,
    );
  const call = trial.edited(declaring);
  return stepAt(
    call,
    `The command's type lacks ${args.length > 0 ? 'an argument' : `"${key}"`} (declared at ${placeOf(call)}). Declare it in the chain of the action, or in a generic helper whose result is kept, and run this again. For a loop, see ${guide('Options from a list or a table')}.`,
  );
}

const compilerSays = (error: CompileError): string =>
  `Without it the compiler says: ${summaryOf(error)}`;

/** For an `any` that the migration has kept or written. */
export const stepForReason = (
  reader: MethodCall,
  reason: Reason,
  trial: Trial,
): Step =>
  'message' in reason
    ? stepAt(
        reader,
        `"any" switches the checking off here. ${compilerSays(reason)}`,
      )
    : stepForGap(reader, reason, trial);

export function stepForPlainCommand(
  parameter: TS.ParameterDeclaration,
  reason: Reason | undefined,
): Step {
  const name = parameter.name.getText();
  const advice =
    name === 'this'
      ? 'remove the parameter "this", and take the command\'s own options from the handler\'s parameter after the arguments.'
      : isInline(parameter.parent) &&
          ts.isCallExpression(parameter.parent.parent)
        ? 'remove that annotation, and run this again.'
        : 'write the function inside .action(), without that annotation.';
  return stepAt(
    parameter,
    `Through "${name}: Command", any key can be read: ${advice}${reason && 'message' in reason ? ` ${compilerSays(reason)}` : ''}`,
  );
}

export const stepForWrapper = (
  call: TS.CallExpression,
  { checker }: Trial,
): Step =>
  stepAt(
    calleeOf(call, checker) ?? call,
    `The wrapper "${call.expression.getText()}" gives a handler that takes anything: make it generic in the handler's parameters, as under ${guide('A wrapped handler')}.`,
  );

const listTheOptions =
  'Give it a type that lists the options that it reads, such as { force?: boolean }, which is then checked against each command.';

export const stepForLooseFunction = (
  parameter: TS.ParameterDeclaration,
  { checker }: Trial,
): Step =>
  (parameter.type && stepForOpenType(parameter.type, checker)) ??
  stepAt(
    parameter,
    `This parameter is given the options, and allows any key. ${listTheOptions}`,
  );

export function stepForNamedHandler(
  place: TS.Node,
  handler: TS.Expression,
): Step {
  const name = ts.isIdentifier(handler) && handler.text;
  return stepAt(
    place,
    name
      ? `An annotation of "${name}" switches the checking off. Replace it with the real type. Or make the handler a const of type ActionOf<typeof cmd>, without annotations, and attach it in a statement of its own: cmd.action(${name}).`
      : 'An annotation of this handler switches the checking off. Replace it with the real type.',
  );
}

export const stepForAnnotation = (parameter: TS.Node): Step =>
  stepAt(
    parameter,
    'This annotation switches the checking off: remove it, and the type is inferred.',
  );

export const stepForUntyped = (
  action: MethodCall,
  hasAnnotation: boolean,
): Step =>
  stepAt(
    action,
    `${hasAnnotation ? 'This annotation switches the checking off, and the' : 'The'} command has no type from "commander-exact": import its class from there, and give the command no "any".`,
  );

export const stepForStale = (variable: TS.Node): Step =>
  stepAt(
    variable,
    `A later statement changes "${nameOf(variable)}", which its type does not show. Chain those calls here, where it is made.`,
  );

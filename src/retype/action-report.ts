// How well the compiler checks each action, read from its types.
import type TS from 'typescript';
import type { Decisions } from './decisions.js';
import { declarationsOf, describeGap, gapAt, isEmpty } from './gaps.js';
import { bareClassIn, switchesCheckingOff } from './hiding.js';
import {
  descendantsOf,
  isInline,
  isMethodCall,
  landmarksIn,
  methodOf,
  parametersOf,
  receiverOf,
  type InlineFunction,
  type MethodCall,
} from './nodes.js';
import type { Trial } from './trial.js';
import {
  allowsAnything,
  inlineParametersOf,
  isAction,
  isAny,
  isReader,
  knownAt,
  optionsIndexOf,
} from './types.js';
import { ts } from './typescript.js';
import { usageMethods, optsMethods } from '../analysis/commander/methods.js';

export interface Verdict {
  call: MethodCall;
  /** `undefined` for a call such as `opts<any>()`, which is no action. */
  checking: 'exact' | 'annotated' | 'unchecked' | undefined;
  /** What is left to do by hand. */
  step: string | undefined;
}

const chainIt =
  'declare it in the same chain, or in a generic helper whose result is kept, and run this again. For a loop, see "Options from a list or a table" in docs/large-cli.md.';

/** Whether the call is Commander's `action`, even if its receiver has no type of this package's. */
function isOnCommand(call: MethodCall, checker: TS.TypeChecker): boolean {
  const receiver = receiverOf(call);
  const type = checker.getTypeAtLocation(receiver);
  return isAny(type)
    ? descendantsOf(receiver).some(
        (node) =>
          methodOf(node) === 'command' || usageMethods.has(methodOf(node)),
      )
    : !!checker.getApparentType(type).getProperty('parseOptions');
}

/** The name of a parameter, such as `this: Command`, through which the handler reads any key. */
function bareCommandReadIn(
  handler: InlineFunction,
  checker: TS.TypeChecker,
): string | undefined {
  const receivers = descendantsOf(handler)
    .filter(isMethodCall)
    .filter((call) => optsMethods.has(methodOf(call)) && !call.typeArguments)
    .map((call) => receiverOf(call).getText());
  return handler.parameters
    .filter(({ type }) => bareClassIn(type, checker) === 'Command')
    .map(({ name }) => name.getText())
    .find((name) => receivers.includes(name));
}

/** The keys that are stated as `any` at this call, in a type argument, a cast or an annotation. */
function untypedKeysAt(call: MethodCall): string[] {
  const receiver = receiverOf(call);
  const cast =
    ts.isParenthesizedExpression(receiver) &&
    ts.isAsExpression(receiver.expression)
      ? receiver.expression.type
      : undefined;
  return [
    cast,
    call.typeArguments?.[0],
    ...inlineParametersOf(call).map(({ type }) => type),
  ]
    .flatMap((type) => (type ? descendantsOf(type) : []))
    .filter(ts.isPropertySignature)
    .filter(({ type }) => type?.kind === ts.SyntaxKind.AnyKeyword)
    .map(({ name }) => name.getText().replace(/['"]/g, ''));
}

/** The step for an `any` that the migration has kept or written, if it knows why. */
function stepForAny(
  call: MethodCall,
  trial: Trial,
  decisions: Decisions,
): string | undefined {
  const original = trial.unedited(call);
  let reason = decisions.reasons.get(original);
  if (typeof reason === 'string')
    return `"any" switches the checking off here. Without it the compiler says: ${reason.split('\n')[0]}`;
  const keys = untypedKeysAt(call);
  if (keys.length > 0)
    reason ??= {
      keys: declarationsOf(keys, decisions.declaredAt(original)),
      args: [],
    };
  if (!reason || isEmpty(reason)) return undefined;
  return `"any" switches the checking off here, since the command's type lacks ${describeGap(reason, trial)}: ${chainIt}`;
}

function judgeAction(
  call: MethodCall,
  trial: Trial,
  decisions: Decisions,
): Omit<Verdict, 'call'> {
  const { checker } = trial;
  const unchecked = (step: string): Omit<Verdict, 'call'> => ({
    checking: 'unchecked',
    step,
  });
  const handler = call.arguments[0] as TS.Expression;
  // A wrapper, as in `guard((options) => …)`, is given the function that reads the options.
  const inline = [
    handler,
    ...(ts.isCallExpression(handler) ? handler.arguments : []),
  ].find(isInline);
  const [signature] = checker.getTypeAtLocation(handler).getCallSignatures();
  const bare = inline && bareCommandReadIn(inline, checker);
  if (bare)
    return unchecked(
      bare === 'this'
        ? 'Through "this: Command", any key can be read: remove the parameter "this", and take the command\'s own options from the handler\'s parameter after the arguments.'
        : `Through "${bare}: Command", any key can be read: remove that annotation, and the type is inferred.`,
    );
  if ((inline ? parametersOf(inline) : signature?.parameters)?.length === 0)
    return { checking: 'exact', step: undefined };

  const known = knownAt(receiverOf(call), checker);
  if (!known)
    return unchecked(
      `${inline?.parameters.some(({ type }) => switchesCheckingOff(type, checker)) ? 'This annotation switches the checking off, and the' : 'The'} command has no type from "commander-exact": import its class from there, and give the command no "any".`,
    );
  const original = trial.unedited(call);
  const declared = decisions.declaredAt(original);
  const index = optionsIndexOf(call, checker);
  if (index === undefined)
    return unchecked(
      stepForAny(call, trial, decisions) ??
        'The number of arguments is not known, so the parameters are "any": write the usage as a literal, or as a template with a space after the name, as in `${name} ` or `${name} <id>`, and keep the type that the chain gives.',
    );
  const lacking = gapAt(original, [], declared, trial);
  const isAnyAt = (at: number): boolean =>
    !signature ||
    (at < signature.parameters.length &&
      allowsAnything(signature.getTypeParameterAtPosition(at)));
  const positions = Array.from({ length: index + 1 }, (_, at) => at);
  if (
    inline !== handler &&
    positions.some(isAnyAt) &&
    !isUnresolved(signature, checker)
  )
    return unchecked(
      ts.isCallExpression(handler) && methodOf(handler) !== 'bind'
        ? `The wrapper "${handler.expression.getText()}" gives a handler that takes anything: make it generic in the handler's parameters, as under "A wrapped handler" in docs/large-cli.md.`
        : `An annotation of "${handler.getText()}" switches the checking off: write the function inside .action(), or give it the type ActionOf<typeof command>, and remove the annotation.`,
    );

  const parameters = inline ? parametersOf(inline) : [];
  const isOff = parameters
    .slice(0, index + 1)
    .some(({ type }) => switchesCheckingOff(type, checker));
  if (isOff)
    return unchecked(
      stepForAny(call, trial, decisions) ??
        'This annotation switches the checking off: remove it, and the type is inferred.',
    );
  const annotation = parameters[index]?.type;
  const isAnnotated = inline
    ? !!annotation
    : (signature?.parameters.length ?? 0) > index;
  // The compiler takes any annotation on trust where the type knows no declaration.
  const isOnTrust =
    isAnnotated &&
    index === 0 &&
    known.opts.getProperties().length === 0 &&
    !annotation?.getText().includes('OptionsOf<');
  const gap = isOnTrust
    ? gapAt(original, declared.keys.keys(), declared, trial)
    : lacking;
  if (!isEmpty(gap))
    return unchecked(
      `The handler is not checked, since the command's type lacks ${describeGap(gap, trial)}: ${chainIt}`,
    );
  return {
    checking: isAnnotated ? 'annotated' : 'exact',
    step: stepForAny(call, trial, decisions),
  };
}

/** An annotation from a package that is not installed is `any` to the compiler, but is not the user's. */
function isUnresolved(
  signature: TS.Signature | undefined,
  checker: TS.TypeChecker,
): boolean {
  const annotations =
    (
      signature?.declaration as TS.SignatureDeclaration | undefined
    )?.parameters.flatMap(({ type }) => type ?? []) ?? [];
  const untyped = annotations.filter((each) =>
    allowsAnything(checker.getTypeFromTypeNode(each)),
  );
  return (
    untyped.length > 0 &&
    !untyped.some((each) => switchesCheckingOff(each, checker))
  );
}

export function verdictsIn(
  file: TS.SourceFile,
  trial: Trial,
  decisions: Decisions,
): Verdict[] {
  const { checker } = trial;
  return landmarksIn(file)
    .filter(isMethodCall)
    .flatMap((call): Verdict[] => {
      if (isAction(call))
        return call.arguments[0] && isOnCommand(call, checker)
          ? [{ call, ...judgeAction(call, trial, decisions) }]
          : [];
      const step = isReader(call, checker)
        ? stepForAny(call, trial, decisions)
        : undefined;
      return step ? [{ call, checking: undefined, step }] : [];
    });
}

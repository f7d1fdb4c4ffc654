// How well the compiler checks each action, read from its types.
import type TS from 'typescript';
import { usageMethods } from '../analysis/commander/methods.js';
import type { Decisions } from './decisions.js';
import { declarationsOf, gapAt, isEmpty } from './gaps.js';
import {
  isInProject,
  mentionsOf,
  usesOfOptions,
  type Use,
} from './handler-reads.js';
import {
  bareClassIn,
  isPlainCommandRead,
  switchesCheckingOff,
} from './hiding.js';
import {
  descendantsOf,
  isInline,
  isMethodCall,
  landmarksIn,
  methodOf,
  parametersOf,
  receiverOf,
  type MethodCall,
} from './nodes.js';
import * as steps from './steps.js';
import type { Trial } from './trial.js';
import {
  allowsAnything,
  inlineParametersOf,
  isAction,
  isAny,
  isReader,
  isUnresolved,
  knownAt,
  optionsIndexOf,
} from './types.js';
import { ts } from './typescript.js';

export interface Verdict {
  call: MethodCall;
  /**
   * `handedOn` is unchecked too: the action only gives its options to a function that allows any
   * key. It is `undefined` for a call such as `opts<any>()`, which is no action.
   */
  checking: 'exact' | 'annotated' | 'handedOn' | 'unchecked' | undefined;
  /** What is left to do by hand. */
  steps: steps.Step[];
}

type Judgement = Omit<Verdict, 'call'>;

const unchecked = (step: steps.Step): Judgement => ({
  checking: 'unchecked',
  steps: [step],
});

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

/** The step for what the migration could not give an exact type, if it knows why. */
function stepForReason(
  call: MethodCall,
  trial: Trial,
  decisions: Decisions,
): steps.Step | undefined {
  const original = trial.unedited(call);
  const keys = untypedKeysAt(call);
  const opts = knownAt(receiverOf(call), trial.checker)?.opts;
  // The user has done the step for which an earlier run wrote `any`.
  if (opts && keys.length > 0 && keys.every((key) => opts.getProperty(key)))
    return steps.stepForAnnotation(
      inlineParametersOf(call).findLast(({ type }) => type) ?? call,
    );
  const reason =
    decisions.reasons.get(original) ??
    (keys.length > 0
      ? { keys: declarationsOf(keys, decisions.declaredAt(original)), args: [] }
      : undefined);
  return reason && ('message' in reason || !isEmpty(reason))
    ? steps.stepForReason(call, reason, trial)
    : undefined;
}

/** The function that reads the options. A wrapper, as in `guard((options) => …)`, is given it. */
function functionOf(
  handler: TS.Expression,
  checker: TS.TypeChecker,
): TS.SignatureDeclaration | undefined {
  const isWrapped =
    ts.isCallExpression(handler) && methodOf(handler) !== 'bind';
  const candidates = isWrapped
    ? [...handler.arguments, handler]
    : [isMethodCall(handler) ? receiverOf(handler) : handler];
  return (
    candidates.find(isInline) ??
    candidates
      .map(
        (each) =>
          checker.getTypeAtLocation(each).getCallSignatures()[0]
            ?.declaration as TS.FunctionLikeDeclaration | undefined,
      )
      .find((each) => each?.body && isInProject(each))
  );
}

function stepForOpen(
  source: TS.Node,
  action: MethodCall,
  trial: Trial,
): steps.Step {
  if (isMethodCall(source)) return steps.stepForOpenCall(source, trial);
  if (!ts.isParameter(source)) return steps.stepForAnnotation(source);
  return source.type && !source.type.getText().includes('OptionsOf<')
    ? steps.stepForLooseFunction(source, trial)
    : steps.stepForUnknownFlags(action, trial);
}

/** One checked use is enough, unless the handler itself reads a key that may be any. */
function judgeUses(
  call: MethodCall,
  uses: Use[],
  isAnnotated: boolean,
  trial: Trial,
): Judgement {
  const open = uses.filter((use) => use.kind === 'open');
  const isChecked = uses.some(
    ({ kind }) => kind === 'inferred' || kind === 'annotated',
  );
  const worst =
    open.find(({ source }) => ts.isParameter(source)) ??
    open.find(({ readsKey }) => readsKey || !isChecked);
  if (worst) return unchecked(stepForOpen(worst.source, call, trial));
  const has = (kind: Use['kind']): boolean =>
    uses.some((use) => use.kind === kind);
  if (uses.length === 0 || isChecked)
    return {
      checking:
        isAnnotated || (has('annotated') && !has('inferred'))
          ? 'annotated'
          : 'exact',
      steps: [],
    };
  return {
    checking: 'handedOn',
    steps: uses
      .filter((use) => use.kind === 'handedOn')
      .map((use) => steps.stepForLooseFunction(use.parameter, trial)),
  };
}

function judgeAction(
  call: MethodCall,
  trial: Trial,
  decisions: Decisions,
): Judgement {
  const { checker } = trial;
  const original = trial.unedited(call);
  const handler = call.arguments[0] as TS.Expression;
  const fn = functionOf(handler, checker);
  const [signature] = checker.getTypeAtLocation(handler).getCallSignatures();
  const plain = fn?.parameters.find((each) =>
    isPlainCommandRead(each, checker),
  );
  if (plain)
    return unchecked(
      steps.stepForPlainCommand(plain, decisions.reasons.get(original)),
    );

  // A parameter that is never read, or is only the command, can have no wrong key.
  const parameters = fn ? parametersOf(fn) : [];
  const read = parameters.filter(
    (each) =>
      mentionsOf(each, checker).length > 0 && !bareClassIn(each.type, checker),
  );
  if (fn ? read.length === 0 : signature?.parameters.length === 0)
    return judgeUses(
      call,
      fn ? usesOfOptions(fn, undefined, checker) : [],
      false,
      trial,
    );

  const hiding = read.filter(({ type }) => switchesCheckingOff(type, checker));
  const known = knownAt(receiverOf(call), checker);
  if (!known) return unchecked(steps.stepForUntyped(call, hiding.length > 0));
  const explained = stepForReason(call, trial, decisions);
  const index = optionsIndexOf(call, checker);
  if (index === undefined)
    return unchecked(explained ?? steps.stepForUnknownArguments(call, trial));

  const isAnyAt = (_: unknown, at: number): boolean =>
    !signature ||
    (at < signature.parameters.length &&
      allowsAnything(signature.getTypeParameterAtPosition(at)));
  if (
    fn !== handler &&
    Array.from({ length: index + 1 }).some(isAnyAt) &&
    !hasUnresolvedOnly(signature, checker)
  )
    return unchecked(
      ts.isCallExpression(handler) && methodOf(handler) !== 'bind'
        ? steps.stepForWrapper(handler, trial)
        : steps.stepForNamedHandler(hiding[0] ?? fn ?? call, handler),
    );
  const off = hiding.find((each) => parameters.indexOf(each) <= index);
  if (off) return unchecked(explained ?? steps.stepForAnnotation(off));

  const options = parameters[index];
  const isAnnotated = fn
    ? !!options?.type
    : (signature?.parameters.length ?? 0) > index;
  // The compiler takes any annotation on trust where the type knows no declaration.
  const isOnTrust =
    isAnnotated &&
    index === 0 &&
    known.opts.getProperties().length === 0 &&
    !options?.type?.getText().includes('OptionsOf<');
  const declared = decisions.declaredAt(original);
  const gap = gapAt(
    original,
    isOnTrust ? declared.keys.keys() : [],
    declared,
    trial,
  );
  const uses =
    fn && !options?.dotDotDotToken ? usesOfOptions(fn, options, checker) : [];
  const judgement = isEmpty(gap)
    ? judgeUses(call, uses, isAnnotated, trial)
    : unchecked(steps.stepForGap(call, gap, trial));
  return {
    ...judgement,
    steps: [...judgement.steps, ...(explained ? [explained] : [])],
  };
}

function hasUnresolvedOnly(
  signature: TS.Signature | undefined,
  checker: TS.TypeChecker,
): boolean {
  const annotations =
    (
      signature?.declaration as TS.SignatureDeclaration | undefined
    )?.parameters.map(({ type }) => type) ?? [];
  return (
    annotations.some((each) => isUnresolved(each, checker)) &&
    !annotations.some((each) => switchesCheckingOff(each, checker))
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
      const step =
        isReader(call, checker) && stepForReason(call, trial, decisions);
      return step ? [{ call, checking: undefined, steps: [step] }] : [];
    });
}

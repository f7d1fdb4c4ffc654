// Writes what a command's type lacks, at the call that needs it.
import type TS from 'typescript';
import { annotating, casting, givingTypeArgument, type Edit } from './edits.js';
import type { Gap } from './gaps.js';
import {
  descendantsOf,
  isMethodCall,
  landmarksIn,
  methodOf,
  receiverOf,
  type MethodCall,
} from './nodes.js';
import { localNameOf } from './imports.js';
import type { Trial } from './trial.js';
import {
  hasKey,
  inlineParametersOf,
  isAction,
  isOptional,
  knownAt,
  spell,
  type Known,
} from './types.js';
import { ts } from './typescript.js';
import { optsMethods } from '../analysis/commander/methods.js';

/** The function that holds the call, or the `if`, loop or the like that comes first. */
const scopeOf = (call: TS.Node): TS.Node | undefined =>
  ts.findAncestor(
    call.parent,
    (node) =>
      ts.isFunctionLike(node) ||
      ts.isIfStatement(node) ||
      ts.isIterationStatement(node, false) ||
      ts.isCaseBlock(node) ||
      ts.isConditionalExpression(node) ||
      ts.isBinaryExpression(node),
  );

/** Whether the reader may run without the call: that has a condition, or is in a helper that has one. */
function mayBeSkipped(
  call: TS.Node,
  reader: TS.Node,
  checker: TS.TypeChecker,
  seen: TS.Node[] = [],
): boolean {
  const helper = scopeOf(call);
  if (!helper || seen.includes(helper)) return false;
  if (!ts.isFunctionLike(helper)) return true;
  if (ts.findAncestor(reader, (node) => node === helper)) return false;
  const returnsEarly = descendantsOf(helper).some(
    (node) =>
      ts.isReturnStatement(node) &&
      node.end <= call.pos &&
      ts.findAncestor(node, ts.isFunctionLike) === helper,
  );
  return (
    returnsEarly ||
    [...new Set([call.getSourceFile(), reader.getSourceFile()])]
      .flatMap(landmarksIn)
      .filter(ts.isCallExpression)
      .filter(
        (each) => checker.getResolvedSignature(each)?.declaration === helper,
      )
      .some((each) => mayBeSkipped(each, reader, checker, [...seen, helper]))
  );
}

interface Property {
  key: string;
  type: string;
  isPresent: boolean;
  /** The flags, if they alone tell the type. */
  flags: string[] | undefined;
}

/** The key's type is the one that the compiler gives it right after each declaration. */
function propertyOf(
  key: string,
  calls: MethodCall[],
  place: TS.Node,
  trial: Trial,
): Property {
  const { checker } = trial;
  const found = calls.flatMap((call) => {
    const opts = knownAt(trial.edited(call), checker)?.opts;
    return (opts && hasKey(opts, key, checker) && opts.getProperty(key)) || [];
  });
  if (found.length < Math.max(calls.length, 1))
    return { key, type: 'any', isPresent: false, flags: undefined };
  const types = found.map((each) =>
    spell(checker.getTypeOfSymbol(each), place, checker).replace(
      / \| undefined$/,
      '',
    ),
  );
  const isAlwaysSet = !found.some(isOptional);
  const isPresent =
    isAlwaysSet &&
    !calls.some((call) => mayBeSkipped(trial.edited(call), place, checker));
  const flags = calls.flatMap((call) => {
    const [first] = call.arguments;
    const isPlain = methodOf(call) === 'option' && call.arguments.length <= 2;
    return isPlain && first && ts.isStringLiteral(first) ? first.getText() : [];
  });
  const isTold = flags.length === calls.length && isPresent === isAlwaysSet;
  return {
    key,
    type: [...new Set(types)].join(' | '),
    isPresent,
    flags: isTold ? flags : undefined,
  };
}

const propertiesOf = (
  reader: MethodCall,
  { keys }: Gap,
  trial: Trial,
): Property[] =>
  [...keys].map(([key, calls]) =>
    propertyOf(key, calls, trial.edited(reader), trial),
  );

/** Whether all of the gap can be written without `any`. */
export const canBeStated = (
  reader: MethodCall,
  gap: Gap,
  trial: Trial,
): boolean =>
  gap.args.length === 0 &&
  propertiesOf(reader, gap, trial).every(({ type }) => type !== 'any');

/** The name that has the expression's type, as `program` has that of `program.parse()`. */
function nameWithTypeOf(
  expression: TS.Expression,
  checker: TS.TypeChecker,
): string | undefined {
  if (!isMethodCall(expression))
    return /^[\w$]+(?:\.[\w$]+)*$/.exec(expression.getText())?.[0];
  const receiver = receiverOf(expression);
  const isSame =
    checker.getTypeAtLocation(receiver) ===
    checker.getTypeAtLocation(expression);
  return isSame ? nameWithTypeOf(receiver, checker) : undefined;
}

/** The options that the type knows, and the missing ones. */
function optionsText(
  reader: MethodCall,
  known: Known,
  properties: Property[],
  { checker }: Trial,
): string {
  const hasGlobals = methodOf(reader) === 'optsWithGlobals';
  const own = [known.opts, ...(hasGlobals ? [known.globals] : [])].filter(
    (type) => type.getProperties().length > 0,
  );
  const name = nameWithTypeOf(receiverOf(reader), checker);
  const flags = properties.flatMap((each) => each.flags ?? []);
  const members = properties
    .filter((each) => !each.flags)
    .map(
      ({ key, type, isPresent }) =>
        `${/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key)}${isPresent ? '' : '?'}: ${type}`,
    );
  return (
    [
      ...(name && own.length > 0
        ? [
            `${hasGlobals ? 'OptionsWithGlobalsOf' : 'OptionsOf'}<typeof ${name}>`,
          ]
        : own.map((type) => spell(type, reader, checker))),
      ...(flags.length > 0 ? [`OptionsOf<[${flags.join(', ')}]>`] : []),
      ...(members.length > 0 ? [`{ ${members.join('; ')} }`] : []),
    ].join(' & ') || '{}'
  );
}

/** Their order is certain only if one function declares them all, each without a condition. */
function argumentsText(
  reader: MethodCall,
  known: Known,
  { args }: Gap,
  trial: Trial,
): string {
  const { checker } = trial;
  const functions = new Set(
    args.map(
      ([call]) =>
        ts.findAncestor(call, ts.isFunctionLike) ?? call.getSourceFile(),
    ),
  );
  if (
    functions.size > 1 ||
    args.some(([call]) => mayBeSkipped(trial.edited(call), reader, checker))
  )
    return 'unknown[]';
  const lists =
    args.length > 0
      ? args.map(([call, count]) =>
          knownAt(trial.edited(call), checker)?.args?.slice(-count),
        )
      : [known.args];
  const types = lists
    .flatMap((list) => list ?? [])
    .map((type) => spell(type, reader, checker));
  return lists.includes(undefined) ? 'unknown[]' : `[${types.join(', ')}]`;
}

/** The node to change, and the edits. A type argument or an annotation is plainer than a cast, where it will do. */
export function stating(
  reader: MethodCall,
  gap: Gap,
  trial: Trial,
  canAnnotate: (parameter: TS.ParameterDeclaration) => boolean,
): [TS.Node, Edit[]] {
  const edited = trial.edited(reader);
  const known = knownAt(receiverOf(edited), trial.checker) as Known;
  const properties = propertiesOf(reader, gap, trial);
  const options = optionsText(edited, known, properties, trial);
  if (optsMethods.has(methodOf(reader)))
    return [reader, givingTypeArgument(reader, options)];
  const parameter =
    isAction(reader) &&
    known.args &&
    inlineParametersOf(reader)[known.args.length];
  // An annotation cannot ask for a key that the type does not promise.
  const canBeAnnotation =
    gap.args.length === 0 && !properties.some(({ isPresent }) => isPresent);
  if (parameter && canAnnotate(parameter) && canBeAnnotation)
    return [parameter, annotating(parameter, options)];
  const hasGlobals =
    known.globals.getProperties().length > 0 ||
    known.globals.getStringIndexType();
  const parts = [
    argumentsText(edited, known, gap, trial),
    options,
    ...(hasGlobals ? [spell(known.globals, edited, trial.checker)] : []),
  ];
  return [
    reader,
    casting(
      receiverOf(reader),
      `${localNameOf(reader.getSourceFile(), 'Command')}<${parts.join(', ')}>`,
    ),
  ];
}

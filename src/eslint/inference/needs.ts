// Whether the code that reads some options compiles with the type that would be inferred for them.
import { Command } from 'commander';
import type { Analysis } from '../analysis/find-commands.js';
import {
  annotationOf,
  hasCast,
  isFunction,
  keyOf,
  parametersOf,
  withWrappers,
  type ClassNode,
  type FunctionNode,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import {
  readsOf,
  reassignmentsOf,
  textOf,
  variableOf,
} from '../syntax/scopes.js';
import { parentOf, textAt } from '../syntax/source.js';
import { functionsOf } from '../project/callees.js';
import { annotationOfParameter, switchesCheckingOff } from './annotations.js';
import { gapsOf, type Gaps } from './gaps.js';

/** One thing that code does with an options object. A key that is computed is `undefined`. */
type Use =
  | { kind: 'read' | 'write' | 'update'; key: string | undefined }
  | { kind: 'passed' };

function usesOfPattern(pattern: Node, depth: number): Use[] {
  if (pattern.type === 'AssignmentPattern')
    return usesOfPattern(pattern.left, depth);
  if (pattern.type === 'ObjectPattern')
    return pattern.properties.flatMap((each): Use[] =>
      each.type === 'Property'
        ? [{ kind: 'read', key: keyOf(each) }]
        : usesOfPattern(each.argument, depth),
    );
  const variable = variableOf(pattern);
  if (!variable || depth > 5) return [{ kind: 'passed' }];
  if (reassignmentsOf(variable).length > 0)
    return [{ kind: 'write', key: undefined }];
  const isExported = /^Export/.test(
    parentOf(parentOf(parentOf(pattern)))?.type ?? '',
  );
  return [
    ...(isExported && variable.defs[0]?.type === 'Variable'
      ? [{ kind: 'passed' } as const]
      : []),
    ...readsOf(variable).flatMap((read) => usesOf(read, depth + 1)),
  ];
}

function usesOf(expression: Node, depth = 0): Use[] {
  const node = withWrappers(expression);
  const user = parentOf(node);
  if (hasCast(expression)) return [];
  if (user.type === 'VariableDeclarator' && !annotationOf(user.id))
    return usesOfPattern(user.id, depth);
  if (
    user.type === 'CallExpression' &&
    user.arguments[0] === node &&
    textAt(user.callee) === 'Object.assign'
  )
    return [{ kind: 'write', key: undefined }];
  if (user.type !== 'MemberExpression' || user.object !== node)
    return [{ kind: 'passed' }];
  const above = parentOf(withWrappers(user));
  const isWrite = above.type === 'AssignmentExpression' && above.left === user;
  const key = keyOf(user) ?? textOf(user.property);
  if (key === undefined && isTypedAsKey(user.property))
    return [{ kind: 'passed' }];
  return [
    {
      kind: isWrite ? (above.operator === '=' ? 'write' : 'update') : 'read',
      key,
    },
  ];
}

/** Whether the `key` of `options[key]` has been given a narrower type than `string`. */
function isTypedAsKey(key: Node): boolean {
  const definition = variableOf(key)?.defs[0];
  const loop =
    definition?.type === 'Variable' ? parentOf(definition.parent) : undefined;
  const list = loop?.type === 'ForOfStatement' ? loop.right : undefined;
  const origin =
    (list && (variableOf(list)?.defs[0]?.node as Node | undefined)) ??
    list ??
    definition?.name ??
    key;
  return /\bas const\b|\bkeyof\b/.test(textAt(origin));
}

/** Reading a key that nothing can set is left to the compiler: that error is a true one. */
function fallsIntoGap(
  use: Use,
  { knownKeys, missingKeys, missesOwnKeys, mayMissMore }: Gaps,
): boolean {
  if (use.kind === 'passed') return missesOwnKeys;
  if (use.key === undefined) return true;
  if (use.kind === 'write') return true;
  if (knownKeys.has(use.key) || use.key in Object.prototype) return false;
  return use.kind === 'update' || mayMissMore || missingKeys.has(use.key);
}

/** An annotated command reads as in plain Commander, until a chain declares something on it. */
const readsAnyKey = ({ start, knowsDeclarations }: Gaps): boolean =>
  start === 'unseenMethod' || (start !== 'made' && !knowsDeclarations);

/** Whether `command.opts()` would be a false compile error without a type argument. */
export function needsTypeArgument(
  { method, receiver, call }: Link,
  analysis: Analysis,
): boolean {
  const gaps = gapsOf(receiver, analysis, method !== 'opts');
  return (
    !readsAnyKey(gaps) && usesOf(call).some((use) => fallsIntoGap(use, gaps))
  );
}

/** The type argument under which `opts()` compiles as it did. Commander infers it from where the result goes. */
export const typeArgumentFor = ({ call }: Link): string =>
  /^(?:Call|New|ArrowFunction|Assignment)Expression$|^(?:ReturnStatement|Property)$/.test(
    parentOf(call).type,
  ) || annotationOf((parentOf(call) as { id?: Node }).id ?? call)
    ? 'any'
    : 'Record<string, any>';

/** Whether `getOptionValue(key)` would be `unknown`, where the code may use it as something. */
export function needsValueCast(
  { receiver, call, args: [name] }: Link,
  analysis: Analysis,
): boolean {
  const gaps = gapsOf(receiver, analysis);
  const isOnlyTested = /^(?:TS|If|Unary|Template|ExpressionStatement)/.test(
    parentOf(call).type,
  );
  return (
    !readsAnyKey(gaps) &&
    !isOnlyTested &&
    fallsIntoGap({ kind: 'read', key: textOf(name) }, gaps)
  );
}

/** Whether the handler, or a function that it calls, reads a key that the type lacks. */
const readsMissingKey = (
  fn: FunctionNode,
  { receiver }: Link,
  gaps: Gaps,
  analysis: Analysis,
): boolean =>
  analysis
    .commandsAt(receiver)
    .flatMap(({ reads }) => reads)
    .some(
      ({ key, options }) =>
        gaps.missingKeys.has(key) && options.through.includes(fn),
    );

/** As in `count = Number(count)`, which gives an argument another type. */
const isConversion = (value: Node | null): boolean =>
  !!value &&
  /^(?:Number|parseInt|parseFloat|Boolean|JSON\.parse)\(|^new |^\+|\.split\(/.test(
    textAt(value),
  );

const publicFields =
  /^(?:args|commands|options|processedArgs|registeredArguments)$/;

/** On `any`, the code may use a private member, or `parent` without a test for `null`. */
function isPublicUse(read: Node, classes: ClassNode[]): boolean {
  const member = parentOf(read);
  if (member.type !== 'MemberExpression') return true;
  const key = keyOf(member) ?? '_';
  const next = parentOf(member);
  if (key === 'parent')
    return next.type === 'MemberExpression'
      ? next.optional
      : next.type !== 'CallExpression';
  return (
    !key.startsWith('_') &&
    (key in Command.prototype || publicFields.test(key) || classes.length > 0)
  );
}

/** Whether the handler's parameter would get false compile errors if its type were inferred. */
export function needsAnnotation(
  fn: FunctionNode,
  index: number,
  action: Link,
  analysis: Analysis,
): boolean {
  const parameter = parametersOf(fn)[index] as Node;
  const isMerged = action.method === 'actionMerged';
  const gaps = gapsOf(action.receiver, analysis, isMerged);
  const position = isMerged ? 0 : gaps.argumentCount;
  if (position === undefined) return true;
  const type = annotationOfParameter(parameter)?.typeAnnotation;
  if (index === position)
    return (
      usesOfPattern(parameter, 0).some((use) => fallsIntoGap(use, gaps)) ||
      readsMissingKey(fn, action, gaps, analysis)
    );
  // `OptionValues` where the options are not is the compiler's to judge.
  if (type && type.type !== 'TSAnyKeyword') return true;
  const variable = variableOf(parameter);
  if (index < position)
    return (
      !!variable &&
      reassignmentsOf(variable).some(
        ({ writeExpr }) => !!type || isConversion(writeExpr as Node | null),
      )
    );
  if (parameter.type === 'ObjectPattern')
    return /\bparent\b|\b_/.test(textAt(parameter));
  const classes = analysis
    .commandsAt(action.receiver)
    .flatMap((model) => model.classes);
  return !readsOf(variable).every((read) => isPublicUse(read, classes));
}

/** Whether the annotation, or the type that it names, has one of the keys as a required one. */
function requiresOneOf(
  keys: Set<string>,
  type: Node & { typeName?: Node },
): boolean {
  const named =
    type.typeName &&
    (variableOf(type.typeName)?.defs[0]?.node as Node | undefined);
  return [...textAt(named ?? type).matchAll(/([\w$]+)['"]?\s*:/g)].some(
    ([, key = '']) => keys.has(key),
  );
}

/** Whether the handler as a whole would be refused, for what the command's type lacks. */
export function needsCast(
  action: Link,
  handler: Node,
  analysis: Analysis,
): boolean {
  const gaps = gapsOf(action.receiver, analysis);
  const [fn] = isFunction(handler)
    ? [handler]
    : (functionsOf(handler, analysis.project) ?? []);
  if (gaps.start === 'unseenMethod' || action.method !== 'action') return false;
  const parameters = fn && parametersOf(fn);
  const types = parameters?.map(
    (each) => annotationOfParameter(each)?.typeAnnotation,
  );
  const isTakenOnTrust =
    (!gaps.knowsDeclarations ||
      (gaps.hasUnknownArguments && !gaps.knowsArguments)) &&
    (!types || types.every(Boolean));
  if (isTakenOnTrust || parameters?.length === 0) return false;
  const hasUntypedRest = parameters?.some(
    (each) =>
      each.type === 'RestElement' &&
      !annotationOf(each) &&
      /\.length\b|\.at\(|\.pop\(/.test(textAt(fn as Node)),
  );
  if (
    gaps.argumentCount === undefined ||
    gaps.hasUnknownArguments ||
    hasUntypedRest
  )
    return true;
  if (!fn || !types) return false;
  if (
    gaps.mayMissMore &&
    gaps.start !== 'made' &&
    types.length > gaps.argumentCount + 2
  )
    return true;
  const type = types[gaps.argumentCount];
  return (
    !!type &&
    !switchesCheckingOff(type) &&
    (requiresOneOf(gaps.missingKeys, type as Node) ||
      readsMissingKey(fn, action, gaps, analysis))
  );
}

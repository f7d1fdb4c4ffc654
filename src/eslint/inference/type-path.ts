// The calls that the type of a command has come by. It knows what they declare, and no more.
import { Command } from 'commander';
import type * as ES from 'estree';
import type { Analysis } from '../analysis/find-commands.js';
import { exportOf } from '../commander/imports.js';
import {
  actionMethods,
  declaresExecutable,
  returnsReceiver,
} from '../commander/methods.js';
import {
  functionsOf,
  lineageOf,
  memberOf,
  originOf,
} from '../project/callees.js';
import {
  annotationOf,
  asLink,
  chainBefore,
  classOfThis,
  hasCast,
  isClass,
  isFunction,
  keyOf,
  parametersOf,
  resultAnnotationOf,
  resultsOf,
  thisOwnerOf,
  type Annotation,
  type FunctionNode,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { variableOf } from '../syntax/scopes.js';
import { parentOf, sourceOf, textAt } from '../syntax/source.js';
import {
  annotationOfParameter,
  bareClassIn,
  extendedParameter,
  isResultInIsolation,
  needsResultAnnotation,
} from './annotations.js';

export interface TypePath {
  /**
   * Where the type starts: where the command is made, at `this`, at an annotation, at an expression
   * that cannot be followed, or after a method whose declaration is out of sight.
   */
  start: 'made' | 'this' | 'annotation' | 'unseen' | 'unseenMethod';
  links: Link[];
}

const startingAt = (start: TypePath['start']): TypePath => ({
  start,
  links: [],
});

export const makesSubcommand = (link: Link): boolean =>
  link.method === 'command' && declaresExecutable(link) !== true;

export function typePathOf(
  expression: Node,
  analysis: Analysis,
  depth = 0,
): TypePath {
  if (depth > 20) return startingAt('unseen');
  const [start, all] = chainBefore(expression);
  // In `this.base().action(…)`, the first call is of a function that makes the command.
  const firstOnCommand = all.findIndex(({ receiver }) =>
    analysis.isCommand(receiver),
  );
  const skipped =
    firstOnCommand === -1 && analysis.isCommand(expression)
      ? all.length
      : Math.max(firstOnCommand, 0);
  const [root, links] = [all[skipped - 1]?.call ?? start, all.slice(skipped)];
  const first = links.findLastIndex(
    (link) => makesSubcommand(link) || link.method === 'createCommand',
  );
  let path =
    first === -1 ? pathOfRoot(root, analysis, depth + 1) : startingAt('made');
  for (const link of links.slice(Math.max(first, 0))) {
    const isCommanders =
      link.method in Command.prototype || returnsReceiver(link);
    if (isCommanders) path.links.push(link);
    else if (
      /^(?:find|at|get|reduce)$/.test(link.method) &&
      !analysis.isCommand(link.receiver)
    )
      path = startingAt('unseen');
    else path = pastOwnMethod(path, link, analysis);
  }
  return path;
}

function pastOwnMethod(
  path: TypePath,
  link: Link,
  analysis: Analysis,
): TypePath {
  const [model] = analysis.commandsAt(link.receiver);
  const fn = model && memberOf(model.classes, link.method);
  if (!fn || !isFunction(fn))
    return analysis.ownMethods.isDeclaredFluent(link)
      ? path
      : startingAt('unseenMethod');
  const annotation = resultAnnotationOf(fn)?.typeAnnotation;
  if (annotation)
    return annotation.type === 'TSThisType' ? path : startingAt('annotation');
  const [result, ...others] = resultsOf(fn).map(chainBefore);
  const isOnThis = (each: [Node, Link[]]): boolean =>
    each[0].type === 'ThisExpression' && each[1].every(returnsReceiver);
  if (!result || ![result, ...others].every(isOnThis))
    return startingAt('unseenMethod');
  return others.length > 0
    ? path
    : { ...path, links: [...path.links, ...result[1]] };
}

/** The call whose command a handler or a hook gets, typed as that call's receiver. */
function linkTaking(
  fn: Node | undefined,
  alsoMethod?: string,
): Link | undefined {
  const link = fn && isFunction(fn) ? asLink(parentOf(fn)) : undefined;
  return link &&
    (actionMethods.has(link.method) ||
      link.method === 'hook' ||
      link.method === alsoMethod)
    ? link
    : undefined;
}

function pathOfRoot(root: Node, analysis: Analysis, depth: number): TypePath {
  if (hasCast(root)) return startingAt('annotation');
  if (root.type === 'NewExpression' || exportOf(root) === 'program')
    return startingAt('made');
  if (root.type === 'CallExpression') return pathOfCall(root, analysis, depth);
  if (root.type === 'AwaitExpression')
    return typePathOf(root.argument, analysis, depth);
  if (root.type === 'MemberExpression' && !analysis.project.definitionOf(root))
    return pathOfMember(root.object, keyOf(root), analysis, depth);
  if (root.type === 'ThisExpression') {
    const owner = thisOwnerOf(root) as FunctionNode | undefined;
    const link = linkTaking(owner);
    if (!link || !owner) return startingAt('this');
    return parametersOf(owner).length < owner.params.length
      ? startingAt('annotation')
      : typePathOf(link.receiver, analysis, depth);
  }
  const imported = analysis.project.definitionOf(root);
  if (imported) return typePathOf(imported, analysis, depth);
  const definition = variableOf(root)?.defs[0];
  if (!definition) return startingAt('unseen');
  if (annotationOfParameter(definition.name)) return startingAt('annotation');
  if (definition.type === 'Parameter') {
    if (parentOf(definition.name).type === 'Property')
      return startingAt('annotation');
    const link = linkTaking(definition.node as Node, 'then');
    const isOwn =
      link?.method !== 'hook' ||
      (definition.node as FunctionNode).params[0] === definition.name;
    return link && isOwn
      ? typePathOf(link.receiver, analysis, depth)
      : startingAt('unseen');
  }
  const part = parentOf(definition.name);
  const declarator =
    part.type === 'Property' ? parentOf(parentOf(part)) : undefined;
  if (declarator?.type === 'VariableDeclarator' && declarator.init)
    return pathOfMember(
      declarator.init,
      keyOf(part as ES.Property),
      analysis,
      depth,
    );
  const init =
    definition.type === 'Variable' &&
    definition.node.id === definition.name &&
    definition.node.init;
  return init && !isFunction(init)
    ? typePathOf(init, analysis, depth)
    : startingAt('unseen');
}

/** For a command in a field of a class, or in an object that is written out or returned. */
function pathOfMember(
  owner: Node,
  key: string | undefined,
  analysis: Analysis,
  depth: number,
): TypePath {
  const { project } = analysis;
  const origin = originOf(owner, project);
  const made =
    origin.type === 'NewExpression'
      ? originOf(origin.callee, project)
      : undefined;
  const Class = origin.type === 'ThisExpression' ? classOfThis(origin) : made;
  const [object] =
    origin.type === 'CallExpression'
      ? (functionsOf(origin.callee, project)?.flatMap(resultsOf) ?? [])
      : [origin];
  const members: Node[] =
    Class && isClass(Class)
      ? lineageOf(Class, project).flatMap(({ body }) => body.body)
      : object?.type === 'ObjectExpression'
        ? object.properties
        : [];
  const member = members.find(
    (each) => /^Property/.test(each.type) && keyOf(each as ES.Property) === key,
  ) as (Node & { value: Node | null }) | undefined;
  if (member && annotationOf(member)) return startingAt('annotation');
  return member?.value
    ? typePathOf(member.value, analysis, depth)
    : startingAt('unseen');
}

/** Which parameter has the result's type, in a function such as `<T>(command: T): T`. */
const indexOfReturnedType = (fn: FunctionNode, result: Annotation): number =>
  (fn as { typeParameters?: unknown }).typeParameters && !bareClassIn(result)
    ? parametersOf(fn).findIndex((each) => {
        const own = annotationOfParameter(each);
        return own && textAt(own) === textAt(result);
      })
    : -1;

function pathOfCall(
  call: Node & { callee: Node; arguments: Node[] },
  analysis: Analysis,
  depth: number,
): TypePath {
  if (exportOf(call.callee) === 'createCommand') return startingAt('made');
  const [fn] = functionsOf(call.callee, analysis.project) ?? [];
  const [result, other] = fn ? resultsOf(fn) : [];
  const annotation = fn && resultAnnotationOf(fn);
  const returned =
    fn && annotation && call.arguments[indexOfReturnedType(fn, annotation)];
  if (returned) return typePathOf(returned, analysis, depth);
  if (!fn || !result || other) return startingAt('unseen');
  // The migration may get to the helper's file later, and then makes the helper generic.
  const becomesGeneric =
    sourceOf(fn) !== sourceOf(call) &&
    bareClassIn(annotation) === 'Command' &&
    !!extendedParameter(fn) &&
    !isResultInIsolation(fn) &&
    !needsResultAnnotation(fn);
  const [start, links] = chainBefore(result);
  const isGeneric =
    becomesGeneric || !!(fn as { typeParameters?: unknown }).typeParameters;
  const given =
    call.arguments[
      parametersOf(fn).findIndex(
        (parameter) => variableOf(start)?.defs[0]?.name === parameter,
      )
    ];
  if (annotation && !becomesGeneric) return startingAt('annotation');
  if (!isGeneric || !given || links.some(makesSubcommand))
    return typePathOf(result, analysis, depth);
  const path = typePathOf(given, analysis, depth);
  return { ...path, links: [...path.links, ...links] };
}

// Finds the code that an expression stands for, across files.
import type * as ES from 'estree';
import { groupedBy } from '../../shared/grouped.js';
import {
  annotationOf,
  asChainCall,
  classOfThis,
  isClass,
  isFunction,
  isLoop,
  isRequire,
  keyOf,
  resultAnnotationOf,
  resultsOf,
  unwrap,
  type ClassNode,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { definitionOf, resolve, variableOf } from '../syntax/scopes.js';
import { parentOf, remembered } from '../syntax/source.js';
import type { Project } from './project.js';

/** As `resolve`, and on through imports and members. */
export function originOf(expression: Node, project: Project, depth = 0): Node {
  const node = resolve(expression);
  const isElsewhere =
    node.type === 'MemberExpression' ||
    isRequire(node) ||
    /^(?:ImportBinding|Variable)$/.test(
      definitionOf(variableOf(node))?.type ?? '',
    );
  if (!isElsewhere || depth > 10) return node;
  const next =
    localMember(node, project, depth) ??
    (isOneOfSeveral(node, project, depth)
      ? undefined
      : project.definitionOf(node));
  return next ? originOf(next, project, depth + 1) : node;
}

/** Whether the object of `task.run` may be one of several, as in a loop over a list. The compiler would name only the first one's `run`. */
function isOneOfSeveral(
  member: Node,
  project: Project,
  depth: number,
): boolean {
  if (member.type !== 'MemberExpression') return false;
  const owner = originOf(member.object, project, depth + 1);
  const definition = variableOf(owner)?.defs[0];
  if (owner.type === 'CallExpression') {
    const maker = originOf(owner.callee, project, depth + 1);
    return isFunction(maker)
      ? !resultAnnotationOf(maker) && resultsOf(maker).length > 1
      : /^(?:find|at|get)$/.test(asChainCall(owner)?.method ?? '');
  }
  return (
    owner.type === 'ConditionalExpression' ||
    (owner.type === 'MemberExpression' && owner.computed) ||
    (definition?.type === 'Variable' && isLoop(parentOf(definition.parent))) ||
    (definition?.type === 'Parameter' &&
      !annotationOf(definition.name) &&
      parentOf(definition.node as Node).type === 'CallExpression' &&
      asChainCall(parentOf(definition.node as Node))?.method !== 'then')
  );
}

/** A class, then those that it extends, for as far as they can be seen. */
export function lineageOf(start: ClassNode, project: Project): ClassNode[] {
  const lineage = [start];
  for (const { superClass } of lineage) {
    const base = superClass && originOf(superClass, project);
    if (base && isClass(base) && !lineage.includes(base)) lineage.push(base);
  }
  return lineage;
}

const methodsOf = remembered(({ body }: ClassNode) =>
  groupedBy(body.body, (member) =>
    member.type !== 'StaticBlock' && member.value && isFunction(member.value)
      ? `${member.static} ${keyOf(member)}`
      : undefined,
  ),
);

export function memberOf(
  classes: ClassNode[],
  name: string | undefined,
  isStatic = false,
): Node | undefined {
  for (const each of classes) {
    const [member] = methodsOf(each).get(`${isStatic} ${name}`) ?? [];
    if (member) return (member as { value: Node }).value;
  }
  return undefined;
}

/** A member that the syntax alone leads to, as in `new Task().run` or `this.run`. */
function localMember(
  node: Node,
  project: Project,
  depth: number,
): Node | undefined {
  if (node.type !== 'MemberExpression') return undefined;
  const name = keyOf(node);
  const owner = originOf(node.object, project, depth + 1);
  if (owner.type === 'ObjectExpression') {
    const last = owner.properties.findLast(
      (each) => each.type !== 'Property' || keyOf(each) === name,
    );
    return last?.type === 'Property' ? last.value : undefined;
  }
  if (isClass(owner)) return memberOf(lineageOf(owner, project), name, true);
  const isSuper = owner.type === 'Super';
  const made =
    owner.type === 'NewExpression'
      ? originOf(owner.callee, project, depth + 1)
      : owner.type === 'ThisExpression' || isSuper
        ? classOfThis(owner)
        : undefined;
  return made && isClass(made)
    ? memberOf(lineageOf(made, project).slice(Number(isSuper)), name)
    : undefined;
}

/** The functions that an expression may be; `undefined` if one of them cannot be seen. */
export const functionsOf = (
  expression: Node,
  project: Project,
): FunctionNode[] | undefined => finderFor(project)(expression);

const finderFor = remembered((project: Project) =>
  remembered((expression: Node) => findFunctions(expression, project)),
);

function findFunctions(
  expression: Node,
  project: Project,
  depth = 0,
): FunctionNode[] | undefined {
  // The depth ends a cycle such as `var f = f.bind(x)`.
  if (depth > 5) return undefined;
  const bare = unwrap(expression);
  const chainCall = asChainCall(resolve(bare));
  if (chainCall?.method === 'bind' && chainCall.args.length === 1)
    return findFunctions(chainCall.receiver, project, depth + 1);
  const heir =
    bare.type === 'Super' ? classOfThis(bare)?.superClass : undefined;
  const origin = originOf(heir ?? bare, project);
  if (origin.type === 'ConditionalExpression') {
    const [one, other] = [origin.consequent, origin.alternate].map((each) =>
      findFunctions(each, project, depth + 1),
    );
    return one && other && [...one, ...other];
  }
  if (isClass(origin)) {
    const lineage = lineageOf(origin, project);
    const constructor = memberOf(lineage, 'constructor');
    return constructor
      ? [constructor as FunctionNode]
      : lineage.at(-1)?.superClass
        ? undefined
        : [];
  }
  const method = parentOf(origin);
  const isOverridable =
    /(?:Method|Property)Definition$/.test(method.type) &&
    !(
      bare.type === 'MemberExpression' &&
      /^(?:NewExpression|Super)$/.test(resolve(bare.object).type)
    );
  const owner = isOverridable
    ? (parentOf(parentOf(method)) as ClassNode)
    : undefined;
  const key = (owner && keyOf(method as ES.MethodDefinition)) ?? '';
  if (owner && mayBeReplaced(owner, key, origin, project)) return undefined;
  const functions = [
    origin,
    ...(isOverridable ? project.overridesOf(method) : []),
  ].filter(isFunction);
  return functions.length > 0 ? functions : undefined;
}

const isAssignedAmong = remembered((uses: Node[]): boolean =>
  uses.some((use) => (parentOf(use) as ES.AssignmentExpression).left === use),
);

/** Whether another function may run in this one's place: the field is assigned elsewhere, or a subclass out of sight must override it. */
function mayBeReplaced(
  owner: ClassNode,
  key: string,
  fn: Node,
  project: Project,
): boolean {
  if (
    parentOf(fn).type === 'PropertyDefinition' &&
    isAssignedAmong(project.usesOfMember(owner, key).nodes)
  )
    return true;
  const statements =
    isFunction(fn) && fn.body.type === 'BlockStatement'
      ? fn.body.body
      : undefined;
  const isStub = statements?.every(({ type }) => type === 'ThrowStatement');
  return (
    !project.isWhole &&
    (!!isStub || !!(owner as { abstract?: boolean }).abstract)
  );
}

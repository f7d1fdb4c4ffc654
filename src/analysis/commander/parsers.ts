import { originOf } from '../project/callees.js';
import type { Project } from '../project/project.js';
import {
  ancestorsOf,
  chainBefore,
  isFunction,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { variableOf } from '../syntax/scopes.js';
import { descendantsOf, textAt } from '../syntax/source.js';

const pureModules =
  /^(?:commander-exact\/values|zod|valibot|arktype|yup|(?:node:)?path)(?:\/|$)/;

function rootOf(expression: Node): Node {
  const [root] = chainBefore(expression);
  return root.type === 'MemberExpression'
    ? rootOf(root.object)
    : root.type === 'CallExpression'
      ? rootOf(root.callee)
      : root;
}

/** A global such as `Number`, or an import from a library of parsers. */
function isKnownToBePure(expression: Node): boolean {
  const root = rootOf(expression);
  if (root.type !== 'Identifier') return root.type !== 'ThisExpression';
  const definition = variableOf(root)?.defs[0];
  if (!definition)
    return !['console', 'process', 'globalThis'].includes(root.name);
  return (
    definition.type === 'ImportBinding' &&
    pureModules.test(String(definition.parent.source?.value))
  );
}

function hasEffects(
  fn: FunctionNode,
  project: Project,
  callers: Node[],
): boolean {
  const isLocal = (node: Node): boolean => {
    const name = variableOf(rootOf(node))?.defs[0]?.name;
    return !!name && ancestorsOf(name).includes(fn);
  };
  return descendantsOf(fn.body).some((node) => {
    if (node.type === 'AssignmentExpression') return !isLocal(node.left);
    if (node.type === 'UpdateExpression') return !isLocal(node.argument);
    if (
      node.type === 'CallExpression' &&
      textAt(node.callee) === 'Object.assign'
    ) {
      const [target] = node.arguments;
      return !!target && target.type !== 'ObjectExpression' && !isLocal(target);
    }
    if (
      node.type !== 'CallExpression' ||
      isLocal(node.callee) ||
      isKnownToBePure(node.callee)
    )
      return false;
    const callee = originOf(node.callee, project);
    if (!isFunction(callee))
      return !/^(?:includes|has|test|join|indexOf)$/.test(
        (node.callee as { property?: { name?: string } }).property?.name ?? '',
      );
    return (
      !callers.includes(callee) &&
      (callers.length > 4 || hasEffects(callee, project, [...callers, callee]))
    );
  });
}

/**
 * Whether a parser may do more than return a value, as `() => log.enable()` does. Its option
 * then has a use without being read.
 */
export function mayHaveEffects(
  third: Node | undefined,
  project: Project,
): boolean {
  if (!third) return false;
  const origin = originOf(third, project);
  if (isFunction(origin)) return hasEffects(origin, project, [origin]);
  // A third parameter whose value is out of sight may be a parser.
  const mayBeParser = /^(?:Identifier|(?:Member|Call)Expression)$/.test(
    origin.type,
  );
  return mayBeParser && !isKnownToBePure(origin) && !isEnvironment(origin);
}

const isEnvironment = (node: Node): boolean => {
  const root = rootOf(node);
  return (
    root.type === 'Identifier' &&
    root.name === 'process' &&
    (node.type === 'CallExpression' ||
      (node as { object?: Node }).object !== root)
  );
};

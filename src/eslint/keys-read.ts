// Which keys of the options object an action reads.
import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import { readsNoOptions, returnsReceiver } from './methods.js';
import {
  descendantsOf,
  isFunction,
  keyOf,
  linkAfter,
  literalText,
  parametersOf,
  parentOf,
  readsOf,
  resolve,
  variableOf,
  withWrappers,
  type Node,
} from './syntax.js';

/** An `undefined` among the keys means that any key may be read. */
type Keys = (string | undefined)[];

const anyKey: Keys = [undefined];

function keysOfPattern(pattern: ES.Pattern, source: SourceCode): Keys {
  switch (pattern.type) {
    case 'AssignmentPattern':
      return keysOfPattern(pattern.left, source);
    case 'ObjectPattern':
      return pattern.properties.map((property) =>
        property.type === 'Property' ? keyOf(property) : undefined,
      );
    case 'Identifier':
      return readsOf(variableOf(pattern, source)).flatMap((name) =>
        keysOfUse(name, source),
      );
    default:
      return anyKey;
  }
}

function keysOfUse(name: Node, source: SourceCode): Keys {
  const node = withWrappers(name);
  const parent = parentOf(node);
  if (parent.type === 'MemberExpression' && parent.object === node) {
    // A method, such as `hasOwnProperty`, gets the whole object.
    return linkAfter(node) ? anyKey : [keyOf(parent)];
  }
  if (
    parent.type === 'VariableDeclarator' &&
    parent.id.type === 'ObjectPattern'
  ) {
    return keysOfPattern(parent.id, source);
  }
  const isLookup =
    parent.type === 'BinaryExpression' &&
    parent.operator === 'in' &&
    parent.right === node;
  return isLookup ? [literalText(parent.left)] : anyKey;
}

function mayReadThrough(command: ES.Pattern, source: SourceCode): boolean {
  if (command.type !== 'Identifier') return true;
  return readsOf(variableOf(command, source)).some((name) => {
    const link = linkAfter(name);
    return !link || !readsNoOptions(link) || returnsReceiver(link);
  });
}

/** The keys that the handler reads, or `undefined` if it may read any. */
export function keysRead(
  handler: Node | undefined,
  position: number,
  source: SourceCode,
): Set<string> | undefined {
  const fn = handler && resolve(handler, source);
  if (!fn || !isFunction(fn)) return undefined;
  const parameters = parametersOf(fn);
  const [options, command] = parameters.slice(position);
  const reachesAll = (node: Node): boolean =>
    node.type === 'Identifier'
      ? node.name === 'eval' ||
        (node.name === 'arguments' && fn.type !== 'ArrowFunctionExpression')
      : node.type === 'ThisExpression' && fn.type !== 'ArrowFunctionExpression';
  if (
    parameters.some(({ type }) => type === 'RestElement') ||
    descendantsOf(fn, source).some(reachesAll) ||
    (command && mayReadThrough(command, source))
  ) {
    return undefined;
  }
  const keys = options ? keysOfPattern(options, source) : [];
  return keys.includes(undefined) ? undefined : new Set(keys as string[]);
}

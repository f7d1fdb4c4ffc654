// A member of a followed value is read, written or called.
import type * as ES from 'estree';
import {
  chainBefore,
  isLoop,
  keyOf,
  callAfter,
  withWrappers,
  type Node,
} from '../syntax/nodes.js';
import { textOf, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import { callListMethod, callPromiseMethod } from './built-ins.js';
import type { Flow } from './flow.js';
import type { Frame } from './frames.js';
import {
  contentOf,
  isList,
  isOfAnyCommand,
  type Container,
  type Value,
} from './values.js';

/** Whether the `key` of `options[key]` comes from a loop, and so is no option in particular. */
function isEachKeyInTurn(key: Node): boolean {
  const definition = variableOf(chainBefore(key)[0])?.defs[0];
  return definition?.type === 'Parameter'
    ? parentOf(definition.node as Node).type === 'CallExpression'
    : definition?.type === 'Variable' && isLoop(parentOf(definition.parent));
}

/** Whether the expression is assigned to, alone or as part of a pattern. */
function writeTo(target: Node): '=' | 'update' | undefined {
  const user = parentOf(withWrappers(target));
  if (
    user.type === 'AssignmentExpression' &&
    user.left === withWrappers(target)
  )
    return user.operator === '=' ? '=' : 'update';
  const holder =
    user.type === 'Property' && user.value === target ? parentOf(user) : user;
  return /^(?:Array|Object)Pattern$/.test(holder.type) ? '=' : undefined;
}

/** Notes that a key is read, and returns its value if that is one to follow. */
export function readKey(
  flow: Flow,
  value: Value,
  key: string | undefined,
  node: Node,
  frame?: Frame,
): Value | undefined {
  if (value.kind === 'command')
    return flow.members.read(value, key, node, frame);
  if (value.kind === 'container') {
    const isHeld =
      key === undefined ||
      (value.key === undefined ? /^\d+$/.test(key) : key === value.key);
    return isHeld ? value.content : undefined;
  }
  const { reads } = value.facts;
  if (key !== undefined && !value.isOneValue)
    reads.push({ key, node, options: value });
  else if (isOfAnyCommand(value) && isEachKeyInTurn(node))
    return { ...value, isOneValue: true };
  else flow.escape(value);
  return undefined;
}

export function accessMember(
  flow: Flow,
  member: ES.MemberExpression,
  value: Value,
  frame: Frame | undefined,
): void {
  const chainCall = callAfter(member.object);
  if (chainCall && /^(?:then|catch|finally)$/.test(chainCall.method))
    return callPromiseMethod(flow, chainCall, value, frame);
  if (chainCall && value.kind === 'command')
    return flow.members.call(value, chainCall, frame);
  if (chainCall && isList(value))
    return callListMethod(flow, chainCall, value, frame);
  // A method, such as `hasOwnProperty`, gets the whole object.
  if (
    chainCall &&
    (value.kind !== 'options' || chainCall.method in Object.prototype)
  )
    return flow.escape(value);
  const key = keyOf(member) ?? textOf(member.property);
  const write = writeTo(member);
  const options = contentOf(value);
  if (write && options.kind === 'options' && !options.isOneValue) {
    // `context.options = …` puts another object in their place.
    if (value === options || key === (value as Container).key)
      options.facts.writes.push({
        key: value === options ? key : undefined,
        reach: options.reach,
      });
    if (write === '=') return;
  }
  const inner = readKey(flow, value, key, member.property, frame);
  if (inner) flow.follow(member, inner, frame);
}

// A member of a followed value is read, written or called.
import type * as ES from 'estree';
import { keyOf, linkAfter, withWrappers, type Node } from '../syntax/nodes.js';
import { textOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import { callListMethod } from './built-ins.js';
import type { Flow } from './flow.js';
import type { Frame } from './frames.js';
import { isList, isOfAnyCommand, isOneValue, type Value } from './values.js';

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
  const { reads } = value.model;
  if (key !== undefined && !value.isOneValue)
    reads.push({ key, node, options: value });
  else if (isOfAnyCommand(value)) return { ...value, isOneValue: true };
  else flow.escape(value);
  return undefined;
}

export function accessMember(
  flow: Flow,
  member: ES.MemberExpression,
  value: Value,
  frame: Frame | undefined,
): void {
  const link = linkAfter(member.object);
  if (link && value.kind === 'command')
    return flow.members.call(value, link, frame);
  if (link && isList(value)) return callListMethod(flow, link, value, frame);
  // A method, such as `hasOwnProperty`, gets the whole object.
  if (link && (value.kind !== 'options' || link.method in Object.prototype))
    return flow.escape(value);
  const key = keyOf(member) ?? textOf(member.property);
  const user = parentOf(withWrappers(member));
  if (
    value.kind === 'options' &&
    !isOneValue(value) &&
    user.type === 'AssignmentExpression' &&
    user.left === member
  ) {
    value.model.writes.push({ key, reach: value.reach });
    if (user.operator === '=') return;
  }
  const inner = readKey(flow, value, key, member.property, frame);
  if (inner) flow.follow(member, inner, frame);
}

// Where a value goes from an expression, by the kind of syntax around it.
import type * as ES from 'estree';
import {
  asChainCall,
  functionAround,
  keyOf,
  literalText,
  withWrappers,
  type Node,
} from '../syntax/nodes.js';
import { parentOf, sourceOf, textAt } from '../syntax/source.js';
import { assign, bind, bindEach, store } from './bindings.js';
import { passToBuiltIn } from './built-ins.js';
import { giveBack, pass } from './calls.js';
import type { Flow } from './flow.js';
import type { Frame } from './frames.js';
import { accessMember, readKey } from './members.js';
import {
  holding,
  mayBeOther,
  isList,
  isOfAnyCommand,
  isOneValue,
  listOf,
  type Value,
} from './values.js';

/** Where a value is only tested or named. */
export const isDeadEnd = ({ type }: Node): boolean =>
  /^(?:Unary|Binary)Expression$|^(?:If|While|DoWhile|For|Switch)Statement$|^TS(?:TypeQuery|QualifiedName|TypeReference)$/.test(
    type,
  );

const isTestForPresence = ({
  operator,
  left,
  right,
}: ES.BinaryExpression): boolean =>
  /^[!=]=/.test(operator) &&
  [left, right].some((side) =>
    /^(?:undefined|null|true|false)$/.test(textAt(side)),
  );

/** Under an `observes` comment no value is followed, except a command along its own chain and into `addCommand`. */
const staysOnChain = ({ kind }: Value, user: Node): boolean =>
  kind === 'command' &&
  (!/^(?:Call|New|Object|Array)Expression$|^Property$/.test(user.type) ||
    asChainCall(user)?.method === 'addCommand');

export function followPending(flow: Flow): void {
  for (let next = flow.pending.pop(); next; next = flow.pending.pop())
    step(flow, ...next);
  flow.place = undefined;
}

function step(
  flow: Flow,
  expression: Node,
  value: Value,
  frame: Frame | undefined,
): unknown {
  const node = withWrappers(expression);
  const parent = parentOf(node);
  flow.place = expression;
  if (flow.observing.has(node) && !staysOnChain(value, parent)) return;
  switch (parent.type) {
    case 'MemberExpression':
      return parent.object === node
        ? accessMember(flow, parent, value, frame)
        : flow.escape(value);
    case 'VariableDeclarator':
      return bind(flow, parent.id, value, frame);
    case 'AssignmentPattern':
      return bind(flow, parent.left, mayBeOther(value), frame);
    case 'AssignmentExpression':
      return parent.left !== node && assign(flow, parent, value, frame);
    case 'PropertyDefinition':
      return store(flow, parent.key, keyOf(parent), value);
    case 'CallExpression':
    case 'NewExpression':
      return pass(flow, parent, node, value, frame);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return giveBack(flow, functionAround(node), value, frame);
    case 'ExportDefaultDeclaration':
      return flow.followUses(
        flow.uses.ofExport(sourceOf(node), 'default'),
        value,
      );
    case 'AwaitExpression':
      return flow.follow(parent, value, frame);
    case 'LogicalExpression':
    case 'SequenceExpression':
      return flow.follow(parent, mayBeOther(value), frame);
    case 'ConditionalExpression':
      return (
        parent.test !== node && flow.follow(parent, mayBeOther(value), frame)
      );
    case 'ArrayExpression':
      return flow.follow(parent, listOf(mayBeOther(value)), frame);
    case 'Property': {
      const key = keyOf(parent);
      return key === undefined
        ? flow.escape(value)
        : flow.follow(parentOf(parent), holding(key, value), frame);
    }
    case 'SpreadElement':
      return spread(flow, parent, value, frame);
    case 'ForOfStatement':
      return bindEach(flow, parent, value, frame);
    case 'ForInStatement':
      return isOfAnyCommand(value) || flow.escape(value);
    case 'ExpressionStatement':
      // A bare `cmd.opts();` is unfinished code, so report nothing.
      return (
        value.kind === 'options' && asChainCall(node) && flow.escape(value)
      );
    case 'BinaryExpression':
      if (parent.operator === 'in')
        return readKey(flow, value, literalText(parent.left), parent.left);
      // `'--level=' + options[key]` uses the value, which `options[key] !== undefined` does not.
      return (
        isOneValue(value) && !isTestForPresence(parent) && flow.escape(value)
      );
    default:
      return isDeadEnd(parent) || flow.escape(value);
  }
}

function spread(
  flow: Flow,
  element: ES.SpreadElement,
  value: Value,
  frame: Frame | undefined,
): unknown {
  const holder = parentOf(element);
  if (holder.type === 'ArrayExpression')
    return flow.follow(holder, value, frame);
  if (
    holder.type === 'CallExpression' &&
    isList(value) &&
    passToBuiltIn(flow, holder, element, value.content, frame)
  )
    return;
  if (holder.type !== 'ObjectExpression' || value.kind === 'command')
    return flow.escape(value);
  if (value.kind === 'container') return flow.follow(holder, value, frame);
  // A method of the copy can read any key through `this`.
  if (
    holder.properties.some(
      (each) =>
        each.type === 'Property' && each.value.type === 'FunctionExpression',
    )
  )
    return flow.escape(value);
  const keys = holder.properties
    .filter((each) => each !== element)
    .map((each) => (each.type === 'Property' ? keyOf(each) : undefined));
  const added = new Set([
    ...value.added,
    ...keys.filter((key) => key !== undefined),
  ]);
  const isOnlyOptions = value.isOnlyOptions && !keys.includes(undefined);
  return flow.follow(
    holder,
    { ...value, added: [...added], isOnlyOptions },
    frame,
  );
}

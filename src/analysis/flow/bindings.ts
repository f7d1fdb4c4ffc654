// A value is given to a name, a pattern or a field, and followed to where that is read.
import type { Scope } from 'eslint';
import type * as ES from 'estree';
import { lineageOf, memberOf } from '../project/callees.js';
import { chainBefore, classOfThis, keyOf, type Node } from '../syntax/nodes.js';
import { reassignmentsOf, variableOf } from '../syntax/scopes.js';
import { isCommonJsExport, parentOf, remembered } from '../syntax/source.js';
import type { Flow } from './flow.js';
import type { Frame } from './frames.js';
import { readKey } from './members.js';
import { mayBeOther, isList, type Value } from './values.js';

export function bind(
  flow: Flow,
  pattern: Node,
  value: Value,
  frame?: Frame,
): void {
  switch (pattern.type) {
    case 'Identifier':
      return bindName(flow, pattern, value, frame);
    case 'AssignmentPattern':
      return bind(flow, pattern.left, value, frame);
    case 'RestElement':
      return bind(flow, pattern.argument, value, frame);
    case 'ObjectPattern':
      for (const part of pattern.properties) {
        if (!flow.pay(part, value)) return;
        if (part.type !== 'Property') bind(flow, part, value, frame);
        else {
          const inner = readKey(flow, value, keyOf(part), part.key, frame);
          if (inner) bind(flow, part.value, inner, frame);
        }
      }
      return;
    case 'ArrayPattern':
      if (value.kind !== 'container') return flow.escape(value);
      for (const [index, part] of pattern.elements.entries()) {
        if (!part) continue;
        if (!flow.pay(part, value)) return;
        const inner =
          part.type === 'RestElement'
            ? { ...value, key: undefined }
            : readKey(flow, value, String(index), part);
        if (inner) bind(flow, part, inner, frame);
      }
      return;
    default: {
      // TypeScript's `constructor(private command)` makes both a parameter and a field.
      const { parameter } = pattern as {
        parameter?: ES.Identifier | ES.AssignmentPattern;
      };
      if (!parameter) return flow.escape(value);
      const name = (
        parameter.type === 'Identifier' ? parameter : parameter.left
      ) as ES.Identifier;
      flow.followUses(flow.uses.ofName(name), value, frame);
      return store(flow, name, name.name, value);
    }
  }
}

export function bindEach(
  flow: Flow,
  { left }: ES.ForOfStatement,
  value: Value,
  frame: Frame | undefined,
): void {
  const target =
    left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left;
  if (isList(value) && target) bind(flow, target, value.content, frame);
  else flow.escape(value);
}

/** The `command` of `command.option('-a')` and of `command.parent`. */
function commandBehind(expression: Node): Node {
  const [root] = chainBefore(expression);
  return root.type === 'MemberExpression' && keyOf(root) === 'parent'
    ? commandBehind(root.object)
    : root;
}

/** The places that give a variable something new, which `cmd = cmd.option('-a')` does not. */
const freshWritesOf = remembered((variable: Scope.Variable): Node[] =>
  reassignmentsOf(variable).length === 0
    ? []
    : variable.references
        .filter(
          ({ writeExpr }) =>
            writeExpr &&
            variableOf(commandBehind(writeExpr as Node)) !== variable,
        )
        .map(({ identifier }) => identifier as Node),
);

function bindName(
  flow: Flow,
  name: Node,
  value: Value,
  frame: Frame | undefined,
): void {
  const variable = variableOf(name);
  if (!variable) return flow.escape(value);
  const uses = flow.uses.ofName(name);
  const isParameter = variable.defs[0]?.type === 'Parameter';
  // An unused `const o = cmd.opts()` is unfinished code, so report nothing.
  if (value.kind === 'options' && !isParameter && uses.nodes.length === 0)
    return flow.escape(value);
  const holdsOthers = freshWritesOf(variable).some((each) => each !== name);
  if (holdsOthers && value.kind === 'command' && value.reach === 'self')
    flow.escape(value);
  flow.followUses(uses, holdsOthers ? mayBeOther(value) : value, frame);
}

export function assign(
  flow: Flow,
  assignment: ES.AssignmentExpression,
  value: Value,
  frame: Frame | undefined,
): void {
  const { left } = assignment;
  if (!/^(?:Expression|For)Statement$/.test(parentOf(assignment).type))
    flow.follow(assignment, value, frame);
  if (left.type !== 'MemberExpression') return bind(flow, left, value, frame);
  if (left.object.type === 'ThisExpression')
    return store(flow, left.object, keyOf(left), value);
  return isCommonJsExport(left) ? flow.handOn(value) : flow.escape(value);
}

/** Follows a value that is kept in a field of the class around `place`. */
export function store(
  flow: Flow,
  place: Node,
  name: string | undefined,
  value: Value,
): void {
  const owner = classOfThis(place);
  const hasSetter = owner && memberOf(lineageOf(owner, flow.project), name);
  if (!owner || name === undefined || hasSetter) return flow.escape(value);
  flow.followUses(flow.project.usesOfMember(owner, name), mayBeOther(value));
}

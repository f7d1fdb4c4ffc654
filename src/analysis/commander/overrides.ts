// How a subclass, or a patch on one command, takes the place of Commander's own methods.
import { Command } from 'commander';
import type * as ES from 'estree';
import { lineageOf, memberOf, originOf } from '../project/callees.js';
import type { Project } from '../project/project.js';
import {
  asChainCall,
  callOf,
  isClass,
  isFunction,
  keyOf,
  callAfter,
  ownNodesOf,
  parametersOf,
  unwrap,
  withWrappers,
  type ClassNode,
  type FunctionNode,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { definitionOf, readsOf, variableOf } from '../syntax/scopes.js';
import { parentOf, remembered } from '../syntax/source.js';
import { exportOf } from './imports.js';
import { changesWhatIsRead } from './methods.js';

/** The classes from this one up, if they lead to Commander's `Command`. */
export function commandClassesOf(
  name: Node,
  project: Project,
): ClassNode[] | undefined {
  const origin = originOf(name, project);
  const classes = isClass(origin) ? lineageOf(origin, project) : [];
  const base = classes.at(-1)?.superClass;
  return base && exportOf(base) === 'Command' ? classes : undefined;
}

/** The same for `new Name()`, where Commander's own class gives an empty list. */
export const classesMadeBy = (
  callee: Node,
  project: Project,
): ClassNode[] | undefined =>
  exportOf(callee) === 'Command' ? [] : commandClassesOf(callee, project);

interface InstanceCode {
  fields: Node[];
  /** The constructor, the setters and the overrides. */
  calledByCommander: FunctionNode[];
  changesWhatIsRead: boolean;
  methods: FunctionNode[];
}

export const instanceCodeOf = remembered(
  ({ body }: ClassNode): InstanceCode => {
    const code: InstanceCode = {
      fields: [],
      calledByCommander: [],
      changesWhatIsRead: false,
      methods: [],
    };
    for (const member of body.body) {
      if (member.type === 'StaticBlock' || member.static || !member.value)
        continue;
      const key = keyOf(member);
      code.changesWhatIsRead ||= changesWhatIsRead.has(key ?? '');
      if (!isFunction(member.value)) code.fields.push(member);
      else if (
        key === undefined ||
        key in Command.prototype ||
        (member as ES.MethodDefinition).kind === 'set'
      )
        code.calledByCommander.push(member.value);
      else code.methods.push(member.value);
    }
    return code;
  },
);

interface SubcommandMaking {
  classes: ClassNode[];
  /** Where, inside an override, the new command first appears. */
  places: [FunctionNode, Node][];
  /** False if an override gets the command from other code. */
  isInSight: boolean;
}

const isSuperCall = (node: Node, method: string): boolean =>
  asChainCall(node)?.method === method &&
  asChainCall(node)?.receiver.type === 'Super';

const makingsIn = remembered((project: Project) =>
  remembered((classes: ClassNode[]) => findMaking(classes, project)),
);

/** What the overrides of `createCommand` and `command` do when `.command()` is called. */
export const subcommandMakingOf = (
  classes: ClassNode[],
  project: Project,
): SubcommandMaking => makingsIn(project)(classes);

function findMaking(classes: ClassNode[], project: Project): SubcommandMaking {
  const making: SubcommandMaking = { classes: [], places: [], isInSight: true };
  for (const method of ['createCommand', 'command']) {
    for (const each of classes) {
      const fn = memberOf([each], method);
      if (!fn || !isFunction(fn)) continue;
      const nodes = ownNodesOf(fn);
      for (const node of nodes) {
        const made =
          node.type === 'NewExpression' && method === 'createCommand'
            ? classesMadeBy(node.callee, project)
            : undefined;
        if (made || isSuperCall(node, method)) making.places.push([fn, node]);
        if (made && making.classes.length === 0) making.classes = made;
      }
      making.isInSight &&= making.places.some(([holder]) => holder === fn);
      if (!nodes.some((node) => isSuperCall(node, method))) break;
    }
  }
  return making;
}

/** The name that a function has as a method, or in `command.name = function () {}`. */
function methodNameOf(fn: Node): string | undefined {
  const holder = parentOf(withWrappers(fn));
  if (holder.type === 'MethodDefinition') return keyOf(holder);
  return holder.type === 'AssignmentExpression' &&
    holder.left.type === 'MemberExpression'
    ? keyOf(holder.left)
    : undefined;
}

/** Whether an override passes on what it was given, as in `action(fn) { return super.action(fn); }`. */
export function isForwarded({
  method,
  receiver,
  call,
  args: [first],
}: ChainCall): boolean {
  const isOriginal = receiver.type === 'Super' || !asChainCall(call);
  if (!first || !isOriginal || !(method in Command.prototype)) return false;
  const name = unwrap(first.type === 'SpreadElement' ? first.argument : first);
  const definition = definitionOf(variableOf(name));
  if (definition?.type !== 'Parameter') return false;
  const fn = definition.node as FunctionNode;
  const [parameter] = parametersOf(fn);
  return (
    methodNameOf(fn) === method &&
    (parameter === definition.name || parameter === parentOf(definition.name))
  );
}

/**
 * The calls of `original`, after `const original = command.action.bind(command)`, if it is only
 * called.
 */
export function callsOfBoundMethod(
  member: ES.MemberExpression,
): ChainCall[] | undefined {
  if (member.type !== 'MemberExpression') return undefined;
  const [binding, method] = [callAfter(member), keyOf(member)];
  if (binding?.method !== 'bind' || binding.args.length !== 1 || !method)
    return undefined;
  const holder = parentOf(withWrappers(binding.call));
  const variable =
    holder.type === 'VariableDeclarator' ? variableOf(holder.id) : undefined;
  if (!definitionOf(variable)) return undefined;
  const calls = readsOf(variable).map(callOf);
  return calls.every((call) => call !== undefined)
    ? calls.map((call) => ({
        method,
        receiver: member.object,
        call,
        args: call.arguments,
      }))
    : undefined;
}

// Follows a command or an options object from an expression to wherever it goes next.
import type * as ES from 'estree';
import { functionsOf } from '../project/callees.js';
import type { Project, Uses } from '../project/project.js';
import { UseFinder } from '../project/uses.js';
import {
  asLink,
  chainBefore,
  classOfThis,
  functionAround,
  keyOf,
  linkAfter,
  literalText,
  ownNodesOf,
  parametersOf,
  resultsOf,
  withWrappers,
  type FunctionNode,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { reassignmentsOf, textOf, variableOf } from '../syntax/scopes.js';
import { parentOf, sourceOf } from '../syntax/source.js';
import { returnsReceiver } from './methods.js';
import {
  contentOf,
  impure,
  withContent,
  type CommandValue,
  type Container,
  type Frame,
  type Model,
  type Value,
} from './model.js';

/** What a command's own members mean, which the tracer leaves to its owner. */
export interface CommandSemantics {
  call(command: CommandValue, link: Link, frame: Frame | undefined): void;
  /** The value of a property, if it leads anywhere. */
  property(command: CommandValue, key: string | undefined): Value | undefined;
  /** Whether passing a command to this call is understood without looking inside. */
  takes(command: CommandValue, link: Link): boolean;
}

type Step = [node: Node, value: Value, frame: Frame | undefined];

// Past these, a value counts as escaped, so that no program makes the analysis slow.
const mostSteps = 20_000;
const deepestCall = 16;

/** Where a value is only looked at. */
const deadEnds =
  /^(?:Unary|Binary)Expression$|^(?:If|While|DoWhile|For|Switch)Statement$|^TS(?:TypeQuery|QualifiedName|TypeReference)$/;

const signatureOf = (value: Value): string =>
  value.kind === 'container'
    ? `[${value.key}]${signatureOf(value.content)}`
    : value.kind === 'command'
      ? value.reach
      : [value.reach, value.hasGlobals, value.isPure, value.added].join();

const depthOf = (frame: Frame | undefined): number =>
  frame ? 1 + depthOf(frame.outer) : 0;
const nestingOf = (value: Value): number =>
  value.kind === 'container' ? 1 + nestingOf(value.content) : 0;
const isActive = (fn: Node, frame: Frame | undefined): boolean =>
  !!frame && (frame.fn === fn || isActive(fn, frame.outer));

export class Tracer {
  readonly uses: UseFinder;
  /** The commands that each expression certainly stands for. */
  readonly commandsAt = new Map<Node, Set<Model>>();
  /** The calls, and the mentions as a handler, by which options have entered a function. */
  readonly entries = new Set<Node>();
  readonly #pending: Step[] = [];
  readonly #seen = new Map<Model, Map<Node, [string, Frame | undefined][]>>();
  readonly #project: Project;
  readonly #semantics: CommandSemantics;

  constructor(project: Project, semantics: CommandSemantics) {
    this.#project = project;
    this.#semantics = semantics;
    this.uses = new UseFinder(project);
  }

  /** Notes that the expression has the value. `finish` follows it from there. */
  follow(node: Node, value: Value, frame?: Frame): void {
    const { model } = contentOf(value);
    const seen =
      this.#seen.get(model) ?? new Map<Node, [string, Frame | undefined][]>();
    this.#seen.set(model, seen);
    const visits = seen.get(node) ?? [];
    const signature = signatureOf(value);
    if (visits.some(([other, where]) => other === signature && where === frame))
      return;
    if (seen.size > mostSteps || visits.length > 100 || nestingOf(value) > 4)
      return this.escape(value);
    seen.set(node, [...visits, [signature, frame]]);
    if (value.kind === 'command' && value.reach === 'self')
      this.commandsAt.set(
        node,
        (this.commandsAt.get(node) ?? new Set()).add(model),
      );
    this.#pending.push([node, value, frame]);
  }

  finish(): void {
    for (let step = this.#pending.pop(); step; step = this.#pending.pop())
      this.#step(...step);
  }

  escape(value: Value): void {
    const content = contentOf(value);
    content.model.escapes.push(content);
  }

  /** Whoever gets a command by an export or a return attaches it. Options, they read. */
  handOn(value: Value): void {
    const content = contentOf(value);
    if (content.kind === 'command' && content.reach === 'self')
      content.model.isHandedOn = true;
    else this.escape(value);
  }

  followUses({ nodes, isComplete }: Uses, value: Value, frame?: Frame): void {
    if (!isComplete) this.handOn(value);
    for (const node of nodes) this.follow(node, value, frame);
  }

  #step(expression: Node, value: Value, frame: Frame | undefined): void {
    const node = withWrappers(expression);
    const parent = parentOf(node);
    switch (parent.type) {
      case 'MemberExpression':
        return parent.object === node
          ? this.#member(parent, value, frame)
          : this.escape(value);
      case 'VariableDeclarator':
        return this.bind(parent.id, value, frame);
      case 'AssignmentPattern':
        return this.bind(parent.left, impure(value), frame);
      case 'AssignmentExpression':
        return parent.left === node
          ? undefined
          : this.#assign(parent, value, frame);
      case 'PropertyDefinition':
        return this.#store(parent, keyOf(parent), value);
      case 'CallExpression':
      case 'NewExpression':
        return this.#pass(parent, node, value, frame);
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#return(functionAround(node), value, frame);
      case 'ExportDefaultDeclaration':
        return this.followUses(
          this.uses.ofExport(sourceOf(node), 'default'),
          value,
        );
      case 'AwaitExpression':
        return this.follow(parent, value, frame);
      case 'LogicalExpression':
      case 'SequenceExpression':
        return this.follow(parent, impure(value), frame);
      case 'ConditionalExpression':
        return parent.test === node
          ? undefined
          : this.follow(parent, impure(value), frame);
      case 'ArrayExpression':
        return this.follow(
          parent,
          { kind: 'container', key: undefined, content: impure(value) },
          frame,
        );
      case 'Property': {
        const key = keyOf(parent);
        return key === undefined
          ? this.escape(value)
          : this.follow(
              parentOf(parent),
              { kind: 'container', key, content: value },
              frame,
            );
      }
      case 'SpreadElement':
        return this.#spread(parent, value, frame);
      case 'ForOfStatement': {
        const target =
          parent.left.type === 'VariableDeclaration'
            ? parent.left.declarations[0]?.id
            : parent.left;
        return value.kind === 'container' && target
          ? this.bind(target, value.content, frame)
          : this.escape(value);
      }
      case 'ExpressionStatement':
        // Options that are fetched and dropped are a stub for code to come.
        return value.kind === 'options' && asLink(node)
          ? this.escape(value)
          : undefined;
      default:
        if (parent.type === 'BinaryExpression' && parent.operator === 'in')
          return void this.#property(
            value,
            literalText(parent.left),
            parent.left,
          );
        return deadEnds.test(parent.type) ? undefined : this.escape(value);
    }
  }

  /** Reads a key, and returns the value that it has if that is one to follow. */
  #property(
    value: Value,
    key: string | undefined,
    node: Node,
  ): Value | undefined {
    if (value.kind === 'command') return this.#semantics.property(value, key);
    if (value.kind === 'container') {
      const isElement =
        value.key === undefined && (key === undefined || /^\d+$/.test(key));
      return isElement || key === undefined || key === value.key
        ? value.content
        : undefined;
    }
    if (key === undefined) this.escape(value);
    else value.model.reads.push({ key, node, options: value });
    return undefined;
  }

  #member(
    member: ES.MemberExpression,
    value: Value,
    frame: Frame | undefined,
  ): void {
    const link = linkAfter(member.object);
    if (link && value.kind === 'command')
      return this.#semantics.call(value, link, frame);
    if (link && value.kind === 'container' && value.key === undefined)
      return this.#arrayMethod(link, value, frame);
    // A method, such as `hasOwnProperty`, gets the whole object.
    if (link && (value.kind === 'container' || link.method in Object.prototype))
      return this.escape(value);
    const key = keyOf(member) ?? textOf(member.property);
    const user = parentOf(withWrappers(member));
    if (
      value.kind === 'options' &&
      user.type === 'AssignmentExpression' &&
      user.left === member
    ) {
      value.model.writes.push({ key, reach: value.reach });
      if (user.operator === '=') return;
    }
    const inner = this.#property(value, key, member.property);
    if (inner) this.follow(member, inner, frame);
  }

  #arrayMethod(
    { method, call, args: [first] }: Link,
    list: Container,
    frame: Frame | undefined,
  ): void {
    const visits =
      /^(?:forEach|map|flatMap|filter|find|findLast|findIndex|some|every)$/.test(
        method,
      );
    const compares = /^(?:sort|toSorted)$/.test(method);
    if (first && (visits || compares))
      this.enter(
        first,
        compares ? [list.content, list.content] : [list.content],
      );
    if (first && method === 'reduce')
      return this.enter(first, [undefined, list.content]);
    if (/^(?:find|findLast|at|pop|shift)$/.test(method))
      this.follow(call, list.content, frame);
    else if (
      compares ||
      /^(?:filter|slice|concat|reverse|toReversed)$/.test(method)
    )
      this.follow(call, list, frame);
    else if (!visits && !/^(?:push|unshift|includes|indexOf)$/.test(method))
      this.escape(list);
  }

  #spread(
    spread: ES.SpreadElement,
    value: Value,
    frame: Frame | undefined,
  ): void {
    const holder = parentOf(spread);
    if (holder.type === 'ArrayExpression')
      return this.follow(holder, value, frame);
    if (holder.type !== 'ObjectExpression' || value.kind === 'command')
      return this.escape(value);
    if (value.kind === 'container') return this.follow(holder, value, frame);
    const keys = holder.properties
      .filter((each) => each !== spread)
      .map((each) => (each.type === 'Property' ? keyOf(each) : undefined));
    const added = new Set([
      ...value.added,
      ...keys.filter((key) => key !== undefined),
    ]);
    this.follow(
      holder,
      {
        ...value,
        added: [...added],
        isPure: value.isPure && !keys.includes(undefined),
      },
      frame,
    );
  }

  /** Gives the value to a name or a pattern. */
  bind(pattern: Node, value: Value, frame?: Frame): void {
    switch (pattern.type as string) {
      case 'Identifier':
        return this.#bindName(pattern, value, frame);
      case 'AssignmentPattern':
        return this.bind((pattern as ES.AssignmentPattern).left, value, frame);
      case 'TSParameterProperty': {
        const { parameter } = pattern as unknown as {
          parameter: ES.Identifier | ES.AssignmentPattern;
        };
        const name = (
          parameter.type === 'Identifier' ? parameter : parameter.left
        ) as ES.Identifier;
        for (const read of this.uses.ofName(name).nodes)
          this.follow(read, value, frame);
        return this.#store(name, name.name, value);
      }
      case 'ObjectPattern':
        for (const property of (pattern as ES.ObjectPattern).properties) {
          const inner =
            property.type === 'Property'
              ? this.#property(value, keyOf(property), property.key)
              : value;
          if (inner)
            this.bind(
              property.type === 'Property' ? property.value : property.argument,
              inner,
              frame,
            );
        }
        return;
      default:
        return this.escape(value);
    }
  }

  #bindName(name: Node, value: Value, frame: Frame | undefined): void {
    const variable = variableOf(name);
    if (!variable) return this.escape(value);
    const uses = this.uses.ofName(name);
    const isParameter = variable.defs[0]?.type === 'Parameter';
    // A copy that nothing reads is a stub for code to come.
    if (value.kind === 'options' && !isParameter && uses.nodes.length === 0)
      return this.escape(value);
    const others = variable.references.filter(
      ({ writeExpr, identifier }) =>
        writeExpr &&
        identifier !== name &&
        variableOf(startOf(writeExpr as Node)) !== variable,
    );
    const isReassigned =
      reassignmentsOf(variable).length > 0 && others.length > 0;
    if (isReassigned && value.kind === 'command' && value.reach === 'self')
      this.escape(value);
    this.followUses(uses, isReassigned ? impure(value) : value, frame);
  }

  #assign(
    assignment: ES.AssignmentExpression,
    value: Value,
    frame: Frame | undefined,
  ): void {
    const { left } = assignment;
    if (parentOf(assignment).type !== 'ExpressionStatement')
      this.follow(assignment, value, frame);
    if (left.type !== 'MemberExpression') return this.bind(left, value, frame);
    if (left.object.type === 'ThisExpression')
      return this.#store(left.object, keyOf(left), value);
    const isExport = /^(?:module\.)?exports\b/.test(
      sourceOf(left).text.slice(...(left.range ?? [0, 0])),
    );
    return isExport ? this.handOn(value) : this.escape(value);
  }

  /** Follows a value that is kept in a field of the class around `place`. */
  #store(place: Node, name: string | undefined, value: Value): void {
    const owner = classOfThis(
      place.type === 'PropertyDefinition' ? place.key : place,
    );
    if (!owner || name === undefined) return this.escape(value);
    this.followUses(this.#project.usesOfMember(owner, name), impure(value));
  }

  #pass(
    call: ES.CallExpression,
    argument: Node,
    value: Value,
    frame: Frame | undefined,
  ): void {
    const link = asLink(call);
    if (link && value.kind === 'command' && this.#semantics.takes(value, link))
      return;
    // Code that serves every command, such as telemetry, lists the names and uses no value.
    if (
      link &&
      isObjectKeys(link) &&
      value.kind === 'options' &&
      value.reach !== 'self'
    )
      return;
    if (
      link?.method === 'push' &&
      variableOf(link.receiver)?.defs[0]?.type === 'Variable'
    )
      return this.followUses(
        this.uses.ofName(link.receiver),
        { kind: 'container', key: undefined, content: impure(value) },
        frame,
      );
    const index = call.arguments.indexOf(argument as ES.Expression);
    const isShifted =
      index === -1 ||
      call.arguments
        .slice(0, index)
        .some(({ type }) => type === 'SpreadElement');
    if (isShifted) return this.escape(value);
    const values: (Value | undefined)[] = [];
    values[index] = value;
    this.enter(call.callee, values, { call, outer: frame });
  }

  /** Calls the function that `callee` stands for, with values for its parameters and its `this`. */
  enter(
    callee: Node,
    values: (Value | undefined)[],
    {
      call,
      outer,
      self,
    }: { call?: Node; outer?: Frame | undefined; self?: Value } = {},
  ): void {
    const functions = functionsOf(callee, this.#project);
    if (!functions || depthOf(outer) > deepestCall) {
      for (const value of [...values, self]) if (value) this.escape(value);
      return;
    }
    this.entries.add(callee);
    for (const fn of functions) {
      const frame =
        call && !isActive(fn, outer) ? { call, fn, outer } : undefined;
      this.#bindAll(fn, values, frame);
      if (self && fn.type !== 'ArrowFunctionExpression')
        this.bindThis(fn, self, frame);
    }
  }

  #bindAll(
    fn: FunctionNode,
    values: (Value | undefined)[],
    frame: Frame | undefined,
  ): void {
    const parameters = parametersOf(fn);
    const rest = parameters.findIndex(({ type }) => type === 'RestElement');
    const seesAll = ownNodesOf(fn).some(
      (node) =>
        node.type === 'Identifier' &&
        (node.name === 'eval' ||
          (node.name === 'arguments' &&
            fn.type !== 'ArrowFunctionExpression' &&
            !isKey(node))),
    );
    values.forEach((value, index) => {
      const parameter = parameters[index];
      if (!value) return;
      if (seesAll || (rest !== -1 && index >= rest)) this.escape(value);
      else if (parameter)
        this.bind(
          parameter,
          withContent(value, ({ through }) => ({ through: [...through, fn] })),
          frame,
        );
    });
  }

  /** Calls a command's own method. Its result goes back to this call, and to no other. */
  enterMethod(
    fn: FunctionNode,
    self: CommandValue,
    call: Node,
    outer: Frame | undefined,
  ): void {
    if (isActive(fn, outer)) return;
    if (depthOf(outer) > deepestCall) return this.escape(self);
    this.bindThis(fn, self, { call, fn, outer });
  }

  bindThis(owner: Node, value: Value, frame?: Frame): void {
    for (const node of ownNodesOf(owner)) {
      const isReceiver =
        node.type === 'Super' && parentOf(node).type === 'MemberExpression';
      if (node.type === 'ThisExpression' || isReceiver)
        this.follow(node, value, frame);
    }
  }

  #return(
    fn: FunctionNode | undefined,
    value: Value,
    frame: Frame | undefined,
  ): void {
    if (!fn) return this.escape(value);
    if (frame?.fn === fn) return this.follow(frame.call, value, frame.outer);
    const { nodes, isComplete } = this.uses.ofDefinition(fn);
    // A method that returns `this` gives its caller nothing new.
    if (!isComplete && !(value.kind === 'command' && returnsThis(fn)))
      this.handOn(value);
    const isGetter =
      (parentOf(fn) as Partial<ES.MethodDefinition>).kind === 'get';
    // `enterMethod` takes the result to each call on the right command. Taken to all calls, it
    // would make every command of the class pass for every other.
    const isOwnMethod =
      !isGetter &&
      value.kind === 'command' &&
      value.model.classes.some(({ body }) => body === parentOf(parentOf(fn))) &&
      (parentOf(fn) as Partial<ES.MethodDefinition>).static === false;
    if (isOwnMethod) return;
    for (const use of nodes) {
      const user = parentOf(withWrappers(use));
      if (isGetter) this.follow(use, value);
      else if (
        user.type === 'CallExpression' &&
        user.callee === withWrappers(use)
      )
        this.follow(user, value);
      else if (asLink(user)?.method === 'map')
        this.follow(user, {
          kind: 'container',
          key: undefined,
          content: value,
        });
      else if (!deadEnds.test(user.type)) this.handOn(value);
    }
  }
}

const returnsThis = (fn: FunctionNode): boolean =>
  (parentOf(fn) as Partial<ES.MethodDefinition>).kind === 'method' &&
  resultsOf(fn)
    .map(chainBefore)
    .every(
      ([root, links]) =>
        root.type === 'ThisExpression' && links.every(returnsReceiver),
    );

const isObjectKeys = ({ method, receiver }: Link): boolean =>
  method === 'keys' &&
  receiver.type === 'Identifier' &&
  receiver.name === 'Object';

/** The `command` of `command.option('-a')` and of `command.parent`. */
function startOf(expression: Node): Node {
  const [root] = chainBefore(expression);
  return root.type === 'MemberExpression' && keyOf(root) === 'parent'
    ? startOf(root.object)
    : root;
}

function isKey(name: Node): boolean {
  const parent = parentOf(name);
  return (
    (parent.type === 'MemberExpression' && parent.property === name) ||
    (parent.type === 'Property' && parent.key === name && !parent.shorthand)
  );
}

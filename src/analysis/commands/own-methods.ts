// The methods that a program gives its commands, in a subclass or on `Command.prototype`.
import type * as ES from 'estree';
import { camelCase } from '../../text/names.js';
import type { AddedMethod } from '../commander/added-methods.js';
import { instanceCodeOf } from '../commander/overrides.js';
import { bindThis, enterFunction, resultAt } from '../flow/calls.js';
import type { Flow } from '../flow/flow.js';
import type { Frame } from '../flow/frames.js';
import { readKey } from '../flow/members.js';
import {
  commandValue,
  optionsValue,
  type CommandValue,
} from '../flow/values.js';
import { functionsOf, memberOf } from '../project/callees.js';
import {
  classOfThis,
  isFunction,
  literalText,
  type ClassNode,
  type FunctionNode,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { resolve } from '../syntax/scopes.js';
import { descendantsOf, parentOf, remembered } from '../syntax/source.js';
import type { CommandFacts } from '../flow/command-facts.js';
import { reliedOnMethods } from '../commander/methods.js';

/** The parts of a value that is written out, or `undefined` if it may hold a function. */
function plainDataIn(argument: Node): Node[] | undefined {
  const parts = descendantsOf(
    resolve(argument),
    ({ type }) => type !== 'TemplateLiteral',
  );
  const isData = (node: Node): boolean =>
    /^(?:Literal|Template\w+|Property|(?:Array|Object|Unary|Binary)Expression)$/.test(
      node.type,
    ) ||
    /^Template/.test(parentOf(node).type) ||
    (parentOf(node) as ES.Property).key === node;
  return parts.every(isData) ? parts : undefined;
}

export class OwnMethods {
  readonly #flow: Flow;
  readonly #added: Map<string, AddedMethod>;
  /** Whether the program replaces a method of `Command.prototype` that the analysis relies on. */
  readonly #patchesCommander: boolean;
  readonly #called = new Set<Node>();
  readonly #instances: CommandFacts[] = [];

  constructor(flow: Flow, added: Map<string, AddedMethod>) {
    this.#flow = flow;
    this.#added = added;
    this.#patchesCommander = [...added].some(
      ([name, { body }]) => body && reliedOnMethods.has(name),
    );
  }

  /** Follows a new instance into the code that runs without a call in sight. */
  construct(facts: CommandFacts): void {
    const self = commandValue(facts);
    for (const each of facts.classes) {
      const { fields, calledByCommander, changesWhatIsRead } =
        instanceCodeOf(each);
      if (changesWhatIsRead) this.#flow.escape(self);
      for (const field of fields)
        if (this.#flow.pay(field, self)) bindThis(this.#flow, field, self);
      this.#enterAll(calledByCommander, self);
    }
    if (this.#patchesCommander) this.#flow.escape(self);
    if (facts.classes.length > 0) this.#instances.push(facts);
    // An empty subclass is there to be given methods elsewhere.
    if (facts.classes[0]?.body.body.length === 0) this.#flow.escape(self);
  }

  /**
   * Enters each method of a subclass that no visible code calls, since unseen code may. Subcommands
   * are skipped: a method that makes one would then run on that one too, without end.
   */
  enterUncalled(): void {
    for (const facts of this.#instances.splice(0)) {
      if (facts.madeBy || facts.origin === 'received') continue;
      for (const each of facts.classes)
        this.#enterAll(
          facts.isHandedOn
            ? instanceCodeOf(each).methods
            : this.#uncalledIn(each),
          commandValue(facts),
        );
    }
  }

  readonly #uncalledIn = remembered((each: ClassNode) =>
    instanceCodeOf(each).methods.filter((fn) => !this.#called.has(fn)),
  );

  #enterAll(methods: FunctionNode[], self: CommandValue): void {
    for (const fn of methods) {
      if (!this.#flow.pay(fn, self)) return;
      enterFunction(this.#flow, fn, [], { self });
    }
  }

  call(
    self: CommandValue,
    chainCall: ChainCall,
    frame: Frame | undefined,
  ): void {
    const { method, call, receiver } = chainCall;
    const flow = this.#flow;
    const own = this.#find(self, method, receiver);
    const functions = own ? [own] : functionsOf(call.callee, flow.project);
    if (!functions) return this.#callUnseen(self, chainCall, frame);
    for (const fn of functions) {
      this.#called.add(fn);
      enterFunction(flow, fn, [], { ...resultAt(flow, call, frame), self });
    }
  }

  /**
   * For a getter, or a method that is passed on, as in `.action(this.run)`. Returns whether it
   * is one.
   */
  read(
    self: CommandValue,
    key: string,
    member: Node,
    frame: Frame | undefined,
  ): boolean {
    const fn = this.#find(self, key, (member as ES.MemberExpression).object);
    if (!fn) return false;
    const isGetter =
      (parentOf(fn) as ES.MethodDefinition).kind === 'get' &&
      member.type === 'MemberExpression';
    this.#called.add(fn);
    enterFunction(this.#flow, fn, [], {
      ...(isGetter ? resultAt(this.#flow, member, frame) : { outer: frame }),
      self,
    });
    return true;
  }

  #find(
    { facts: { classes } }: CommandValue,
    name: string,
    receiver: Node | undefined,
  ): FunctionNode | undefined {
    const heir = receiver?.type === 'Super' ? classOfThis(receiver) : undefined;
    const own =
      memberOf(classes.slice(classes.indexOf(heir as ClassNode) + 1), name) ??
      this.#added.get(name)?.body;
    return own && isFunction(own) ? own : undefined;
  }

  isDeclaredFluent({ method, call }: ChainCall): boolean {
    return (
      !!this.#added.get(method)?.isFluent ||
      this.#flow.project.declaredResultOf(call) === 'this'
    );
  }

  /** For a method whose body is out of sight. If it is declared to return `this`, the chain can still be followed. */
  #callUnseen(
    self: CommandValue,
    chainCall: ChainCall,
    frame: Frame | undefined,
  ): void {
    const flow = this.#flow;
    if (!this.isDeclaredFluent(chainCall)) return flow.escape(self);
    flow.follow(chainCall.call, self, frame);
    self.facts.hasUnseenDeclarations = true;
    // It can read the program's options only if it is given a function, or the name of one.
    const options = { ...optionsValue(self, true), isOnlyOptions: false };
    for (const parts of chainCall.args.map(plainDataIn)) {
      if (!parts) return flow.escape(self);
      for (const part of parts) {
        const name = literalText(part) ?? (part as ES.Identifier).name;
        if (name)
          readKey(flow, options, camelCase(name.replace(/^-+/, '')), part);
      }
    }
  }
}

// What each of Commander's methods and properties does to a command that is being followed.
import type * as ES from 'estree';
import { camelCase } from '../../text/names.js';
import {
  accessors,
  actionMethods,
  helpMethods,
  inertMethods,
  parseMethods,
  returnsReceiver,
} from '../commander/methods.js';
import {
  callsOfBoundMethod,
  changesWhatIsRead,
  isForwarded,
} from '../commander/overrides.js';
import { enter, enterFunction } from '../flow/calls.js';
import type { CommandMembers, Flow } from '../flow/flow.js';
import type { Frame } from '../flow/frames.js';
import { readKey } from '../flow/members.js';
import {
  commandValue,
  holding,
  isOfAnyCommand,
  listOf,
  optionsValue,
  relativeOf,
  type CommandValue,
  type Value,
} from '../flow/values.js';
import { originOf } from '../project/callees.js';
import {
  ancestorsOf,
  isFunction,
  keyOf,
  literalText,
  unwrap,
  withWrappers,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { resolve, textOf } from '../syntax/scopes.js';
import { parentOf, textAt } from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import type { Model } from '../flow/command-facts.js';
import { Subcommands } from './subcommands.js';

/** With one of these in hand, code can read any option or declare more. */
const revealingMembers =
  /^(?:rawArgs|_optionValues|opts|optsWithGlobals|getOptionValue|option|addOption|action)$/;

/** These take a command, and read none of its options. The last two are from `node:assert`. */
const harmlessTakers =
  /^(?:addCommand|addHelpCommand|copyInheritedSettings|rejects|doesNotReject)$/;

function isCopyingOptions(place: Node): boolean {
  const statement = ancestorsOf(place).find(({ type }) =>
    type.endsWith('Statement'),
  );
  return (
    !!statement &&
    /^(?:Expression|ForOf)/.test(statement.type) &&
    textAt(statement).includes('.addOption(')
  );
}

export class CommandCalls implements CommandMembers {
  /**
   * The expressions that a method is called on, even where they are only relatives of a known
   * command.
   */
  readonly receivers = new Set<Node>();
  readonly #analysis: Analysis;
  readonly #subcommands: Subcommands;

  readonly #attached = new Map<Node, Set<Model>>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.#subcommands = new Subcommands(analysis);
  }

  get #flow(): Flow {
    return this.#analysis.flow;
  }

  attachedBy({ call }: Link): Model[] {
    return [...(this.#attached.get(call) ?? [])];
  }

  attachChildren(): void {
    const { models, project } = this.#analysis;
    const attachments = models.flatMap((parent) =>
      parent.ownLinks(['addCommand']).map(({ call }) => ({ parent, call })),
    );
    for (const { parent, call } of attachments)
      this.#attach(parent, call, this.#attached.get(call) ?? []);
    if (!project.isWhole) return;
    // A command that nothing attaches in sight may be the one that a loader of plug-ins adds.
    const orphans = models.filter(
      (model) =>
        model.origin === 'made' &&
        model.parents.size === 0 &&
        model.countLinks(parseMethods) === 0,
    );
    for (const { parent, call } of attachments)
      if (!this.#attached.has(call)) this.#attach(parent, call, orphans);
    // The loader may also declare options on it.
    for (const orphan of orphans)
      if (orphan.parents.size > 0)
        orphan.writes.push({ key: undefined, reach: 'self' });
  }

  #attach(parent: Model, call: Node, children: Iterable<Model>): void {
    for (const child of children) {
      if (!this.#flow.pay(call, commandValue(child)))
        return this.#flow.escape(commandValue(parent));
      if (child !== parent) parent.adopt(child);
    }
  }

  takes(
    { model, reach }: CommandValue,
    { method, call, receiver }: Link,
  ): boolean {
    if (method === 'addCommand' && reach === 'self')
      this.#attached.set(
        call,
        (this.#attached.get(call) ?? new Set()).add(model),
      );
    return (
      harmlessTakers.test(method) ||
      helpMethods.test(method) ||
      // `read` follows `command.method.bind(command)`.
      (method === 'bind' && this.#isMemberOf(model, unwrap(receiver)))
    );
  }

  #isMemberOf(model: Model, node: Node): boolean {
    return (
      node.type === 'MemberExpression' &&
      (!!this.#flow.commandsAt.get(unwrap(node.object))?.has(model) ||
        (node.object.type === 'ThisExpression' && model.classes.length > 0))
    );
  }

  read(
    command: CommandValue,
    key: string | undefined,
    place: Node,
    frame: Frame | undefined,
  ): Value | undefined {
    if (key === 'parent') return relativeOf(command, 'up');
    if (key === 'commands') return listOf(relativeOf(command, 'down'));
    // An option that is copied to another command may be read there.
    if (key === 'options' && isCopyingOptions(place))
      this.#flow.escape(optionsValue(command, false));
    const member = parentOf(place);
    const user = parentOf(withWrappers(member));
    if (user.type === 'AssignmentExpression' && unwrap(user.left) === member) {
      const method = resolve(user.right);
      if (
        changesWhatIsRead.test(key ?? '') ||
        key === 'createCommand' ||
        key === 'command'
      )
        this.#flow.escape(relativeOf(command, 'down'));
      if (method.type === 'FunctionExpression')
        enterFunction(this.#flow, method, [], { self: command });
      return undefined;
    }
    if (key && this.#analysis.ownMethods.read(command, key, member, frame))
      return undefined;
    if (key !== undefined && !revealingMembers.test(key)) return undefined;
    const calls = key && callsOfBoundMethod(member as ES.MemberExpression);
    if (!calls) this.#flow.escape(command);
    else for (const link of calls) this.call(command, link, frame);
    return undefined;
  }

  call(command: CommandValue, link: Link, frame: Frame | undefined): void {
    const flow = this.#flow;
    const [first] = link.args;
    this.receivers.add(unwrap(link.receiver));
    // What an override passes on to Commander is known from the override's own callers.
    if (isForwarded(link)) {
      if (returnsReceiver(link)) flow.follow(link.call, command, frame);
      return;
    }
    if (flow.observing.has(link.call) && /^[gs]etOptionValue/.test(link.method))
      return void (
        returnsReceiver(link) && flow.follow(link.call, command, frame)
      );
    const isNew = command.model.addLink(link, command.reach);
    // A helper that declares an argument may have been called twice.
    if (!isNew && /argument/i.test(link.method))
      command.model.hasUnseenDeclarations = true;
    if (returnsReceiver(link)) {
      flow.follow(link.call, command, frame);
      return isNew ? this.#configure(command, link) : undefined;
    }
    switch (link.method) {
      case 'command':
        return this.#subcommands.make(command, link, frame);
      case 'opts':
      case 'optsWithGlobals':
        return void flow.follow(
          link.call,
          optionsValue(command, link.method !== 'opts'),
          frame,
        );
      case 'getOptionValue':
      case 'getOptionValueSource':
      case 'getOptionValueSourceWithGlobals': {
        const options = optionsValue(command, link.method.endsWith('Globals'));
        // Which flags are in use says nothing of their values.
        const asksForSource = link.method !== 'getOptionValue';
        if (
          asksForSource &&
          isOfAnyCommand(options) &&
          textOf(first) === undefined
        )
          return;
        const value = readKey(flow, options, textOf(first), first ?? link.call);
        if (value) flow.follow(link.call, value, frame);
        return;
      }
      case 'use':
        flow.follow(link.call, command, frame);
        return enter(flow, first ?? link.call, [command]);
      case 'createCommand':
        return this.#subcommands.create(command, link, frame);
      default:
        if (!accessors.has(link.method) && !inertMethods.has(link.method))
          this.#analysis.ownMethods.call(command, link, frame);
    }
  }

  #configure(command: CommandValue, link: Link): void {
    const flow = this.#flow;
    const { model, reach } = command;
    const [first, second] = link.args;
    const below = relativeOf(command, 'down');
    if (actionMethods.has(link.method))
      return void this.#analysis.waitingActions.push([command, link]);
    switch (link.method) {
      case 'hook':
        return second && enter(flow, second, [command, below]);
      case 'config':
        return first && enter(flow, first, [optionsValue(command, true)]);
      case 'configureHelp': {
        const settings = first && resolve(first);
        for (const each of settings?.type === 'ObjectExpression'
          ? settings.properties
          : [])
          if (
            each.type === 'Property' &&
            helpMethods.test(keyOf(each) ?? '') &&
            isFunction(resolve(each.value))
          )
            enter(flow, each.value, [below]);
        return;
      }
      case 'addHelpText':
        // Only a function is given the command, and a call that makes the text is none.
        return second && isFunction(originOf(second, flow.project))
          ? enter(flow, second, [holding('command', below)])
          : undefined;
      case 'on':
      case 'once':
      case 'addListener':
      case 'prependListener':
        return this.#listen(command, link);
      case 'setOptionValue':
      case 'setOptionValueWithSource':
        return void model.writes.push({ key: textOf(first), reach });
      case 'validate':
        model.writes.push({ key: undefined, reach });
        return flow.escape(optionsValue(command, false));
      case 'storeOptionsAsProperties':
        return literalText(first) === 'false' ? undefined : flow.escape(below);
    }
  }

  #listen(command: CommandValue, { args: [event, listener] }: Link): void {
    const name = textOf(event);
    const options = { ...optionsValue(command, false), isPure: false };
    const [, flag] = /^option(?:Env)?:(?:no-)?(.+)$/.exec(name ?? '') ?? [];
    if (name === undefined) this.#flow.escape(options);
    if (flag && event) readKey(this.#flow, options, camelCase(flag), event);
    if (listener) enter(this.#flow, listener, [], { self: command });
  }
}

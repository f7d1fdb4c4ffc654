// What each of Commander's methods and properties does to a command that is being followed.
import type * as ES from 'estree';
import { camelCase } from '../../text/names.js';
import {
  revealingMembers,
  harmlessTakers,
  makerMethods,
  changesWhatIsRead,
  accessors,
  actionMethods,
  helpMethods,
  inertMethods,
  parseMethods,
  returnsReceiver,
} from '../commander/methods.js';
import { callsOfBoundMethod, isForwarded } from '../commander/overrides.js';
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
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { resolve, textOf } from '../syntax/scopes.js';
import { parentOf, textAt } from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import type { CommandFacts } from '../flow/command-facts.js';
import { Subcommands } from './subcommands.js';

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

  readonly #attached = new Map<Node, Set<CommandFacts>>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    this.#subcommands = new Subcommands(analysis);
  }

  get #flow(): Flow {
    return this.#analysis.flow;
  }

  attachedBy({ call }: ChainCall): CommandFacts[] {
    return [...(this.#attached.get(call) ?? [])];
  }

  attachChildren(): void {
    const { commands, project } = this.#analysis;
    const attachments = commands.flatMap((parent) =>
      parent.ownCalls(['addCommand']).map(({ call }) => ({ parent, call })),
    );
    for (const { parent, call } of attachments)
      this.#attach(parent, call, this.#attached.get(call) ?? []);
    if (!project.isWhole) return;
    // A command that nothing attaches in sight may be the one that a loader of plug-ins adds.
    const orphans = commands.filter(
      (facts) =>
        facts.origin === 'made' &&
        facts.parents.size === 0 &&
        facts.countCalls(parseMethods) === 0,
    );
    for (const { parent, call } of attachments)
      if (!this.#attached.has(call)) this.#attach(parent, call, orphans);
    // The loader may also declare options on it.
    for (const orphan of orphans)
      if (orphan.parents.size > 0)
        orphan.writes.push({ key: undefined, reach: 'self' });
  }

  #attach(
    parent: CommandFacts,
    call: Node,
    children: Iterable<CommandFacts>,
  ): void {
    for (const child of children) {
      if (!this.#flow.pay(call, commandValue(child)))
        return this.#flow.escape(commandValue(parent));
      if (child !== parent) parent.adopt(child);
    }
  }

  takes(
    { facts, reach }: CommandValue,
    { method, call, receiver }: ChainCall,
  ): boolean {
    if (method === 'addCommand' && reach === 'self')
      this.#attached.set(
        call,
        (this.#attached.get(call) ?? new Set()).add(facts),
      );
    return (
      harmlessTakers.has(method) ||
      helpMethods.test(method) ||
      // `read` follows `command.method.bind(command)`.
      (method === 'bind' && this.#isMemberOf(facts, unwrap(receiver)))
    );
  }

  #isMemberOf(facts: CommandFacts, node: Node): boolean {
    return (
      node.type === 'MemberExpression' &&
      (!!this.#flow.commandsAt.get(unwrap(node.object))?.has(facts) ||
        (node.object.type === 'ThisExpression' && facts.classes.length > 0))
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
      if (changesWhatIsRead.has(key ?? '') || makerMethods.has(key ?? ''))
        this.#flow.escape(relativeOf(command, 'down'));
      if (method.type === 'FunctionExpression')
        enterFunction(this.#flow, method, [], { self: command });
      return undefined;
    }
    if (key && this.#analysis.ownMethods.read(command, key, member, frame))
      return undefined;
    if (key !== undefined && !revealingMembers.has(key)) return undefined;
    const calls = key && callsOfBoundMethod(member as ES.MemberExpression);
    if (!calls) this.#flow.escape(command);
    else for (const chainCall of calls) this.call(command, chainCall, frame);
    return undefined;
  }

  call(
    command: CommandValue,
    chainCall: ChainCall,
    frame: Frame | undefined,
  ): void {
    const flow = this.#flow;
    const [first] = chainCall.args;
    this.receivers.add(unwrap(chainCall.receiver));
    // Skip `super.action(fn)` inside an override of `action`: the call of the override has been recorded already.
    if (isForwarded(chainCall)) {
      if (returnsReceiver(chainCall))
        flow.follow(chainCall.call, command, frame);
      return;
    }
    if (
      flow.observing.has(chainCall.call) &&
      /^[gs]etOptionValue/.test(chainCall.method)
    )
      return void (
        returnsReceiver(chainCall) &&
        flow.follow(chainCall.call, command, frame)
      );
    const isNew = command.facts.addCall(chainCall, command.reach);
    // A helper that declares an argument may have been called twice.
    if (!isNew && /argument/i.test(chainCall.method))
      command.facts.hasUnseenDeclarations = true;
    if (returnsReceiver(chainCall)) {
      flow.follow(chainCall.call, command, frame);
      return isNew ? this.#configure(command, chainCall) : undefined;
    }
    switch (chainCall.method) {
      case 'command':
        return this.#subcommands.make(command, chainCall, frame);
      case 'opts':
      case 'optsWithGlobals':
        return void flow.follow(
          chainCall.call,
          optionsValue(command, chainCall.method !== 'opts'),
          frame,
        );
      case 'getOptionValue':
      case 'getOptionValueSource':
      case 'getOptionValueSourceWithGlobals': {
        const options = optionsValue(
          command,
          chainCall.method.endsWith('Globals'),
        );
        // A hook that asks each key for its source, as telemetry does, reads no value.
        const asksForSource = chainCall.method !== 'getOptionValue';
        if (
          asksForSource &&
          isOfAnyCommand(options) &&
          textOf(first) === undefined
        )
          return;
        const value = readKey(
          flow,
          options,
          textOf(first),
          first ?? chainCall.call,
        );
        if (value) flow.follow(chainCall.call, value, frame);
        return;
      }
      case 'use':
        flow.follow(chainCall.call, command, frame);
        return enter(flow, first ?? chainCall.call, [command]);
      case 'createCommand':
        return this.#subcommands.create(command, chainCall, frame);
      default:
        if (
          !accessors.has(chainCall.method) &&
          !inertMethods.has(chainCall.method)
        )
          this.#analysis.ownMethods.call(command, chainCall, frame);
    }
  }

  #configure(command: CommandValue, chainCall: ChainCall): void {
    const flow = this.#flow;
    const { facts, reach } = command;
    const [first, second] = chainCall.args;
    const below = relativeOf(command, 'down');
    if (actionMethods.has(chainCall.method))
      return void this.#analysis.waitingActions.push([command, chainCall]);
    switch (chainCall.method) {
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
        // Only a function is given the command. `addHelpText('after', makeText())` is taken to pass a string.
        return second && isFunction(originOf(second, flow.project))
          ? enter(flow, second, [holding('command', below)])
          : undefined;
      case 'on':
      case 'once':
      case 'addListener':
      case 'prependListener':
        return this.#listen(command, chainCall);
      case 'setOptionValue':
      case 'setOptionValueWithSource':
        return void facts.writes.push({ key: textOf(first), reach });
      case 'validate':
        facts.writes.push({ key: undefined, reach });
        return flow.escape(optionsValue(command, false));
      case 'storeOptionsAsProperties':
        return literalText(first) === 'false' ? undefined : flow.escape(below);
    }
  }

  #listen(command: CommandValue, { args: [event, listener] }: ChainCall): void {
    const name = textOf(event);
    const options = { ...optionsValue(command, false), isOnlyOptions: false };
    const [, flag] = /^option(?:Env)?:(?:no-)?(.+)$/.exec(name ?? '') ?? [];
    if (name === undefined) this.#flow.escape(options);
    if (flag && event) readKey(this.#flow, options, camelCase(flag), event);
    if (listener) enter(this.#flow, listener, [], { self: command });
  }
}

// Finds the commands of a project, and what each method call does to them.
import type { Rule } from 'eslint';
import { camelCase } from '../../text/names.js';
import { lineageOf, memberOf, originOf } from '../project/callees.js';
import { oneFile, type Project } from '../project/project.js';
import { typedProjectOf } from '../project/typed-project.js';
import {
  chainBefore,
  classOfThis,
  isClass,
  isFunction,
  linksAfter,
  literalText,
  resultsOf,
  unwrap,
  type ClassNode,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { resolve, textOf } from '../syntax/scopes.js';
import { register, remembered, type Source } from '../syntax/source.js';
import {
  accessors,
  actionMethods,
  inertMethods,
  returnsReceiver,
} from './methods.js';
import {
  commandValue,
  newModel,
  optionsValue,
  withAncestors,
  type CommandValue,
  type Frame,
  type Model,
  type Reach,
  type Value,
} from './model.js';
import { methodsAddedIn } from './prototype.js';
import { optionsPosition } from './position.js';
import { madeCommandsIn, receivedCommandsIn } from './roots.js';
import { Tracer, type CommandSemantics } from './tracer.js';

const mayHoldCommands =
  /commander|\b(?:new|extends) Command\b|\.(?:command|option|requiredOption|argument)\(/;

/** Where a value of the first reach gets to by a step up or down. */
const stepped = (reach: Reach, step: 'up' | 'down'): Reach =>
  reach === 'self' || reach === step ? step : 'any';

/** Whether `.command()` is given a description, if the syntax tells. */
export function declaresExecutable({
  args: [, second],
}: Link): boolean | undefined {
  const value = second && resolve(second);
  if (!value || value.type === 'ObjectExpression') return false;
  if (value.type === 'TemplateLiteral' || value.type === 'BinaryExpression')
    return true;
  if (value.type === 'Identifier' && value.name === 'undefined') return false;
  return value.type === 'Literal' ? !!value.value : undefined;
}

export class Analysis implements CommandSemantics {
  readonly models: Model[] = [];
  readonly project: Project;
  readonly tracer: Tracer;
  readonly #attachments: { parent: Model; link: Link }[] = [];
  readonly #attached = new Map<Node, Model[]>();
  readonly #addedMethods: Map<string, Node>;
  readonly #actions: [CommandValue, Link][] = [];
  readonly #childrenBy = new Map<Node, Map<Model, Model>>();

  /** The receivers of calls, even where the command is only a relative of a known one. */
  readonly #isReached = new Set<Node>();

  constructor(project: Project) {
    this.project = project;
    this.tracer = new Tracer(project, this);
    const sources = project.sources(mayHoldCommands);
    this.#addedMethods = new Map(sources.flatMap(methodsAddedIn));
    const shared = this.#add(newModel('shared'));
    for (const { node, classes, isShared } of madeCommandsIn(sources, this)) {
      const model = isShared ? shared : this.#add(newModel('made', classes));
      if (node) this.tracer.follow(node, commandValue(model));
      else model.isHandedOn = true;
    }
    this.#finish();
    for (const uses of sources.flatMap(receivedCommandsIn)) {
      if (
        uses.some(
          (use) => this.#isReached.has(use) || this.tracer.commandsAt.has(use),
        )
      )
        continue;
      const model = this.#add(newModel('received'));
      for (const use of uses) this.tracer.follow(use, commandValue(model));
      this.#finish();
    }
    for (const { parent, link } of this.#attachments)
      for (const child of this.#attached.get(link.call) ?? [])
        this.#adopt(parent, child);
  }

  /** The commands that an expression stands for. */
  commandsAt(expression: Node): Model[] {
    return [...(this.tracer.commandsAt.get(unwrap(expression)) ?? [])];
  }

  isCommand(expression: Node): boolean {
    return (
      this.commandsAt(expression).length > 0 ||
      this.#isReached.has(unwrap(expression))
    );
  }

  /** The commands that an `addCommand` call is known to be given. */
  attachedBy({ call }: Link): Model[] {
    return this.#attached.get(call) ?? [];
  }

  #add(model: Model): Model {
    this.models.push(model);
    for (const member of model.classes.flatMap(({ body }) => body.body)) {
      if (member.type === 'StaticBlock' || member.static || !member.value)
        continue;
      const owner = member.type === 'MethodDefinition' ? member.value : member;
      this.tracer.bindThis(owner, commandValue(model));
    }
    // An empty subclass is there to be given methods elsewhere.
    if (model.classes[0]?.body.body.length === 0)
      this.tracer.escape(commandValue(model));
    return model;
  }

  #adopt(parent: Model, child: Model): void {
    parent.children.add(child);
    child.parents.add(parent);
  }

  /** Actions come last, since the options' place depends on all the arguments. */
  #finish(): void {
    this.tracer.finish();
    for (let next = this.#actions.shift(); next; next = this.#actions.shift()) {
      this.#enterAction(...next);
      this.tracer.finish();
    }
  }

  #enterAction(command: CommandValue, link: Link): void {
    const [handler] = link.args;
    if (!handler) return;
    const isMerged = link.method === 'actionMerged';
    const options = optionsValue(command, isMerged);
    const position = isMerged ? 0 : optionsPosition(command, link);
    if (position === undefined) return this.tracer.escape(command);
    const values: Value[] = [];
    values[position] =
      isMerged || command.model.origin === 'received'
        ? { ...options, isPure: false }
        : options;
    values[position + 1] = command;
    this.tracer.enter(handler, values, { self: command });
  }

  takes({ model, reach }: CommandValue, { method, call }: Link): boolean {
    if (method === 'addCommand' && reach === 'self')
      this.#attached.set(call, [...(this.#attached.get(call) ?? []), model]);
    return (
      [
        'addCommand',
        'addHelpCommand',
        'copyInheritedSettings',
        'rejects',
        'doesNotReject',
      ].includes(method) || helpMethods.test(method)
    );
  }

  property(command: CommandValue, key: string | undefined): Value | undefined {
    const { model, reach } = command;
    if (key === 'parent') return commandValue(model, stepped(reach, 'up'));
    if (key === 'commands')
      return {
        kind: 'container',
        key: undefined,
        content: commandValue(model, stepped(reach, 'down')),
      };
    // A method that is taken off the command may be called with anything.
    if (
      key === undefined ||
      /^(?:rawArgs|_optionValues|opts|optsWithGlobals|getOptionValue|option|addOption|action)$/.test(
        key,
      )
    )
      this.tracer.escape(command);
    return undefined;
  }

  call(command: CommandValue, link: Link, frame: Frame | undefined): void {
    const { model, reach } = command;
    this.#isReached.add(unwrap(link.receiver));
    // A subclass's method is followed once from its `this`, and again for each call.
    const isKnown =
      classOfThis(link.call) &&
      model.links.some(
        (each) => each.link.call === link.call && each.reach === reach,
      );
    if (!isKnown) model.links.push({ link, reach });
    if (returnsReceiver(link)) {
      this.tracer.follow(link.call, command, frame);
      return this.#configure(command, link);
    }
    switch (link.method) {
      case 'command':
        return this.#subcommand(command, link, frame);
      case 'opts':
      case 'optsWithGlobals':
        return this.tracer.follow(
          link.call,
          optionsValue(command, link.method !== 'opts'),
          frame,
        );
      case 'getOptionValue':
      case 'getOptionValueSource':
      case 'getOptionValueSourceWithGlobals':
        // Code that serves every command, such as telemetry, asks which flags are in use.
        if (
          link.method !== 'getOptionValue' &&
          reach !== 'self' &&
          textOf(link.args[0]) === undefined
        )
          return;
        return this.#readByName(
          command,
          link.args[0],
          textOf(link.args[0]),
          link.method.endsWith('Globals'),
        );
      case 'use':
        this.tracer.follow(link.call, command, frame);
        return this.tracer.enter(link.args[0] ?? link.call, [command]);
      case 'then':
        return link.args[0] && this.tracer.enter(link.args[0], [command]);
      default:
        if (!accessors.has(link.method) && !inertMethods.has(link.method))
          this.#ownMethod(command, link, frame);
    }
  }

  /** Enters the method with this command alone, so that what it returns stays this command's. */
  #ownMethod(
    command: CommandValue,
    { method, call }: Link,
    frame: Frame | undefined,
  ): void {
    const own =
      memberOf(command.model.classes, method) ?? this.#addedMethods.get(method);
    if (!own || !isFunction(own)) return this.tracer.escape(command);
    this.tracer.enterMethod(own, command, call, frame);
  }

  #readByName(
    command: CommandValue,
    node: Node | undefined,
    key: string | undefined,
    hasGlobals = false,
  ): void {
    const options = optionsValue(command, hasGlobals);
    if (key === undefined || !node) this.tracer.escape(options);
    else command.model.reads.push({ key, node, options });
  }

  #configure(command: CommandValue, link: Link): void {
    const { model, reach } = command;
    const [first, second] = link.args;
    const below = commandValue(model, stepped(reach, 'down'));
    if (actionMethods.has(link.method))
      return void this.#actions.push([command, link]);
    switch (link.method) {
      case 'addCommand':
        return void (
          reach === 'self' && this.#attachments.push({ parent: model, link })
        );
      case 'hook':
        return second && this.tracer.enter(second, [command, below]);
      case 'config':
        return first && this.tracer.enter(first, [optionsValue(command, true)]);
      case 'addHelpText':
        // Only a function is given the command, and a call that makes the text is none.
        return second && isFunction(originOf(second, this.project))
          ? this.tracer.enter(second, [
              { kind: 'container', key: 'command', content: below },
            ])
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
        return this.tracer.escape(optionsValue(command, false));
      case 'storeOptionsAsProperties':
        return literalText(first) === 'false'
          ? undefined
          : this.tracer.escape(below);
    }
  }

  #listen(command: CommandValue, { args: [event, listener] }: Link): void {
    const name = textOf(event);
    const [, flag] = /^option(?:Env)?:(?:no-)?(.+)$/.exec(name ?? '') ?? [];
    if (name === undefined) this.tracer.escape(optionsValue(command, false));
    if (flag && event)
      command.model.reads.push({
        key: camelCase(flag),
        node: event,
        options: { ...optionsValue(command, false), isPure: false },
      });
    if (listener) this.tracer.enter(listener, [], { self: command });
  }

  #subcommand(
    parent: CommandValue,
    link: Link,
    frame: Frame | undefined,
  ): void {
    // An executable has no action, so one in the chain shows that the call has made a subcommand.
    const hasAction = linksAfter(link.call).some(({ method }) =>
      actionMethods.has(method),
    );
    const isExecutable =
      declaresExecutable(link) ?? (hasAction ? false : undefined);
    if (isExecutable === undefined) return this.tracer.escape(parent);
    if (isExecutable) return this.tracer.follow(link.call, parent, frame);
    const made = this.#childrenBy.get(link.call) ?? new Map<Model, Model>();
    this.#childrenBy.set(link.call, made);
    // A function that builds a tree calls itself with its own subcommands.
    const again = withAncestors(parent.model).find(
      ({ madeBy }) => madeBy?.call === link.call,
    );
    const child =
      made.get(parent.model) ??
      again ??
      this.#add({
        ...newModel('made', this.#classesBelow(parent.model)),
        madeBy: link,
      });
    made.set(parent.model, child);
    if (parent.reach !== 'self') child.isHandedOn = true;
    if (child !== again) this.#adopt(parent.model, child);
    this.tracer.follow(link.call, commandValue(child), frame);
  }

  /** The class that a subclass's `createCommand` makes. */
  #classesBelow({ classes }: Model): ClassNode[] {
    const create = memberOf(classes, 'createCommand');
    const [made] =
      create && isFunction(create)
        ? resultsOf(create).map((result) =>
            resolve(chainBefore(resolve(result))[0]),
          )
        : [];
    const Class =
      made?.type === 'NewExpression'
        ? originOf(made.callee, this.project)
        : undefined;
    return Class && isClass(Class) ? lineageOf(Class, this.project) : [];
  }
}

/** The methods of `Help`, which describe a command and read none of its values. */
const helpMethods =
  /^(?:formatHelp|padWidth|(?:sub)?command(?:Usage|Term|Description)|visible(?:Commands|Options|GlobalOptions|Arguments))$/;

const analyse = remembered((project: Project) => new Analysis(project));
const projectOfFile = remembered(oneFile);

/** The analysis of the linted file alone, whose nodes are the rule's own. */
export const fileAnalysisOf = ({ sourceCode }: Rule.RuleContext): Analysis =>
  analyse(projectOfFile(register(sourceCode as Source)));

/** The analysis of the whole project where there is type information, and else of the file. */
export function projectAnalysisOf(context: Rule.RuleContext): Analysis {
  const project = typedProjectOf(context);
  return project ? analyse(project) : fileAnalysisOf(context);
}

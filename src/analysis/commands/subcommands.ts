// `.command()` makes a command, and so a model.
import { actionMethods, declaresExecutable } from '../commander/methods.js';
import { subcommandMakingOf } from '../commander/overrides.js';
import { Frame } from '../flow/frames.js';
import { commandValue, type CommandValue } from '../flow/values.js';
import {
  functionAround,
  linksAfter,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { framesOfCallers } from './factories.js';
import type { Analysis } from './find-commands.js';
import { Model } from '../flow/command-facts.js';

/** A function that builds a tree calls itself with its own subcommands. */
function earlierMadeBy(call: Node, model: Model): Model | undefined {
  let each = model;
  while (each.madeBy && each.madeBy.link.call !== call)
    each = each.madeBy.parent;
  return each.madeBy && each;
}

export class Subcommands {
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  make(parent: CommandValue, link: Link, frame: Frame | undefined): void {
    const { flow } = this.#analysis;
    const { call } = link;
    // An executable has no action, so one in the chain shows that the call has made a subcommand.
    const isExecutable =
      declaresExecutable(link) ??
      (linksAfter(call).some(({ method }) => actionMethods.has(method))
        ? false
        : undefined);
    if (isExecutable === undefined) return flow.escape(parent);
    if (isExecutable) return void flow.follow(call, parent, frame);
    const again = earlierMadeBy(call, parent.model);
    if (again) return void flow.follow(call, commandValue(again), frame);

    const fn = functionAround(call);
    const isEntered = fn && frame?.of(fn);
    for (const each of isEntered ? [frame] : framesOfCallers(call, flow)) {
      if (!flow.allowances.payForCommand(call)) return flow.escape(parent);
      flow.follow(
        call,
        commandValue(this.#childOf(parent, link)),
        each ?? frame,
      );
    }
  }

  /** `program.createCommand('x')` makes a command as `.command()` does, but does not attach it. */
  create(
    { model }: CommandValue,
    { call, receiver }: Link,
    frame: Frame | undefined,
  ): void {
    const { flow } = this.#analysis;
    if (receiver.type !== 'Super' && flow.allowances.payForCommand(call))
      flow.follow(call, commandValue(this.#madeBy(model)), frame);
  }

  #childOf({ model: parent, reach }: CommandValue, link: Link): Model {
    const child = this.#madeBy(parent);
    child.madeBy = { link, parent };
    child.isHandedOn = reach !== 'self';
    parent.adopt(child);
    return child;
  }

  #madeBy(maker: Model): Model {
    const { flow, project } = this.#analysis;
    const { classes, places, isInSight } = subcommandMakingOf(
      maker.classes,
      project,
    );
    const made = this.#analysis.add(new Model('made', classes));
    if (!isInSight) flow.escape(commandValue(made));
    // What an override does to the command that it makes, it does to this one. Its result
    // goes to Commander, so the frame has no receiver.
    for (const [fn, place] of places)
      flow.follow(place, commandValue(made), new Frame(fn));
    return made;
  }
}

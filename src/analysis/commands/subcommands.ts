// `.command()` and `.createCommand()` make a new command, which is then followed too.
import { actionMethods, declaresExecutable } from '../commander/methods.js';
import { subcommandMakingOf } from '../commander/overrides.js';
import { Frame } from '../flow/frames.js';
import { commandValue, type CommandValue } from '../flow/values.js';
import {
  functionAround,
  callsAfter,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { framesOfCallers } from './factories.js';
import type { Analysis } from './find-commands.js';
import { CommandFacts } from '../flow/command-facts.js';

/** The ancestor that this same call has made, if a function builds a tree by recursion. Reusing it ends the recursion. */
function earlierMadeBy(
  call: Node,
  facts: CommandFacts,
): CommandFacts | undefined {
  let each = facts;
  while (each.madeBy && each.madeBy.chainCall.call !== call)
    each = each.madeBy.parent;
  return each.madeBy && each;
}

export class Subcommands {
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  make(
    parent: CommandValue,
    chainCall: ChainCall,
    frame: Frame | undefined,
  ): void {
    const { flow } = this.#analysis;
    const { call } = chainCall;
    // An executable has no action, so one in the chain shows that the call has made a subcommand.
    const isExecutable =
      declaresExecutable(chainCall) ??
      (callsAfter(call).some(({ method }) => actionMethods.has(method))
        ? false
        : undefined);
    if (isExecutable === undefined) return flow.escape(parent);
    if (isExecutable) return void flow.follow(call, parent, frame);
    const again = earlierMadeBy(call, parent.facts);
    if (again) return void flow.follow(call, commandValue(again), frame);

    const fn = functionAround(call);
    const isEntered = fn && frame?.of(fn);
    for (const each of isEntered ? [frame] : framesOfCallers(call, flow)) {
      if (!flow.allowances.payForCommand(call)) return flow.escape(parent);
      flow.follow(
        call,
        commandValue(this.#childOf(parent, chainCall)),
        each ?? frame,
      );
    }
  }

  /** `program.createCommand('x')` makes a command as `.command()` does, but does not attach it. */
  create(
    { facts }: CommandValue,
    { call, receiver }: ChainCall,
    frame: Frame | undefined,
  ): void {
    const { flow } = this.#analysis;
    if (receiver.type !== 'Super' && flow.allowances.payForCommand(call))
      flow.follow(call, commandValue(this.#madeBy(facts)), frame);
  }

  #childOf(
    { facts: parent, reach }: CommandValue,
    chainCall: ChainCall,
  ): CommandFacts {
    const child = this.#madeBy(parent);
    child.madeBy = { chainCall, parent };
    child.isHandedOn = reach !== 'self';
    parent.adopt(child);
    return child;
  }

  #madeBy(maker: CommandFacts): CommandFacts {
    const { flow, project } = this.#analysis;
    const { classes, places, isInSight } = subcommandMakingOf(
      maker.classes,
      project,
    );
    const made = this.#analysis.add(new CommandFacts('made', classes));
    if (!isInSight) flow.escape(commandValue(made));
    // What an override does to the command that it makes, it does to this one. Its result
    // goes to Commander, so the frame has no receiver.
    for (const [fn, place] of places)
      flow.follow(place, commandValue(made), new Frame(fn));
    return made;
  }
}

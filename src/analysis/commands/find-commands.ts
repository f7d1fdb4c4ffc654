// Runs the analysis: finds where commands come from, and follows each until nothing is left.
import { methodsAddedIn } from '../commander/added-methods.js';
import { mayHoldCommands } from '../commander/imports.js';
import { Flow } from '../flow/flow.js';
import { followPending } from '../flow/next-step.js';
import { commandValue, type CommandValue } from '../flow/values.js';
import type { Project } from '../project/project.js';
import { unwrap, type ChainCall, type Node } from '../syntax/nodes.js';
import { sourceOf, type Source } from '../syntax/source.js';
import { isScript } from './shared-program.js';
import { enterAction } from './actions.js';
import { CommandCalls } from './command-calls.js';
import { framesOfCallers } from './factories.js';
import { CommandFacts } from '../flow/command-facts.js';
import { OwnMethods } from './own-methods.js';
import { madeCommandsIn, receivedCommandsIn } from './roots.js';

export class Analysis {
  readonly commands: CommandFacts[] = [];
  readonly project: Project;
  readonly flow: Flow;
  readonly ownMethods: OwnMethods;
  /** Actions are entered last: which parameter holds the options is known only once all the arguments are. */
  readonly waitingActions: [CommandValue, ChainCall][] = [];
  readonly #calls = new CommandCalls(this);

  constructor(project: Project) {
    const sources = project.sources(mayHoldCommands);
    this.project = project;
    this.flow = new Flow(project, this.#calls);
    this.ownMethods = new OwnMethods(this.flow, methodsAddedIn(sources));
    this.#followMade(sources);
    this.#followReceived(sources);
    this.#calls.attachChildren();
  }

  /** The commands that an expression stands for. */
  commandsAt(expression: Node): CommandFacts[] {
    return [...(this.flow.commandsAt.get(unwrap(expression)) ?? [])];
  }

  isCommand(expression: Node): boolean {
    const node = unwrap(expression);
    return this.flow.commandsAt.has(node) || this.#calls.receivers.has(node);
  }

  /** The commands that an `addCommand` call is known to be given. */
  attachedBy(chainCall: ChainCall): CommandFacts[] {
    return this.#calls.attachedBy(chainCall);
  }

  add(facts: CommandFacts): CommandFacts {
    this.commands.push(facts);
    this.ownMethods.construct(facts);
    return facts;
  }

  #followMade(sources: Source[]): void {
    const made = madeCommandsIn(sources, this.flow);
    const users = new Set(
      made.flatMap(({ node, isShared }) =>
        node && isShared ? sourceOf(node) : [],
      ),
    );
    const scripts =
      users.size > 1
        ? [...users].filter((each) => isScript(each, this.project))
        : [];
    const programs = (scripts.length > 0 ? scripts : [undefined]).map(() =>
      this.add(new CommandFacts('shared')),
    );
    for (const { node, classes, isShared } of made) {
      if (!node) this.add(new CommandFacts('made', classes)).isHandedOn = true;
      else if (isShared) {
        // Any script may load a file that is none.
        const own = programs[scripts.indexOf(sourceOf(node))];
        for (const facts of own ? [own] : programs)
          this.flow.follow(node, commandValue(facts));
      } else
        for (const frame of framesOfCallers(node, this.flow)) {
          const facts = this.add(new CommandFacts('made', classes));
          this.flow.follow(node, commandValue(facts), frame);
        }
    }
    this.#finish();
  }

  /** If a variable looks like a command and no known command reaches it, it gets a `received` one. */
  #followReceived(sources: Source[]): void {
    for (const source of sources) {
      for (const { reads, classes } of receivedCommandsIn(
        source,
        this.project,
      )) {
        if (reads.some((read) => this.isCommand(read))) continue;
        const facts = this.add(new CommandFacts('received', classes));
        for (const read of reads) this.flow.follow(read, commandValue(facts));
        this.#finish();
      }
    }
  }

  #finish(): void {
    do {
      followPending(this.flow);
      this.ownMethods.enterUncalled();
      if (this.flow.pending.length > 0) continue;
      for (const [command, chainCall] of this.waitingActions.splice(0)) {
        this.flow.place = chainCall.args[0];
        enterAction(this.flow, command, chainCall);
      }
      this.flow.place = undefined;
    } while (this.flow.pending.length > 0);
  }
}

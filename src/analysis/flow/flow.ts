// The list of work: which value is at which expression, and is yet to be followed from there.
import type { CommandFacts } from './command-facts.js';
import type { Project, Uses } from '../project/project.js';
import { UseFinder } from '../project/uses.js';
import type { ChainCall, Node } from '../syntax/nodes.js';
import { Allowances } from './allowance.js';
import type { Frame } from './frames.js';
import { observingNodesIn } from './observers.js';
import {
  contentOf,
  nestingOf,
  relativeOf,
  signatureOf,
  type CommandValue,
  type OptionsValue,
  type Value,
} from './values.js';

/** What a command's own members mean. The code in this folder knows only JavaScript. */
export interface CommandMembers {
  call(
    command: CommandValue,
    chainCall: ChainCall,
    frame: Frame | undefined,
  ): void;
  /** A member that is read but not called. Returns its value, if that is one to follow. */
  read(
    command: CommandValue,
    key: string | undefined,
    place: Node,
    frame: Frame | undefined,
  ): Value | undefined;
  /** Whether passing a command to this call is understood without looking inside. */
  takes(command: CommandValue, chainCall: ChainCall): boolean;
}

export type Step = [node: Node, value: Value, frame: Frame | undefined];

const deepestNesting = 4;

export class Flow {
  readonly project: Project;
  readonly members: CommandMembers;
  readonly uses: UseFinder;
  readonly allowances = new Allowances();
  readonly pending: Step[] = [];
  /** The commands that each expression certainly stands for. */
  readonly commandsAt = new Map<Node, Set<CommandFacts>>();
  /** The calls, and the mentions as a handler, by which a value has entered a function. */
  readonly entries = new Set<Node>();
  /** The nodes of the statements that, as the user says, neither read nor set an option. */
  readonly observing: Set<Node>;
  /** The expression that is being followed. */
  place: Node | undefined;
  /** The values that have escaped at each expression. */
  readonly escapesAt = new Map<Node, (CommandValue | OptionsValue)[]>();
  readonly #seen = new Map<CommandFacts, Map<Node, Set<string>>>();
  readonly #givenUpAt = new Set<Node>();

  constructor(project: Project, members: CommandMembers) {
    this.project = project;
    this.members = members;
    this.uses = new UseFinder(project);
    this.observing = observingNodesIn(project);
  }

  /** Notes that the expression has the value. Returns false if its command has used up its allowance of steps. */
  follow(node: Node, value: Value, frame?: Frame): boolean {
    if (!this.pay(node, value)) return false;
    if (nestingOf(value) > deepestNesting) this.escape(value);
    else if (this.#isNew(node, value, frame)) {
      if (value.kind === 'command' && value.reach === 'self')
        this.commandsAt.set(
          node,
          (this.commandsAt.get(node) ?? new Set()).add(value.facts),
        );
      this.pending.push([node, value, frame]);
    }
    return true;
  }

  followUses({ nodes, isComplete }: Uses, value: Value, frame?: Frame): void {
    if (!isComplete) this.handOn(value);
    if (!this.allowances.payForUses(nodes))
      return this.#giveUp(nodes[0] as Node, value);
    for (const node of nodes) if (!this.follow(node, value, frame)) return;
  }

  /** Pays for a visit. A value that cannot pay escapes, since the rest of its way is not known. */
  pay(node: Node, value: Value): boolean {
    const canPay = this.allowances.pay(contentOf(value).facts, node);
    if (!canPay) this.#giveUp(node, value);
    return canPay;
  }

  #giveUp(node: Node, value: Value): void {
    const content = contentOf(value);
    this.#givenUpAt.add(node);
    this.escape(
      content.kind === 'command' ? relativeOf(content, 'down') : content,
    );
  }

  /** The value goes to code that is out of sight, or is read as a whole. */
  escape(value: Value): void {
    const { place } = this;
    if (place && this.observing.has(place)) return;
    const content = contentOf(value);
    content.facts.escapes.push(content);
    if (!place) return;
    const values = this.escapesAt.get(place) ?? [];
    this.escapesAt.set(place, values);
    values.push(content);
  }

  /** For a value that is exported, or returned to unseen code. That code is assumed only to attach a command, but may read any options. */
  handOn(value: Value): void {
    const content = contentOf(value);
    if (content.kind === 'command' && content.reach === 'self')
      content.facts.isHandedOn = true;
    else this.escape(value);
  }

  /**
   * The commands that pass a place where the analysis gave up on another. A key that looks undeclared there may be that other one's.
   */
  commandsAtAbandonedNodes(): Set<CommandFacts> {
    const commands = new Set<CommandFacts>();
    if (this.#givenUpAt.size === 0) return commands;
    for (const [facts, seen] of this.#seen)
      for (const node of seen.keys())
        if (this.#givenUpAt.has(node)) commands.add(facts);
    return commands;
  }

  #isNew(node: Node, value: Value, frame: Frame | undefined): boolean {
    const { facts } = contentOf(value);
    const seen = this.#seen.get(facts) ?? new Map<Node, Set<string>>();
    const visits = seen.get(node) ?? new Set();
    this.#seen.set(facts, seen.set(node, visits));
    const before = visits.size;
    return visits.add(`${frame?.id} ${signatureOf(value)}`).size > before;
  }
}

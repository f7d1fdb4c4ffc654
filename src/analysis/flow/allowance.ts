// What keeps the analysis linear. The first visit to a node is free. Going over code that some
// command has been through, such as a shared helper, is paid from the command's allowance. That
// starts at a constant, and grows by a constant for each first visit.
import type { CommandFacts } from './command-facts.js';
import type { Node } from '../syntax/nodes.js';

const atFirst = 2000;
const perFirstVisit = 50;
const perFactoryCall = 10;
const longList = 50;
const perLongList = 50_000;

export class Allowances {
  /** All visits, for the test that bounds them. */
  steps = 0;
  readonly #visited = new Set<Node>();
  readonly #left = new Map<CommandFacts, number>();
  readonly #makers = new Set<Node>();
  #repeatCommandCount = 0;
  readonly #factoryCalls = new Set<Node>();
  #factoryVisitCount = 0;
  readonly #spentOnList = new Map<Node[], number>();

  /** Whether the command can afford the visit. */
  pay(facts: CommandFacts, node: Node): boolean {
    const left = this.#left.get(facts) ?? atFirst;
    const isFirst = !this.#visited.has(node);
    if (!isFirst && left === 0) return false;
    this.steps++;
    this.#visited.add(node);
    this.#left.set(facts, isFirst ? left + perFirstVisit : left - 1);
    return true;
  }

  /**
   * Whether one more value may go to all these uses of one variable. If every action stores its
   * options in one shared variable, each command would spend its whole allowance there.
   */
  payForUses(nodes: Node[]): boolean {
    if (nodes.length < longList) return true;
    const spent = this.#spentOnList.get(nodes) ?? 0;
    this.#spentOnList.set(nodes, spent + nodes.length);
    return spent < perLongList;
  }

  /**
   * Whether the call may make one more command. Nested helpers could double their number at each level.
   */
  payForCommand(call: Node): boolean {
    const isFirst = !this.#makers.has(call);
    this.#makers.add(call);
    return isFirst || this.#repeatCommandCount++ < this.#visited.size;
  }

  /**
   * Whether one more call of a factory may be looked at. Factories that call each other multiply
   * them.
   */
  payForFactoryCall(call: Node): boolean {
    this.#factoryCalls.add(call);
    return this.#factoryVisitCount++ < perFactoryCall * this.#factoryCalls.size;
  }
}

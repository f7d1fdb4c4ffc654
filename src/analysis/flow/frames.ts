// One entry of a value into a function. The result goes back to that entry's call and to no
// other, or else every command that passes through a helper would be taken for every other.
import type * as ES from 'estree';
import type { FunctionNode } from '../syntax/nodes.js';
import type { Value } from './values.js';

export type Receiver = (result: Value) => void;

let count = 0;

export class Frame {
  readonly id = ++count;
  readonly depth: number;
  readonly fn: FunctionNode;
  readonly outer: Frame | undefined;
  /** The call, whose arguments tell which callbacks the function has. */
  readonly call: ES.CallExpression | undefined;
  readonly #receivers: Receiver[] = [];
  readonly #results: Value[] = [];

  constructor(fn: FunctionNode, outer?: Frame, call?: ES.CallExpression) {
    this.call = call;
    this.fn = fn;
    this.outer = outer;
    this.depth = (outer?.depth ?? 0) + 1;
  }

  /** This frame or the one further out that is in the function. */
  of(fn: FunctionNode): Frame | undefined {
    return this.fn === fn ? this : this.outer?.of(fn);
  }

  /** Adds a receiver of the results. A recursive call reuses the open frame, so its receiver gets the earlier results too. */
  sendTo(receiver: Receiver): this {
    this.#receivers.push(receiver);
    for (const result of this.#results) receiver(result);
    return this;
  }

  give(result: Value): void {
    this.#results.push(result);
    for (const receiver of this.#receivers) receiver(result);
  }
}

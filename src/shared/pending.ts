export type Pending = void | PromiseLike<void>;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then ===
  'function';

/**
 * Calls `next` at once, unless `first` is a promise. As in Commander, a parse stays synchronous
 * for as long as it can.
 */
export const after = <Value>(
  first: Value | PromiseLike<Value>,
  next: (value: Value) => Pending,
): Pending =>
  isPromise(first) ? (first as PromiseLike<Value>).then(next) : next(first);

/** Runs the step for each item, and waits for one before the next. */
export const inTurn = <Item>(
  items: Item[],
  step: (item: Item) => Pending,
): Pending =>
  items.reduce<Pending>(
    (earlier, item) => after(earlier, () => step(item)),
    undefined,
  );

/** As `try` and `catch`, for a step that may or may not wait. */
export function attempting(
  step: () => Pending,
  succeed: () => Pending,
  fail: (error: unknown) => Pending,
): Pending {
  let running: Pending;
  try {
    running = step();
  } catch (error) {
    return fail(error);
  }
  return isPromise(running) ? running.then(succeed, fail) : succeed();
}

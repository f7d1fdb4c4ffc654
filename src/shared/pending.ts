export type Pending = void | PromiseLike<void>;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then ===
  'function';

/** Goes on at once, unless there is something to wait for, as Commander does. */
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

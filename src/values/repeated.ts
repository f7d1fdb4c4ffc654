import { parseWith } from '../schema/run.js';
import type { OutputOf, Schema } from '../schema/standard.js';
import type { TakingText } from '../schema/takes-text.js';
import { uint } from './numbers.js';
import { text } from './text.js';
import { validator, type Validator } from './value-type.js';

/** A value type that builds on the option's previous value. */
export interface Accumulating<Value> extends Validator<Value> {
  (text: string | undefined, previous?: unknown): Value;
  readonly accumulates: true;
}

function accumulating<Value>(
  add: (input: unknown, previous?: unknown) => Value,
  start: (input: unknown) => Value = (input) => add(input),
): Accumulating<Value> {
  return Object.assign(add, validator(start), { accumulates: true } as const);
}

/** How often a flag is given, as in `-vvv`. If the option takes a value, that sets the count. */
export const count: Accumulating<number> = /* @__PURE__ */ accumulating(
  (input, previous) => {
    if (input !== undefined) return uint.parse(input);
    return typeof previous === 'number' ? previous + 1 : 1;
  },
);

/** As `collect`, with each item checked by a value type or a schema. */
export function collectOf<Item extends Schema>(
  item: Item & TakingText<Item>,
): Accumulating<OutputOf<Item>[]> {
  // The arrays that this parser has made, and may push onto. Copying at each word would be
  // quadratic, and the default must not be changed.
  const growing = new WeakSet<unknown[]>();
  const start = (input: unknown): OutputOf<Item>[] => [
    parseWith(item, input) as OutputOf<Item>,
  ];
  const add = (input: unknown, previous?: unknown): OutputOf<Item>[] => {
    const earlier = (
      Array.isArray(previous) ? previous : []
    ) as OutputOf<Item>[];
    const items = growing.has(earlier) ? earlier : [...earlier];
    items.push(...start(input));
    growing.add(items);
    return items;
  };
  const { arity } = item as { arity?: number };
  return Object.assign(accumulating(add, start), { item, arity });
}

/** Gathers each use of a repeated option into an array, after the default's items. */
export const collect: Accumulating<string[]> = /* @__PURE__ */ collectOf(text);

import { parseWith } from '../schema/run.js';
import type { OutputOf, Schema } from '../schema/standard.js';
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
): Accumulating<Value> {
  const first = validator((input) => add(input));
  return Object.assign(add, first, { accumulates: true } as const);
}

/** How often a flag is given, as in `-vvv`. A value, as in `-v 3`, sets the count. */
export const count: Accumulating<number> = /* @__PURE__ */ accumulating(
  (input, previous) => {
    if (input !== undefined) return uint.parse(input);
    return typeof previous === 'number' ? previous + 1 : 1;
  },
);

/** As `collect`, with each item checked by a value type or a schema. */
export function collectOf<Item extends Schema>(
  item: Item,
): Accumulating<OutputOf<Item>[]> {
  return accumulating((input, previous) => [
    ...(Array.isArray(previous) ? (previous as OutputOf<Item>[]) : []),
    parseWith(item, input) as OutputOf<Item>,
  ]);
}

/** Gathers each use of a repeated option into an array, after the default's items. */
export const collect: Accumulating<string[]> = /* @__PURE__ */ collectOf(text);

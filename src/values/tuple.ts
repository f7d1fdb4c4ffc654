import { InvalidArgumentError } from 'commander';
import { parseWith } from '../schema/run.js';
import type { OutputOf, Schema } from '../schema/standard.js';
import { wordSeparator } from '../schema/words.js';
import { valueType, type ValueType } from './value-type.js';

export interface Tuple<Values> extends ValueType<Values> {
  readonly arity: number;
}

export type OutputsOf<Items> = {
  -readonly [Index in keyof Items]: OutputOf<Items[Index]>;
};

function parseItem(
  item: Schema,
  word: string | undefined,
  index: number,
): unknown {
  try {
    return parseWith(item, word);
  } catch (error) {
    throw new InvalidArgumentError(
      `Value ${index + 1}: ${(error as Error).message}`,
    );
  }
}

/**
 * A fixed number of values. An option of `commander-exact/extended` takes them
 * as separate words, `--point 1 2`; anywhere else they are one word, `"1 2"`.
 */
export function tuple<Items extends [Schema, Schema, ...Schema[]]>(
  ...items: Items
): Tuple<OutputsOf<Items>> {
  const type = valueType({
    expected: `${items.length} values`,
    verbatim: true,
    read(text, refuse) {
      const words = text.includes(wordSeparator)
        ? text.split(wordSeparator)
        : (text.match(/\S+/g) ?? []);
      if (words.length !== items.length)
        refuse(`there ${words.length === 1 ? 'is' : 'are'} ${words.length}`);
      return items.map((item, index) =>
        parseItem(item, words[index], index),
      ) as OutputsOf<Items>;
    },
  });
  return Object.assign(type, { arity: items.length });
}

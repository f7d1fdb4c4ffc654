import { parseItem } from '../schema/run.js';
import type { OutputOf, Schema } from '../schema/standard.js';
import type { TakingText } from '../schema/takes-text.js';
import {
  builtIn,
  wordsFor,
  wordsOf,
  type OwnRefuse,
  type ValueType,
} from './value-type.js';

/** Joins the words of a `tuple` into one value. No command line can hold it. */
export const wordSeparator = '\0';

export interface Tuple<Values> extends ValueType<Values> {
  readonly arity: number;
}

export type OutputsOf<Items> = {
  -readonly [Index in keyof Items]: OutputOf<Items[Index]>;
};

/**
 * A fixed number of values. An option of `commander-exact/extended` takes them
 * as separate words, `--point 1 2`; anywhere else they are one word, `"1 2"`.
 */
export function tuple<Items extends [Schema, Schema, ...Schema[]]>(
  ...items: Items & { [Index in keyof Items]: TakingText<Items[Index]> }
): Tuple<OutputsOf<Items>> {
  const readEach = (words: string[], refuse: OwnRefuse): OutputsOf<Items> => {
    if (words.length !== items.length)
      refuse(`there ${words.length === 1 ? 'is' : 'are'} ${words.length}`);
    return items.map((item, index) =>
      parseItem(item, words[index], `Value ${index + 1}`),
    ) as OutputsOf<Items>;
  };
  const type = builtIn({
    expected: `${items.length} values`,
    verbatim: true,
    read: (text, refuse) =>
      readEach(
        text.includes(wordSeparator)
          ? text.split(wordSeparator)
          : (text.match(/\S+/g) ?? []),
        refuse,
      ),
    adopt: (list, refuse) =>
      Array.isArray(list) ? readEach(wordsOf(list, refuse), refuse) : undefined,
    write: (list) => wordsFor(list, (index) => items[index])?.join(' '),
  });
  return Object.assign(type, { arity: items.length });
}

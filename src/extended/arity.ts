// Commander gives an option one word, so the words of a tuple travel joined.
import type { Option, ParseOptionsResult } from 'commander';
import { wordSeparator } from '../schema/words.js';

const arities = new WeakMap<Option, number>();

export function spreadOverWords(option: Option, arity: number): void {
  arities.set(option, arity);
}

const isValue = (word: string): boolean => !/^-[^\d.]/.test(word);

/** The option that `word` ends in, and whether its first value is attached. */
function optionIn(
  word: string,
  options: readonly Option[],
): [Option | undefined, boolean] {
  const find = (flag: string): Option | undefined =>
    options.find((option) => option.long === flag || option.short === flag);
  if (word.startsWith('--')) {
    const flag = word.split('=', 1)[0] ?? word;
    return [find(flag), flag !== word];
  }
  for (let index = 1; word.startsWith('-') && index < word.length; index++) {
    const option = find(`-${word[index]}`);
    if (!option || option.required || option.optional)
      return [option, index + 1 < word.length];
  }
  return [undefined, false];
}

function takeValues(
  words: readonly string[],
  from: number,
  most: number,
): string[] {
  const next = words.slice(from, from + most);
  const stop = next.findIndex((word) => !isValue(word));
  return stop === -1 ? next : next.slice(0, stop);
}

export function joinTuples(
  words: string[],
  options: readonly Option[],
): string[] {
  if (!options.some((option) => arities.has(option))) return words;
  const joined: string[] = [];
  for (let index = 0; index < words.length;) {
    const word = words[index++] ?? '';
    const [option, attached] = optionIn(word, options);
    const arity = (option && arities.get(option)) ?? 0;
    if (arity === 0 && option?.required && !attached) {
      // Whatever follows is this option's value, even a flag.
      joined.push(word, ...words.slice(index, ++index));
      continue;
    }
    const values = takeValues(
      words,
      index,
      Math.max(0, arity - Number(attached)),
    );
    index += values.length;
    if (attached || values.length === 0)
      joined.push([word, ...values].join(wordSeparator));
    else joined.push(word, values.join(wordSeparator));
  }
  return joined;
}

/** Restores the words that turned out not to be an option's, as after `--`. */
export function splitTuples({
  operands,
  unknown,
}: ParseOptionsResult): ParseOptionsResult {
  const split = (words: string[]): string[] =>
    words.flatMap((word) => word.split(wordSeparator));
  return { operands: split(operands), unknown: split(unknown) };
}

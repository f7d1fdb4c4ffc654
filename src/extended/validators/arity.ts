// Commander gives an option one word. So the words of `--point 1 2` are joined into one before it
// parses, and split by the tuple.
import type { Command, Option, ParseOptionsResult } from 'commander';
import { asynchronous, runNow } from '../../schema/run.js';
import { wordSeparator } from '../../values/tuple.js';
import { validatorOf } from './validator.js';

const arityOf = (option: Option | undefined): number =>
  (option && validatorOf(option)?.arity) ?? 0;

/**
 * Whether the first word is a whole tuple, as in `--at "1 2"`. Separate words are tried first,
 * since `--replace "a b" c` is two values.
 */
function isWholeValue(option: Option, values: string[]): boolean {
  const validator = validatorOf(option);
  const [first = ''] = values;
  if (!validator?.accumulate || !first.includes(' ')) return false;
  const isTaken = (text: string): boolean => {
    const result = runNow(validator.schema, text);
    return result !== asynchronous && !result.issues;
  };
  const isSeparate =
    values.length === validator.arity && isTaken(values.join(wordSeparator));
  return !isSeparate && isTaken(first);
}

const isValue = (word: string): boolean => !/^-[^\d.]/.test(word);

/**
 * The option that a word such as `-vp80` or `--port=80` ends in, and whether its first value is
 * attached.
 */
export function optionIn(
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

function joinTuples(words: string[], options: readonly Option[]): string[] {
  if (!options.some(arityOf)) return words;
  const joined: string[] = [];
  for (let index = 0; index < words.length;) {
    const word = words[index++] ?? '';
    const [option, attached] = optionIn(word, options);
    const arity = arityOf(option);
    if (!option || arity === 0) {
      joined.push(word);
      // Whatever follows is this option's value, even a flag.
      if (option?.required && !attached)
        joined.push(...words.slice(index, ++index));
      continue;
    }
    const start = attached ? [word.slice(word.indexOf('=') + 1)] : [];
    let values = takeValues(words, index, arity - start.length);
    if (isWholeValue(option, [...start, ...values]))
      values = values.slice(0, 1 - start.length);
    if (attached || values.length === 0)
      joined.push([word, ...values].join(wordSeparator));
    else joined.push(word, values.join(wordSeparator));
    index += values.length;
    while (
      option.variadic &&
      (values = takeValues(words, index, arity)).length > 0
    ) {
      joined.push(values.join(wordSeparator));
      index += values.length;
    }
  }
  return joined;
}

/** Restores the words that turned out not to be an option's, as after `--`. */
function splitTuples({
  operands,
  unknown,
}: ParseOptionsResult): ParseOptionsResult {
  const split = (words: string[]): string[] =>
    words.flatMap((word) => word.split(wordSeparator));
  return { operands: split(operands), unknown: split(unknown) };
}

export function keepingTuplesTogether(
  { options }: Command,
  words: string[],
  parse: (words: string[]) => ParseOptionsResult,
): ParseOptionsResult {
  const joined = joinTuples(words, options);
  return joined === words ? parse(words) : splitTuples(parse(joined));
}

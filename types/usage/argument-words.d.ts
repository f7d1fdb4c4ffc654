// Splits the strings that `.arguments()` and `.command()` take.
import type {
  Before,
  IsLiteral,
  TooMany,
  TrimEnd,
  TrimStart,
} from '../text/strings.js';
import type { Bracketed } from './argument-usage.js';

type Whitespace = ' ' | '\t' | '\n' | '\r';

type TooMuchWhitespace =
  TooMany<' '> | TooMany<'\t'> | TooMany<'\n'> | TooMany<'\r'>;

type IsReadable<Usage extends string> =
  IsLiteral<Usage> extends false
    ? false
    : Usage extends TooMuchWhitespace
      ? false
      : true;

/** The words of `<${string}> [b]`, where only names in brackets are computed; else `string[]`. */
type ComputedWords<Usage extends string> = Usage extends TooMuchWhitespace
  ? string[]
  : Words<Usage>[number] extends Bracketed
    ? Words<Usage>
    : string[];

/** The words that `.arguments()` declares; `string[]` if they are unknown. */
export type SplitArguments<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Words<TrimStart<Usage, Whitespace>>
    : ComputedWords<Usage>
  : never;

type Words<
  Text extends string,
  Done extends string[] = [],
> = Text extends `${infer Word} ${infer Rest}`
  ? TrimStart<Rest, Whitespace> extends ''
    ? [...Done, TrimEnd<Word, '\t' | '\n' | '\r'>]
    : Words<TrimStart<Rest, ' '>, [...Done, Word]>
  : [...Done, TrimEnd<Text, '\t' | '\n' | '\r'>];

/**
 * The words after the name in `.command('name <a> [b]')`. The first word is the name, even if it is a
 * variable. It is cut off first, so that commands with the same arguments share the rest of the work.
 */
export type CommandWords<Usage extends string> =
  Usage extends `${infer Name} ${infer Rest}`
    ? Name extends ''
      ? IsReadable<Rest> extends true
        ? CommandWords<Rest>
        : string[]
      : WordsAfterName<Rest>
    : IsLiteral<Usage> extends true
      ? []
      : string[];

type WordsAfterName<Rest extends string> =
  IsReadable<Rest> extends true
    ? FirstLine<TrimStart<Rest, ' '>> extends ''
      ? []
      : SplitArguments<FirstLine<TrimStart<Rest, ' '>>>
    : ComputedWords<Rest>;

type FirstLine<Text extends string> = Before<Before<Text, '\n'>, '\r'>;

export type CommandName<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Before<TrimStart<Usage, ' '>, ' '>
    : never
  : never;

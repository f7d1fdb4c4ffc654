// Splits the strings that `.arguments()` and `.command()` take.
import type {
  Before,
  IsLiteral,
  TooMany,
  TrimEnd,
  TrimStart,
} from '../text/strings.js';

type Whitespace = ' ' | '\t' | '\n' | '\r';

type TooMuchWhitespace =
  TooMany<' '> | TooMany<'\t'> | TooMany<'\n'> | TooMany<'\r'>;

type IsReadable<Usage extends string> =
  IsLiteral<Usage> extends false
    ? false
    : Usage extends TooMuchWhitespace
      ? false
      : true;

/** The words that `.arguments()` declares; `string[]` if they are unknown. */
export type SplitArguments<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Words<TrimStart<Usage, Whitespace>>
    : string[]
  : never;

type Words<
  Text extends string,
  Done extends string[] = [],
> = Text extends `${infer Word} ${infer Rest}`
  ? TrimStart<Rest, Whitespace> extends ''
    ? [...Done, TrimEnd<Word, '\t' | '\n' | '\r'>]
    : Words<TrimStart<Rest, ' '>, [...Done, Word]>
  : [...Done, TrimEnd<Text, '\t' | '\n' | '\r'>];

export type NotJustAName = '' | `${string} ${string}`;

/** The words after the name in `.command('name <a> [b]')`. */
export type CommandWords<Usage extends string> = Usage extends NotJustAName
  ? WordsAfterName<Usage>
  : {} extends { [_ in Usage]: 0 }
    ? string[]
    : [];

type WordsAfterName<Usage extends string> =
  IsReadable<Usage> extends true
    ? TrimStart<Usage, ' '> extends `${string} ${infer Rest}`
      ? FirstLine<TrimStart<Rest, ' '>> extends ''
        ? []
        : SplitArguments<FirstLine<TrimStart<Rest, ' '>>>
      : []
    : WordsAfterAnyName<Usage>;

/** In `${name} <id>` the first word is taken for the name, whatever it is. */
type WordsAfterAnyName<Usage extends string> =
  Usage extends `${infer Name} ${infer Rest}`
    ? Name extends ''
      ? string[]
      : IsReadable<`name ${Rest}`> extends true
        ? WordsAfterName<`name ${Rest}`>
        : string[]
    : string[];

type FirstLine<Text extends string> = Before<Before<Text, '\n'>, '\r'>;

export type CommandName<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Before<TrimStart<Usage, ' '>, ' '>
    : never
  : never;

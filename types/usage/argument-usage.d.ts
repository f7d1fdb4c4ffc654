// Reads one argument's usage string, such as `[files...]`.
import type { IsLiteral, IsOneCharacter, TooMany } from '../text/strings.js';

/** A name in brackets. If it is computed, it is taken to be one word, without dots at its end. */
export type Bracketed = `<${string}>` | `[${string}]`;

/**
 * Whether the name ends in `...`. Commander drops the last character after `<` or `[` without
 * looking, so `<files...)` is variadic too.
 */
export type IsVariadic<Usage extends string> = Usage extends unknown
  ? IsLiteral<Usage> extends false
    ? Usage extends `<${string}...>` | `[${string}...]`
      ? true
      : Usage extends Bracketed
        ? false
        : boolean
    : Usage extends `${'<' | '['}${string}...${string}`
      ? Usage extends `${string}...${'>' | ']'}`
        ? true
        : Usage extends TooMany<'.'>
          ? boolean
          : EndsInDotsAndOneMore<Usage>
      : Usage extends `${string}...`
        ? true
        : false
  : never;

type EndsInDotsAndOneMore<Text extends string> =
  Text extends `${string}...${infer Rest}`
    ? IsOneCharacter<Rest> extends true
      ? true
      : EndsInDotsAndOneMore<`..${Rest}`>
    : false;

/**
 * Whether the argument is required; `boolean` if that cannot be known. `Override` comes from
 * `argRequired()` or `argOptional()`.
 */
export type IsRequired<
  Usage extends string,
  Override,
> = Override extends boolean
  ? Override
  : Usage extends `[${string}`
    ? false
    : Usage extends `<${string}`
      ? true
      : IsLiteral<Usage> extends true
        ? true
        : boolean;

export type Unbracketed<Usage extends string> =
  Usage extends `${'<' | '['}${infer Name}${'>' | ']'}` ? Name : Usage;

export type ArgumentName<Usage extends string> =
  Unbracketed<Usage> extends `${infer Name}...` ? Name : Unbracketed<Usage>;

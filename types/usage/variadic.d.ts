// An option is variadic only if a letter, a digit or `_` (Unicode's ID_Continue) comes before the
// dots. Types cannot test a Unicode property, so this list names the common characters that lack
// it. So an emoji or a rare symbol, as in `<🙂...>`, passes for a letter, and the option is typed as
// variadic when it is not. On TypeScript 7 an emoji also passes for a short flag, on which Commander throws.

import type { Containing, NoLiteral } from '../text/strings.js';

// One string, since the editor would build each member of a union anew at each edit.
type Punctuation =
  ' \t\n\r!"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~\u00a0\u2009\u202f\u3000¡¢£¥§©«®°±²³´¶»¼½¾¿×÷،؛؟।‐–—‘’“”„†•…‰′″‹›€₹₽№™←↑→↓−∞≤≥★✓⟩、。〉》「」』【】〜！（），．／：；＞？］｜';

/** It skips eight characters at a time, which keeps a long text clear of the compiler's limit. */
type LastCharacter<Text extends string> =
  Text extends `${string}${string}${string}${string}${string}${string}${string}${string}${infer Next}${infer Rest}`
    ? LastCharacter<`${Next}${Rest}`>
    : Text extends `${string}${infer Next}${infer Rest}`
      ? LastCharacter<`${Next}${Rest}`>
      : Text;

/**
 * For flags that end in dots: `'variadic'` if Commander collects many values. Most such names are
 * plurals, which need no search for their last character.
 */
export type VariadicKind<Flags extends string> =
  Flags extends `${string}s...${'>' | ']'}`
    ? 'variadic'
    : Flags extends `${infer Head}...${'>' | ']'}`
      ? EndsInPunctuation<Head> extends true
        ? never
        : 'variadic'
      : never;

/** A computed name counts as a word, unless one of the usual marks is written after it. */
type EndsInPunctuation<Text extends string> = [Text & NoLiteral] extends [never]
  ? Punctuation extends Containing<LastCharacter<Text>>
    ? true
    : false
  : Text extends `${string}${',' | ' ' | ')' | ']' | '>' | '}' | '|' | '.' | ':' | '='}`
    ? true
    : false;

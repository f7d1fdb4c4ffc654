// An option is variadic only if a letter, a digit or `_` (Unicode's ID_Continue) comes before the
// dots. Types cannot test a Unicode property, so these lists name the common characters that lack
// it. So an emoji or a rare symbol, as in `<🙂...>`, passes for a letter, and the option is typed as
// variadic when it is not. On TypeScript 7 an emoji also passes for a short flag, on which Commander throws.

// prettier-ignore
type AsciiPunctuation =
  | ' ' | '\t' | '\n' | '\r' | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '('
  | ')' | '*' | '+' | ',' | '-' | '.' | '/' | ':' | ';' | '<' | '=' | '>' | '?'
  | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

// prettier-ignore
type OtherPunctuation =
  | '\u00a0' | '\u2009' | '\u202f' | '\u3000' | '¡' | '¢' | '£' | '¥' | '§'
  | '©' | '«' | '®' | '°' | '±' | '²' | '³' | '´' | '¶' | '»' | '¼' | '½' | '¾'
  | '¿' | '×' | '÷' | '،' | '؛' | '؟' | '।' | '‐' | '–' | '—' | '‘' | '’' | '“'
  | '”' | '„' | '†' | '•' | '…' | '‰' | '′' | '″' | '‹' | '›' | '€' | '₹' | '₽'
  | '№' | '™' | '←' | '↑' | '→' | '↓' | '−' | '∞' | '≤' | '≥' | '★' | '✓' | '⟩'
  | '、' | '。' | '〉' | '》' | '「' | '」' | '』' | '【' | '】' | '〜' | '！'
  | '（' | '）' | '，' | '．' | '／' | '：' | '；' | '＞' | '？' | '］' | '｜';

type Punctuation = AsciiPunctuation | OtherPunctuation;

// prettier-ignore
type Letter =
  | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm'
  | 'n' | 'o' | 'p' | 'q' | 'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z';

/**
 * For flags that end in dots: `'variadic'` if Commander collects many values. Letters are tested
 * first, or the editor would build a pattern for each punctuation mark at each edit.
 */
export type VariadicKind<Flags extends string> =
  Flags extends `${infer Head}...${'>' | ']'}`
    ? Head extends `${string}${Letter}`
      ? 'variadic'
      : Head extends `${string}${Punctuation}`
        ? never
        : 'variadic'
    : never;

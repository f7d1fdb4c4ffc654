// Commander wants a Unicode ID_Continue character before the dots. Types cannot
// ask for a Unicode property, so these lists name what is not one.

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

type AfterPunctuation =
  `${string}${Punctuation}...>` | `${string}${Punctuation}...]`;

/** For flags that end in dots: `'variadic'` if Commander collects many values. */
export type VariadicKind<Flags extends string> = Flags extends AfterPunctuation
  ? never
  : 'variadic';

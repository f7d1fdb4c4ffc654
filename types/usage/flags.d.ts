// Nearly every option is spelt like `-n, --name <value>`. That spelling is read in
// one step, from parts that the compiler works out once and shares between options.
import type { NoLiteral, TooMany } from '../text/strings.js';
import type { Bracketed } from './argument-usage.js';
import type { ParseFlags, Separator } from './any-spelling.js';
import type { KindOf, OptionKind } from './option-kind.js';
import type {
  AnyFlag,
  EitherFlags,
  Flag,
  SpecialFlags,
} from './parsed-flags.js';

/**
 * A flags string as one `Flag`. Anything else, such as a mistake or two long flags, is
 * `SpecialFlags`.
 */
export type ReadFlags<
  Flags extends string,
  All extends string = Flags,
> = Flags extends unknown
  ? `${All}` extends Flags
    ? `${Flags} ` extends `${infer Lead}--${infer Name} ${infer Tail}`
      ? ReadLongFlag<
          Flags,
          Name,
          ShortFlagIn<Lead>,
          KindAfter<Tail>,
          PlainKey<Name>
        >
      : ReadSlowly<Flags>
    : SpecialFlags<EitherFlags<All>>
  : never;

type ReadSlowly<Flags extends string> = AsFlags<ParseFlags<Flags>>;

type AsFlags<Parsed> = Parsed extends AnyFlag ? Parsed : SpecialFlags<Parsed>;

type ReadLongFlag<
  Flags extends string,
  Name extends string,
  Short extends string,
  Kind extends OptionKind,
  Key extends string,
> = Key & IfCommon<Short, Kind> extends never
  ? Name extends `no-${infer Negated}`
    ? PlainKey<Negated> & IfCommon<Short, Kind> extends never
      ? ReadSlowly<Flags>
      : Flag<
          Short | `--no-${Negated}`,
          PlainKey<Negated>,
          Kind | 'negated',
          `--${Negated}`
        >
    : ReadSlowly<Flags>
  : Flag<Short | `--${Name}`, Key, Kind, ''>;

// Each type below gives `never` or `'?'` if the spelling is not the common one. `ReadSlowly` then
// takes over.

type IfCommon<Short, Kind> = '?' extends Short
  ? never
  : [Kind] extends [never]
    ? never
    : unknown;

type PlainKey<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? First extends 'no'
    ? never
    : `${Word<First>}${Capitalised<Rest>}`
  : Word<Name>;

// Unions with an alias, which the compiler reuses. A template written in place would be rebuilt at
// each use.
type UncommonWord = '' | `${string}${',' | '|' | '<' | '[' | '...'}${string}`;
type TooManyWords = TooMany<'-'> | 0;

type Word<Text extends string> = Text extends UncommonWord
  ? never
  : Text & NoLiteral extends never
    ? Text
    : never;

type Capitalised<Words extends string> = Words extends TooManyWords
  ? never
  : CapitaliseEach<Words, ''>;

type CapitaliseEach<
  Words extends string,
  Done extends string,
> = Words extends `${infer First}-${infer Rest}`
  ? CapitaliseEach<Rest, `${Done}${Capitalize<Word<First>>}`>
  : `${Done}${Capitalize<Word<Words>>}`;

type ShortFlagIn<Lead extends string> = Lead extends ''
  ? never
  : Lead extends `-${infer Character}${infer Gap}`
    ? Gap extends ', '
      ? ShortFlag<Character>
      : AfterOtherGap<Character, Gap>
    : '?';

type AfterOtherGap<Character extends string, Gap> = Gap extends
  Separator | ' | '
  ? ShortFlag<Character>
  : '?';

type ShortFlag<Character extends string> =
  Character extends Word<Character>
    ? Character extends ' ' | '-'
      ? '?'
      : `-${Character}`
    : '?';

type KindAfter<Tail extends string> = Tail extends ''
  ? 'switch'
  : Tail extends `${infer Placeholder extends Bracketed} `
    ? KindOf<Placeholder>
    : never;

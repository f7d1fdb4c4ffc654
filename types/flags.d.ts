import type * as Message from './messages.js';
import type {
  Before,
  CamelCase,
  Containing,
  IsOneCharacter,
  TooMany,
  TrimStart,
} from './text.js';
import type { VariadicKind } from './variadic.js';

/** What a flags string says of its value. An option's kind is a set of these. */
export type OptionKind =
  'switch' | 'required' | 'optional' | 'variadic' | 'negated';

/** A flags string that Commander accepts. */
export interface Flag<
  Names extends string,
  Key extends string,
  Kind extends OptionKind,
  Positive extends string = '',
> {
  names: Names;
  key: Key;
  kind: Kind;
  /** For `--no-x`, the flag `--x`; otherwise `''`. */
  positive: Positive;
}

/** A flags string with two long flags, of which the first has no key. */
export interface AliasedFlag<Parsed, Alias extends string> {
  parsed: Parsed;
  alias: Alias;
}

/** Flags that are not a literal, or too long to read. */
export interface UnknownFlags {
  unknown: true;
}

type Separator = ' ' | ',' | '|';

// The common spelling, `-n, --name <value>`, is read in one step. These unions
// tell it apart; as named unions they cost the compiler nothing to pass around.

export type UncommonName =
  | ''
  | `-${string}`
  | `${string}-`
  | Containing<',' | '|' | '<' | '[' | '--' | '...'>
  | TooMany<'-'>;

export type NegatedOrUncommonName = `no-${string}` | UncommonName;

export type CommonTail = '' | `<${string}` | `[${string}`;

/** The short flag in what precedes the long one: `'?'` if that is not so simple. */
export type ShortFlagIn<Lead> = Lead extends ''
  ? never
  : Lead extends `-${infer Character}${infer Gap}`
    ? Gap extends ', ' | Separator | ' | '
      ? Character extends Separator | '-' | '<' | '['
        ? '?'
        : `-${Character}`
      : '?'
    : '?';

/** Reads a flags string as Commander's `Option` constructor does. */
export type ParseFlags<Flags extends string> = Flags extends unknown
  ? {} extends { [_ in Flags]: 0 }
    ? UnknownFlags
    : ParseLiteral<Flags>
  : never;

type LongFlag<
  Short extends string,
  Name extends string,
  Kind extends OptionKind,
> = Name extends `no-${string}`
  ? Name extends `no-${infer Rest}`
    ? Flag<Short | `--${Name}`, CamelCase<Rest>, Kind | 'negated', `--${Rest}`>
    : never
  : Flag<Short | `--${Name}`, CamelCase<Name>, Kind>;

type EndsInDots = `${string}...>` | `${string}...]`;

/** Commander looks for `<` and `[` anywhere in the string. */
export type KindOf<Flags extends string> = Flags extends EndsInDots
  ? ValueKind<Flags> | VariadicKind<Flags>
  : ValueKind<Flags>;

type ValueKind<Flags extends string> = Flags extends `${string}<${string}`
  ? Flags extends `${string}[${string}`
    ? 'required' | 'optional'
    : 'required'
  : Flags extends `${string}[${string}`
    ? 'optional'
    : 'switch';

type ParseLiteral<Flags extends string> = Flags extends
  TooMany<' '> | TooMany<','> | TooMany<'|'> | TooMany<'-'>
  ? UnknownFlags
  : Flags extends `${Separator}${string}`
    ? Message.LeadingSeparator<Flags, TrimStart<Flags, Separator>>
    : ReadWords<Flags, Flags, '', ''>;

type FirstWord<Text extends string> = Before<
  Before<Before<Text, ' '>, ','>,
  '|'
>;

/** Takes flags until a word does not start with a dash; `''` is a free slot. */
type ReadWords<
  Flags extends string,
  Unread extends string,
  Short extends string,
  Long extends string,
  Word extends string = FirstWord<Unread>,
  Rest extends string = Unread extends `${Word}${infer Tail}`
    ? TrimStart<Tail, Separator>
    : never,
> = Word extends '-' | '--' | `---${string}`
  ? Message.NotAFlag<Word>
  : Word extends `--${string}`
    ? Long extends ''
      ? ReadWords<Flags, Rest, Short, Word>
      : Short extends ''
        ? ReadWords<Flags, Rest, Long, Word>
        : Message.TooManyFlags<Word>
    : Word extends `-${infer Name}`
      ? IsOneCharacter<Name> extends false
        ? Message.NotAShortFlag<Name>
        : Short extends ''
          ? ReadWords<Flags, Rest, Word, Long>
          : Short extends `--${string}`
            ? Message.TooManyFlags<Word>
            : Message.TooManyShortFlags<Word>
      : FlagFromSlots<Flags, Short, Long>;

type FlagFromSlots<
  Flags extends string,
  Short extends string,
  Long extends string,
> = Long extends `--${infer Name}`
  ? (Name extends `no-${infer Rest}` ? Rest : Name) extends
      `${string}-` | Containing<'--'>
    ? Message.EmptyWord<Long>
    : Short extends `--${string}`
      ? AliasedFlag<LongFlag<Short, Name, KindOf<Flags>>, Short>
      : LongFlag<Exclude<Short, ''>, Name, KindOf<Flags>>
  : Short extends `-${infer Letter}`
    ? Flag<Short, Letter, KindOf<Flags>>
    : Message.NoFlag<Flags, FirstWord<Flags>>;

/** The flags that a parsed string certainly registers. */
export type NamesOf<Parsed> =
  Parsed extends Flag<infer Names, string, OptionKind, string>
    ? Names
    : Parsed extends AliasedFlag<infer Inner, string>
      ? NamesOf<Inner>
      : never;

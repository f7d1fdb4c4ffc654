import type * as Message from '../text/sentences.js';
import type {
  Before,
  CamelCase,
  Containing,
  IsOneCharacter,
  NoLiteral,
  TooMany,
  TrimStart,
} from '../text/strings.js';
import type { KindOf, OptionKind } from './option-kind.js';
import type { AliasedFlag, Flag, UnknownFlags } from './parsed-flags.js';

export type Separator = ' ' | ',' | '|';

type LongFlag<
  Short extends string,
  Name extends string,
  Kind extends OptionKind,
> = Name extends `no-${string}`
  ? Name extends `no-${infer Rest}`
    ? Flag<Short | `--${Name}`, CamelCase<Rest>, Kind | 'negated', `--${Rest}`>
    : never
  : Flag<Short | `--${Name}`, CamelCase<Name>, Kind>;

/** A flags string as a `Flag`, an `AliasedFlag`, `UnknownFlags` or a `Refusal`. */
export type ParseFlags<Flags extends string> = Flags extends unknown
  ? [Flags & NoLiteral] extends [never]
    ? ReadAnySpelling<Flags>
    : ReadComputed<Flags>
  : never;

/** In `--format <${string}>`, only the words inside the brackets are unknown, and they do not matter. */
type ReadComputed<
  Flags extends string,
  Names extends string = Before<Before<Flags, ' <'>, ' ['>,
> = Flags extends `${string}${'>' | ']'}`
  ? [Names & NoLiteral] extends [never]
    ? ReadAnySpelling<Flags, Names>
    : UnknownFlags
  : UnknownFlags;

/** Reads a flags string as Commander's `Option` constructor does. */
export type ReadAnySpelling<
  Flags extends string,
  Names extends string = Flags,
> = Names extends TooMany<' '> | TooMany<','> | TooMany<'|'> | TooMany<'-'>
  ? UnknownFlags
  : Flags extends `${Separator}${string}`
    ? Message.LeadingSeparator<Flags, TrimStart<Flags, Separator>>
    : ReadWords<Flags, Names, '', ''>;

type FirstWord<Text extends string> = Before<
  Before<Before<Text, ' '>, ','>,
  '|'
>;

/**
 * Reads flags until a word does not start with a dash. `Short` and `Long` are `''` until one is
 * found.
 */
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

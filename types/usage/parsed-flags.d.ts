// What a flags string can turn out to be.
import type { Refusal } from '../text/sentences.js';
import type { OptionKind } from './option-kind.js';

/** A flags string that Commander accepts. */
export interface Flag<
  Names extends string,
  Key extends string,
  Kind extends OptionKind,
  Positive extends string = '',
> {
  // As in `Accepted`. Extending that would cost a step for each option.
  '~usage': string;
  '~added': unknown;
  names: Names;
  key: Key;
  kind: Kind;
  /** For `--no-x`, the flag `--x`; otherwise `''`. */
  positive: Positive;
  special: never;
}

export type AnyFlag = Flag<string, string, OptionKind, string>;

/** A flags string with two long flags, of which the first has no key. */
export interface AliasedFlag<Parsed, Alias extends string> {
  parsed: Parsed;
  alias: Alias;
}

/** Flags that are not a literal, or too long to read. */
export interface UnknownFlags {
  unknown: true;
}

/** A union of flags strings. */
export interface EitherFlags<Flags extends string> {
  either: Flags;
}

/**
 * Anything but one `Flag`, with the members of one. A link can then read those
 * without asking which it has.
 */
export interface SpecialFlags<
  Special,
  Names extends string = NamesOf<Special>,
> {
  names: Names;
  key: never;
  kind: Special extends AliasedFlag<infer Inner extends AnyFlag, string>
    ? Inner['kind']
    : 'required';
  positive: '';
  special: Special;
  '~usage': Special extends Refusal<infer Sentence> ? Sentence : string;
  '~added': Special extends { '~added': infer Sentence } ? Sentence : unknown;
}

export type AnyFlags = Omit<AnyFlag, 'special'> & { special: unknown };

/** The flags that a parsed string certainly registers. */
export type NamesOf<Parsed> = Parsed extends {
  names: infer Names extends string;
}
  ? Names
  : Parsed extends AliasedFlag<infer Inner, string>
    ? NamesOf<Inner>
    : never;

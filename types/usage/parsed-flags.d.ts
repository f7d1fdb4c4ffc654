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
  // The members of `Accepted`, repeated because `extends Accepted` would cost a step for each
  // option.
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

/**
 * A flags string with two long flags, such as `--ws, --workspace`. The key comes from the
 * second.
 */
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
 * Wraps whatever is not a single `Flag`, and has the members of one. `Parsed['key']` can then be
 * read without first testing which it is.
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

/** A `Flag` or `SpecialFlags`. */
export type AnyFlags = {
  '~usage': string;
  '~added': unknown;
  names: string;
  key: string;
  kind: OptionKind;
  positive: string;
  special: unknown;
};

/** The flags that a parsed string certainly registers. */
export type NamesOf<Parsed> = Parsed extends {
  names: infer Names extends string;
}
  ? Names
  : Parsed extends AliasedFlag<infer Inner, string>
    ? NamesOf<Inner>
    : never;

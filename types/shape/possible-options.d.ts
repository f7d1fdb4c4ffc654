// For `.option(a ? '--x' : '--y')`: only one of the options is declared, so each key is optional.
import type { ParseFlags } from '../usage/any-spelling.js';
import type {
  AliasedFlag,
  AnyFlag,
  UnknownFlags,
} from '../usage/parsed-flags.js';
import type { AnyOptionSettings, SlotOf } from '../value/option-value.js';
import type { SlotValue } from './options-object.js';

/** The key that one of several possible options has, and what it can hold. */
export type PossibleValue<
  Flags extends string,
  Settings extends AnyOptionSettings,
> = Flags extends unknown ? KeyAndValue<ParseFlags<Flags>, Settings> : never;

type KeyAndValue<
  Parsed,
  Settings extends AnyOptionSettings,
> = Parsed extends AnyFlag
  ? [
      Parsed['key'],
      (
        | SlotValue<SlotOf<Parsed['kind'], Settings>>
        | ('negated' extends Parsed['kind'] ? true : never)
      ),
    ]
  : Parsed extends AliasedFlag<infer Inner, string>
    ? KeyAndValue<Inner, Settings>
    : Parsed extends UnknownFlags
      ? [string, unknown]
      : never;

export type ValuesFrom<Pairs> = {
  [
    Pair in Pairs as Pair extends [infer Key extends string, unknown]
      ? Key
      : never
  ]: Pair extends [string, infer Value] ? Value : never;
};

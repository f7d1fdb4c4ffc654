// Reads the `Option` that `.addOption()` is given.
import type { Implying } from '../shape/add-option.js';
import type { PossibleValue, ValuesFrom } from '../shape/possible-options.js';
import type { NotAnOption } from '../text/sentences.js';
import type { ReadFlags } from '../usage/flags.js';
import type {
  AnyFlags,
  SpecialFlags,
  UnknownFlags,
} from '../usage/parsed-flags.js';
import type { OptionSettings } from '../value/option-value.js';
import type { OptionStateOf } from './option.js';
import type { Indexable } from './holding.js';

/**
 * What an `Option` declares: its `parsed` flags and its `settings`. For a union of options, as
 * in `addOption(a ? x : y)`, each of their keys becomes optional.
 */
export type DeclarationOf<
  Added extends Indexable,
  All extends Indexable = Added,
> = Added extends unknown
  ? unknown extends Added['flags']
    ? Declaration<
        SpecialFlags<0 extends 1 & Added ? UnknownFlags : NotAnOption>
      >
    : OptionStateOf<All> extends OptionStateOf<Added>
      ? OptionStateOf<Added>
      : Declaration<SpecialFlags<Implying<ValuesFrom<PossiblePairs<All>>>>>
  : never;

interface Declaration<Parsed> {
  parsed: Parsed;
  settings: OptionSettings;
}

/**
 * The flags of an `Option`. A bare annotation or Commander's own type has the usage `''`, and
 * may have any flags.
 */
export type FlagsOf<
  Usage extends string,
  Implied,
  Parsed extends AnyFlags = ReadFlags<Usage>,
> = (Usage & '') | keyof Implied extends never
  ? Parsed
  : '' extends Usage
    ? SpecialFlags<UnknownFlags>
    : SpecialFlags<Implying<Implied, Parsed>, Parsed['names']>;

/** Each key that one of these options may set, with its values. */
export type PossiblePairs<Added extends Indexable> = Added extends unknown
  ? PairsOf<OptionStateOf<Added>>
  : never;

type PairsOf<Of extends Indexable> = '' extends Of['usage']
  ? [string, unknown]
  : PossibleValue<Of['usage'], Of['settings']> | Pairs<Of['implied']>;

type Pairs<Values> = {
  [Key in keyof Values]: [Key, Values[Key]];
}[keyof Values];

// From a declared option, whatever it is like, to the next state.
import type {
  AliasedFlag,
  AnyFlag,
  EitherFlags,
  SpecialFlags,
} from '../usage/parsed-flags.js';
import type { AnyOptionSettings, Slot, SlotOf } from '../value/option-value.js';
import type { AddEntry } from './generic-options.js';
import type { AddImplied, OpenOptions } from './implied-values.js';
import type { PossibleValue, ValuesFrom } from './possible-options.js';
import type { KeyOfFlag } from './shared-key.js';
import type { AnyState } from './state.js';

/** What `.implies()` may store in other keys. `Parsed` is the option's own flags. */
export interface Implying<Values, Parsed = undefined> {
  values: Values;
  own: Parsed;
}

export type AddParsedOption<
  Before extends AnyState,
  Parsed,
  Settings extends AnyOptionSettings,
> = Before extends unknown
  ? Parsed extends AnyFlag
    ? AddEntry<
        Before,
        Parsed['names'],
        Parsed['key'],
        SlotOf<Parsed['kind'], Settings>,
        Parsed['positive']
      >
    : Parsed extends SpecialFlags<infer Special, string>
      ? AddSpecial<Before, Special, Settings>
      : Before
  : never;

type AddSpecial<
  Before extends AnyState,
  Special,
  Settings extends AnyOptionSettings,
> =
  Special extends AliasedFlag<infer Inner, infer Alias>
    ? AddParsedOption<AddAliasFlag<Before, Alias>, Inner, Settings>
    : Special extends Implying<infer Values, infer Own>
      ? // Implied values go first, since the option's own key may be among them.
        AddParsedOption<AddImplied<Before, Values>, Own, Settings>
      : Special extends EitherFlags<infer Flags>
        ? AddImplied<Before, ValuesFrom<PossibleValue<Flags, Settings>>>
        : // A refused option opens the object too, so that it is the only error.
          OpenOptions<Before>;

export type AddAliasFlag<Before extends AnyState, Alias> = AddEntry<
  Before,
  Alias,
  KeyOfFlag<Alias>,
  Slot<never, undefined, false>,
  'alias'
>;

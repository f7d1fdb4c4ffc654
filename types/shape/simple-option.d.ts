// Most options have a key of their own. All that they add is then known from their
// kind and settings, so the compiler works it out once and shares it between options.
import type { OptionKind } from '../usage/option-kind.js';
import type {
  AnyOptionSettings,
  AnySlot,
  SlotOf,
} from '../value/option-value.js';
import type { IsGeneric } from './generic-options.js';
import type { NeedsNote, Noted } from './notes.js';
import type { IsPresent, SlotValue } from './options-object.js';

export interface SimpleOption<Present, Value, Source, Special = never> {
  present: Present;
  value: Value;
  /** The slot, if the key needs a note (see `notes.d.ts`). */
  noted: Source;
  /** `never`, unless the option must take the general path. */
  special: Special;
}

export type AnySimpleOption = SimpleOption<unknown, unknown, unknown, unknown>;

export type SimpleOptionOf<
  Kind extends OptionKind,
  Settings extends AnyOptionSettings,
> =
  IsGeneric<SlotOf<Kind, Settings>['form'], Kind> extends true
    ? SimpleOption<false, never, never, true>
    : 'negated' extends Kind
      ? Negation<SlotOf<Kind, Settings>>
      : FromSlot<SlotOf<Kind, Settings>>;

/** Only a `--no-x` that stores `false`, and has no default, is simple. */
type Negation<Source extends AnySlot> = Source['form'] extends 'optional'
  ? Source['value'] extends false
    ? SimpleOption<true, boolean, never>
    : SimpleOption<false, never, never, true>
  : SimpleOption<false, never, never, true>;

// The first two cases need no note, and none of the types that a default of another kind calls for.
type FromSlot<Source extends AnySlot> = Source['form'] extends 'optional'
  ? SimpleOption<false, Source['value'], never>
  : Source['form'] extends 'present'
    ? SimpleOption<true, Source['value'], never>
    : SimpleOption<
        IsPresent<Source>,
        SlotValue<Source>,
        NeedsNote<Source> extends true ? Source : never
      >;

export type SimpleEntry<
  Key extends string,
  Present,
  Value,
> = Present extends true ? { [_ in Key]: Value } : { [_ in Key]?: Value };

export type SimpleNote<Source, Key> = Source extends AnySlot
  ? Noted<Key, Source>
  : never;

// Merges an option into a key that another option already has.
import type { CamelCase, IsOneCharacter } from '../text/strings.js';
import type { AnySlot, Slot } from '../value/option-value.js';
import type { IsOnlyImplied, SlotIn } from './notes.js';
import type { OmitKey } from './options-object.js';
import type { AnyState } from './state.js';

/** `Key` if it is really declared, and not merely allowed by an index signature. */
export type DeclaredKeys<Opts, Key> = Key extends keyof Opts
  ? string extends keyof Opts
    ? unknown extends Opts[Key]
      ? never
      : Key
    : Key
  : never;

/** The slot of `Key` after a second option, `Added` with the flags `Names`, has joined the first. */
export type SharedSlot<
  Before extends AnyState,
  Names,
  Key extends string,
  Added extends AnySlot,
  Earlier extends AnySlot = EarlierSlot<Before, Key>,
> = StandaloneSlot<
  IsOnlyImplied<Key, Before['notes']> extends true
    ? MergeSlots<Earlier, Added, Names>
    : Key extends KeyOfFlag<Before['declared']>
      ? MergeSlots<
          Earlier,
          SharesListener<Key, Before['declared'], Names, Earlier> extends true
            ? Slot<unknown, Added['initial'], Added['mandatory']>
            : Added,
          Names
        >
      : MergeSlots<
          AfterPossibleNegation<Earlier, Key, Names, Added>,
          BesidePossiblePositive<Added>,
          Names
        >
>;

export type EarlierSlot<Before extends AnyState, Key extends string> = Extract<
  SlotIn<Before['opts'], Key, Before['declared'], Before['notes']>,
  AnySlot
>;

/**
 * Commander gives `-x` and a separate `--x` one event, so that each receives
 * the other's text and the key can hold almost anything.
 */
type SharesListener<
  Key extends string,
  Declared,
  Names,
  Earlier extends AnySlot,
> =
  IsOneCharacter<Key> extends false
    ? false
    : `--no-${Key}` extends Names
      ? false
      : [Names & (`-${Key}` | `--${Key}`)] extends [never]
        ? false
        : [Declared & (`-${Key}` | `--${Key}`)] extends [never]
          ? false
          : [Earlier['positive']] extends [never]
            ? true
            : false;

type MergeSlots<Earlier extends AnySlot, Later extends AnySlot, Names> = Slot<
  Earlier['value'] | Later['value'],
  undefined extends Later['initial']
    ? Earlier['initial'] | Exclude<Later['initial'], undefined>
    : Later['initial'],
  true extends Earlier['mandatory'] | Later['mandatory'] ? true : false,
  Exclude<Earlier['positive'], Names> | Later['positive']
>;

/**
 * The same slot, rebuilt so that it does not refer to the options that it was worked out from.
 * Those references would nest deeper with each option.
 */
export type StandaloneSlot<Source> =
  Source extends Slot<
    infer Value,
    infer Initial,
    infer Mandatory,
    infer Positive
  >
    ? Slot<Value, Initial, Mandatory, Positive>
    : never;

// The next two are for a key that no known flag accounts for. It came from an annotation or from a
// helper's caller, who may have declared `--x` or `--no-x`.

/**
 * The earlier key may be present only because `--no-x` starts as `true`. Declaring `--x` removes
 * that, so the key becomes optional.
 */
type AfterPossibleNegation<
  Earlier extends AnySlot,
  Key,
  Names,
  Added extends AnySlot,
> = true extends Earlier['value']
  ? Key extends KeyOfFlag<Extract<Names, `--${string}`>>
    ? [Added['positive']] extends [never]
      ? Slot<Earlier['value'], undefined, false>
      : Earlier
    : Earlier
  : Earlier;

/**
 * `--no-x` starts as `true` only if `--x` is not declared. Since it may be, `true` is possible
 * but not certain.
 */
type BesidePossiblePositive<Added extends AnySlot> = [
  Added['positive'],
] extends [never]
  ? Added
  : Slot<
      Added['value'] | (undefined extends Added['initial'] ? true : never),
      Added['initial'],
      Added['mandatory']
    >;

export type KeyOfFlag<Name> = Name extends `--${infer Long}`
  ? CamelCase<Long extends `no-${infer Negated}` ? Negated : Long>
  : Name extends `-${infer Short}`
    ? Short
    : never;

/**
 * `Opts` without the key. It relies on inference, which drops the members that both sides of an
 * intersection share. `Omit` would nest, and many shared keys would reach the depth limit.
 */
export type Without<Opts, Key extends string> = Opts extends
  (Pick<Opts, Key & keyof Opts> & infer Rest) | {}
  ? Key extends DeclaredKeys<Rest, Key>
    ? OmitKey<Opts, Key>
    : Rest
  : never;

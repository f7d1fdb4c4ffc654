// Merges an option into a key that another option already has.
import type { CamelCase, IsOneCharacter } from '../text/strings.js';
import type { AnySlot, Slot } from '../value/option-value.js';
import type { IsOnlyImplied, SlotIn } from './notes.js';
import type { OmitKey } from './options-object.js';
import type { AnyState } from './state.js';

/** Leaves out the keys that only an index signature admits. */
export type DeclaredKeys<Opts, Key> = Key extends keyof Opts
  ? string extends keyof Opts
    ? unknown extends Opts[Key]
      ? never
      : Key
    : Key
  : never;

/** The slot of `Key` once `Added`, with the flags `Names`, shares it. */
export type SharedSlot<
  Before extends AnyState,
  Names,
  Key extends string,
  Added extends AnySlot,
  Earlier extends AnySlot = EarlierSlot<Before, Key>,
> = Detached<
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
          Doubted<Earlier, Key, Names, Added>,
          Unconfirmed<Added>,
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

/** A slot that no longer refers to the options that it was worked out from. */
export type Detached<Source> =
  Source extends Slot<
    infer Value,
    infer Initial,
    infer Mandatory,
    infer Positive
  >
    ? Slot<Value, Initial, Mandatory, Positive>
    : never;

// A key that no known flag accounts for came from an annotation or from a helper's
// caller, who may have declared `--x` or `--no-x`.

/** Its `true` may be that of a lone `--no-x`, which `--x` ends. */
type Doubted<Earlier extends AnySlot, Key, Names, Added extends AnySlot> = [
  true,
  Key,
  Added['positive'],
] extends [Earlier['value'], KeyOfFlag<Extract<Names, `--${string}`>>, never]
  ? Slot<Earlier['value'], undefined, false>
  : Earlier;

/** Beside a possible `--x`, the `true` of `--no-x` is only a maybe. */
type Unconfirmed<Added extends AnySlot> = [Added['positive']] extends [never]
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
 * Inference drops identical members from an intersection. Unlike `Omit`, that
 * does not nest, so any number of shared keys stays within the depth limit.
 */
export type Without<Opts, Key extends string> = Opts extends
  (Pick<Opts, Key & keyof Opts> & infer Rest) | {}
  ? Key extends DeclaredKeys<Rest, Key>
    ? OmitKey<Opts, Key>
    : Rest
  : never;

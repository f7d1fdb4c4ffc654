// Merges an option into a key that another option already has.
import type { OptionValues } from '#commander';
import type { AnySlot, Slot } from './option-value.js';
import type { AddOption, Defaults, Entry, Unlisted } from './options-object.js';
import type { CamelCase, IsOneCharacter } from './text.js';

/**
 * While `Opts` is generic, `Known` is not inferred, and the compiler leaves an
 * `any` branch out of a conditional type's constraint. So inside a generic
 * helper the result passes for `Opts & Entry`, and it merges at each call site.
 * `Opts` is `any` where a JavaScript file leaves out the type arguments.
 */
export type MergeOnceKnown<
  Opts,
  Key extends string,
  Added extends AnySlot,
  Flags,
> = Opts extends infer Known
  ? (0 extends 1 & Known
      ? OptionValues & Entry<Key, Added>
      : unknown extends Known
        ? any
        : Key extends DeclaredKeys<Known, Key>
          ? Without<Known, Key> &
              Entry<
                Key,
                MergeSlots<
                  SlotIn<Known, Key>,
                  SharesListener<Known, Key, Flags> extends true
                    ? Slot<unknown, Added['initial'], Added['mandatory']>
                    : Confirm<Added, Key, Flags, SlotsIn<Known>>,
                  Flags
                >
              >
          : Known & Entry<Key, Added>) & {}
  : Opts & Entry<Key, Added>;

/**
 * Commander gives `-x` and a separate `--x` one event, so that each receives
 * the other's text and the key can hold almost anything.
 */
type SharesListener<Opts, Key extends string, Flags> =
  IsOneCharacter<Key> extends false
    ? false
    : `--no-${Key}` extends Flags
      ? false
      : [Flags & (`-${Key}` | `--${Key}`)] extends [never]
        ? false
        : Key extends ImpliedOnly<SlotsIn<Opts>, Key>
          ? false
          : [SlotIn<Opts, Key>['positive']] extends [never]
            ? true
            : false;

/** Leaves out the keys that only an index signature admits. */
export type DeclaredKeys<Opts, Key> = Key extends keyof Opts
  ? string extends keyof Opts
    ? unknown extends Opts[Key]
      ? never
      : Key
    : Key
  : never;

type SlotsIn<Opts> = Opts extends Unlisted<infer Slots> ? Slots : unknown;

type SlotIn<Opts, Key extends string> =
  SlotsIn<Opts> extends { [_ in Key]: infer Noted extends AnySlot }
    ? Noted
    : Opts extends { [_ in Key]: infer Value }
      ? Slot<Value, never, false>
      : Slot<Exclude<Opts[Key & keyof Opts], undefined>, undefined, false>;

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

type MergeSlots<
  Earlier extends AnySlot,
  Later extends AnySlot,
  Flags,
> = Detached<
  Slot<
    Earlier['value'] | Later['value'],
    undefined extends Later['initial']
      ? Earlier['initial'] | Exclude<Later['initial'], undefined>
      : Later['initial'],
    true extends Earlier['mandatory'] | Later['mandatory'] ? true : false,
    Exclude<Earlier['positive'], Flags> | Later['positive']
  >
>;

/**
 * A key that no known flag accounts for came from an annotation or from a
 * helper's caller, who may have declared `--x`: then `true` is only a maybe.
 */
type Confirm<Added extends AnySlot, Key, Flags, Slots> = [
  Added['positive'],
] extends [never]
  ? Added
  : Key extends KeyOfFlag<Flags> | ImpliedOnly<Slots, Key>
    ? Added
    : Slot<
        Added['value'] | (undefined extends Added['initial'] ? true : never),
        Added['initial'],
        Added['mandatory']
      >;

type ImpliedOnly<Slots, Key> = Key extends keyof Slots
  ? Slots[Key] extends { positive: never; initial: undefined }
    ? Key
    : never
  : never;

type KeyOfFlag<Name> = Name extends `--${infer Long}`
  ? CamelCase<Long>
  : Name extends `-${infer Short}`
    ? Short
    : never;

/**
 * Inference drops identical members from an intersection. Unlike `Omit`, that
 * does not nest, so any number of shared keys stays within the depth limit.
 */
type Without<Opts, Key extends string, Slots = SlotsIn<Opts>> = Opts extends
  | (Pick<Opts, Key & keyof Opts> &
      Defaults<Pick<Slots, Key & keyof Slots>> &
      infer Rest)
  | {}
  ? Key extends DeclaredKeys<Rest, Key> | keyof SlotsIn<Rest>
    ? OmitKey<Opts, Key> &
        (unknown extends Slots ? unknown : Defaults<OmitKey<Slots, Key>>)
    : Rest
  : never;

export type OmitKey<Source, Omitted> = Source extends unknown
  ? { [Key in keyof Source as Exclude<Key, Omitted>]: Source[Key] }
  : never;

/** `--x, --long` has the key `long`, yet ends the `true` of a lone `--no-x`. */
export type AddAlias<Opts, Alias extends string> = Opts extends infer Known
  ? (unknown extends Known
      ? any
      : KeyOfFlag<Alias> extends infer Key extends keyof SlotsIn<Known> & string
        ? AddOption<Known, Key, Slot<never, undefined, false>, Alias>
        : Known) & {}
  : Opts;

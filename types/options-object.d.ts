import type { AnySlot, Slot } from './option-value.js';
import type { MergeOnceKnown } from './shared-key.js';

/** One plain object type, which the editor shows without helper names. */
export type Flatten<Opts> = Opts extends unknown
  ? { [Key in keyof Opts]: Opts[Key] }
  : never;

/** Lets any other key be read, once an option's name cannot be known. */
export interface OtherOptions {
  [key: string]: unknown;
}

/**
 * Remembers the slots whose default a later option could replace. A protected
 * member is invisible to `keyof`, so it never reaches `opts()`.
 */
export interface Defaults<Slots> extends Unlisted<Slots> {}

export declare class Unlisted<Slots> {
  protected slots?: Slots;
}

/** A lone `--no-x`, which starts as `true` until `--x` is declared. */
export interface TrueUnless<Key extends string, Positive> extends Unlisted<{
  [_ in Key]: Slot<false, undefined, false, Positive>;
}> {}

/**
 * Adds one option, given the `Flags` declared with it. Options pile up as an
 * intersection, at a constant cost each, and only a shared key is merged.
 */
export type AddOption<
  Opts,
  Key extends string,
  Added extends AnySlot,
  Flags,
> = Opts extends unknown
  ? // The template stops the compiler from narrowing `Key`, which recurses deeply.
    `${Key}` extends keyof Opts
    ? MergeOnceKnown<Opts, Key, Added, Flags>
    : Opts & Entry<Key, Added>
  : never;

/** As `AddOption`, for `--no-x`, where `Positive` is `--x`. */
export type AddNegation<
  Opts,
  Key extends string,
  Added extends AnySlot,
  Positive,
  Flags,
> = Opts extends unknown
  ? Positive extends Flags
    ? AddOption<Opts, Key, Added, Flags>
    : `${Key}` extends keyof Opts
      ? MergeOnceKnown<Opts, Key, StartTrue<Added, Positive>, Flags>
      : Opts & NegationEntry<Key, Added, Positive>
  : never;

type NegationEntry<Key extends string, Source extends AnySlot, Positive> =
  IsBareNegation<Source> extends true
    ? { [_ in Key]: boolean } & TrueUnless<Key, Positive>
    : Entry<Key, StartTrue<Source, Positive>>;

type StartTrue<Source extends AnySlot, Positive> = Slot<
  Source['value'],
  Source['initial'],
  Source['mandatory'],
  Positive
>;

type IsBareNegation<Source extends AnySlot> = [
  Source['value'],
  Source['initial'],
  Source['mandatory'],
  false,
  undefined,
] extends [false, undefined, false, Source['value'], Source['initial']]
  ? true
  : false;

// Written where `Opts` is in scope, each property would hold on to all before it,
// and older compilers would take exponential time.
export type Entry<
  Key extends string,
  Source extends AnySlot,
> = Source['form'] extends 'optional'
  ? { [_ in Key]?: Source['value'] }
  : Source['form'] extends 'present'
    ? { [_ in Key]: Source['value'] }
    : Property<Key, Source> & Note<Key, Source>;

type IsPresent<Source extends AnySlot> = Source['mandatory'] extends true
  ? true
  : undefined extends Source['initial']
    ? [Source['positive']] extends [never]
      ? false
      : true
    : true;

export type SlotValue<Source extends AnySlot> = [Source['positive']] extends [
  never,
]
  ? Source['value'] | Exclude<Source['initial'], undefined>
  : | Source['value']
    | (Source['initial'] extends infer Initial
        ? Initial extends undefined
          ? true
          : Initial
        : never);

type Property<Key extends string, Source extends AnySlot> =
  IsPresent<Source> extends true
    ? { [_ in Key]: SlotValue<Source> }
    : { [_ in Key]?: SlotValue<Source> };

type Note<Key extends string, Source extends AnySlot> =
  IsBareNegation<Source> extends true
    ? TrueUnless<Key, Source['positive']>
    : Defaults<{ [_ in Key]: Source }>;

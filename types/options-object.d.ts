import type { OptionValues } from '#commander';
import type { AnySlot, Slot } from './option-value.js';
import type { CamelCase, IsOneCharacter } from './text.js';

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

declare class Unlisted<Slots> {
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
type Entry<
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

/**
 * While `Opts` is generic, `Known` is not inferred, and the compiler leaves an
 * `any` branch out of a conditional type's constraint. So inside a generic
 * helper the result passes for `Opts & Entry`, and it merges at each call site.
 * `Opts` is `any` where a JavaScript file leaves out the type arguments.
 */
type MergeOnceKnown<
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
type DeclaredKeys<Opts, Key> = Key extends keyof Opts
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
type Detached<Source> =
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

type OmitKey<Source, Omitted> = Source extends unknown
  ? { [Key in keyof Source as Exclude<Key, Omitted>]: Source[Key] }
  : never;

/** Lets each key of `Values` hold its value too, without making it present. */
export type AddValues<Opts, Values> = Opts extends infer Known
  ? (unknown extends Known
      ? any
      : string extends keyof Values
        ? Known & OtherOptions
        : AddEachValue<Known, Values, keyof Values & string>) & {}
  : Opts;

type AddEachValue<
  Opts,
  Values,
  Keys extends keyof Values & string,
  Key extends keyof Values & string = Extract<OneMember<Keys>, Keys>,
  Added extends AnySlot = Detached<Slot<Values[Key], undefined, false>>,
> = [Keys] extends [never]
  ? Opts
  : AddEachValue<
      Key extends DeclaredKeys<Opts, Key>
        ? AddOption<Opts, Key, Added, never>
        : Opts & ImpliedEntry<Key, Added>,
      Values,
      Exclude<Keys, Key>
    >;

/** The note tells a later `--no-x` that no flag is behind this key. */
type ImpliedEntry<Key extends string, Source extends AnySlot> = Entry<
  Key,
  Source
> &
  Defaults<{ [_ in Key]: Source }>;

type OneMember<Union> = (
  Union extends unknown ? (pick: () => Union) => void : never
) extends (pick: infer Overloads) => void
  ? Overloads extends () => infer Member
    ? Member
    : never
  : never;

/** `--x, --long` has the key `long`, yet ends the `true` of a lone `--no-x`. */
export type AddAlias<Opts, Alias extends string> = Opts extends infer Known
  ? (unknown extends Known
      ? any
      : KeyOfFlag<Alias> extends infer Key extends keyof SlotsIn<Known> & string
        ? AddOption<Known, Key, Slot<never, undefined, false>, Alias>
        : Known) & {}
  : Opts;

/** As `optsWithGlobals()` combines them: a global that is set wins. */
export type WithGlobals<Opts, Globals> = Opts extends unknown
  ? 0 extends 1 & Globals
    ? WithGlobals<Opts, OptionValues>
    : Globals extends unknown
      ? Flatten<
          [keyof Opts & keyof Globals] extends [never]
            ? Globals & Opts
            : Overlay<Opts, Globals, SharedKeys<Opts, Globals>>
        >
      : never
  : never;

type NamedKeys<Opts> = keyof {
  [
    Key in keyof Opts as string extends Key
      ? never
      : number extends Key
        ? never
        : Key
  ]: 0;
};

type SharedKeys<Opts, Globals> = NamedKeys<Opts> & NamedKeys<Globals>;

type Overlay<Opts, Globals, Shared> = OmitKey<Opts, Shared> &
  OmitKey<Globals, Shared> & {
    [
      Key in keyof Globals as Key extends Shared
        ? {} extends Pick<Globals, Key>
          ? never
          : Key
        : never
    ]: Globals[Key];
  } & {
    [
      Key in keyof Opts as Key extends Shared & keyof Globals
        ? {} extends Pick<Globals, Key>
          ? Key
          : never
        : never
    ]: Opts[Key] | Required<Globals>[Key & keyof Globals];
  };

// One key's slot as a property of the options object.
import type { AnySlot, Slot } from '../value/option-value.js';

/** One plain object type, which the editor shows without helper names. */
export type Flatten<Opts> = Opts extends unknown
  ? { [Key in keyof Opts]: Opts[Key] }
  : never;

export type OmitKey<Source, Omitted> = Source extends unknown
  ? { [Key in keyof Source as Exclude<Key, Omitted>]: Source[Key] }
  : never;

/** Leaves out the keys that only an index signature admits. */
export type NamedKeys<Opts> = keyof {
  [
    Key in keyof Opts as string extends Key
      ? never
      : number extends Key
        ? never
        : Key
  ]: 0;
};

// One property. It has an alias of its own because, written where `Opts` is in scope, each
// property would refer to all those before it, and older compilers would take exponential time.
export type Entry<Key extends string, Source extends AnySlot> =
  IsPresent<Source> extends true
    ? { [_ in Key]: SlotValue<Source> }
    : { [_ in Key]?: SlotValue<Source> };

export type IsPresent<Source extends AnySlot> = Source['mandatory'] extends true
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

/**
 * The slot of `--no-x`, which starts as `true` for as long as `Positive`, the flag `--x`, is not
 * declared.
 */
export type StartTrue<Source extends AnySlot, Positive> = Slot<
  Source['value'],
  Source['initial'],
  Source['mandatory'],
  Positive
>;

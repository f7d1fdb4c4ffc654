// `{ jobs: number | 'auto' }` does not say that `'auto'` is the default. A later option with the
// same key can replace the default, so a note records which part that is.
import type { CamelCase } from '../text/strings.js';
import type { AnySlot, Slot } from '../value/option-value.js';

/** The note for a key, or `never` if its property and the flags in use say all there is to know. */
export type NoteOn<Key, Source extends AnySlot> =
  NeedsNote<Source> extends true ? Noted<Key, Source> : never;

// Notes show in hovers, so they are anonymous objects with as few fields as possible.
export type Noted<Key, Source extends AnySlot> = [
  Source['mandatory'],
  Source['positive'],
] extends [false, never]
  ? { key: Key; value: Source['value']; default: Source['initial'] }
  : {
      key: Key;
      value: Source['value'];
      default: Source['initial'];
      mandatory: Source['mandatory'];
      trueWithout: Source['positive'];
    };

export type NeedsNote<Source extends AnySlot> =
  Source['form'] extends 'replaceable'
    ? [
        Source['value'],
        Source['initial'],
        Source['mandatory'],
        false,
        undefined,
      ] extends [false, undefined, false, Source['value'], Source['initial']]
      ? false
      : true
    : false;

/** The slot that a key has so far, from its note or else from its property. */
export type SlotIn<Opts, Key extends string, Declared, Notes> = [
  Extract<Notes, { key: Key }>,
] extends [never]
  ? UnnotedSlot<Opts, Key, LonePositive<Key, Declared>>
  : NotedSlot<Extract<Notes, { key: Key }>, Opts[Key & keyof Opts]>;

// The property counts too: a generic helper may have added values to it that the note does not
// have.
type NotedSlot<Note, Property> = Note extends {
  value: infer Value;
  default: infer Initial;
}
  ? Note extends { mandatory: infer Mandatory; trueWithout: infer Positive }
    ? Slot<
        Value | Exclude<Property, Initial | undefined | true>,
        Initial,
        Mandatory,
        Positive
      >
    : Slot<Value | Exclude<Property, Initial | undefined>, Initial, false>
  : never;

type UnnotedSlot<Opts, Key extends string, Positive> = Opts extends {
  [_ in Key]: infer Value;
}
  ? [Positive] extends [never]
    ? Slot<Value, never, false>
    : [Value, boolean] extends [boolean, Value]
      ? Slot<false, undefined, false, Positive>
      : Slot<Value, undefined, false, Positive>
  : Slot<Exclude<Opts[Key & keyof Opts], undefined>, undefined, false>;

/** `--x`, if only `--no-x` is declared for this key. */
type LonePositive<
  Key,
  Declared,
  Name = Declared,
> = Name extends `--no-${infer Long}`
  ? CamelCase<Long> extends Key
    ? Exclude<`--${Long}`, Declared>
    : never
  : never;

/** Whether the key is there only because an option implies it. */
export type IsOnlyImplied<Key, Notes> = [
  Extract<Notes, { key: Key; default: undefined; value: unknown }>,
] extends [infer Note]
  ? [Exclude<Note, { trueWithout: unknown }>] extends [never]
    ? false
    : true
  : never;

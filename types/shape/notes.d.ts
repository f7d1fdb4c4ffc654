// A later option with the same key can replace a default, which a property alone
// does not tell from a value. Notes keep the two apart.
import type { CamelCase } from '../text/strings.js';
import type { AnySlot, Slot } from '../value/option-value.js';

/** The note for a key, if its property and the flags in use do not say it all. */
export type NoteOn<Key, Source extends AnySlot> =
  NeedsNote<Source> extends true ? Noted<Key, Source> : never;

// Notes show in hovers, so they have no name and no more fields than they need.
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

/** The slot that a key has so far. */
export type SlotIn<Opts, Key extends string, Declared, Notes> = [
  Extract<Notes, { key: Key }>,
] extends [never]
  ? UnnotedSlot<Opts, Key, LonePositive<Key, Declared>>
  : NotedSlot<Extract<Notes, { key: Key }>, Opts[Key & keyof Opts]>;

// A generic helper may have merged more into the property than the note knows of.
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

// In a generic helper the options are not known yet. Entries then wait in one flat
// list, since nesting them would run into the compiler's depth limit.
import type { OptionValues } from '#commander';
import type { AnySlot } from '../value/option-value.js';
import type { AddKnownEntry, Origin } from './add-entry.js';
import type { Growth, Piled } from './growth.js';
import type { Flatten } from './options-object.js';
import type { AnyState, PartialNote, State } from './state.js';

/** `Before` with one more entry. */
export type AddEntry<
  Before extends AnyState,
  Names,
  Key extends string,
  Added extends AnySlot,
  From extends Origin = '',
> =
  IsPlainCase<Before['size'], Added> extends true
    ? AddKnownEntry<Before, Names, Key, Added, From>
    : IsGeneric<Before['opts'] | Added['form'], Before['size']> extends true
      ? State<
          Before['args'],
          AndWaiting<Before['opts'], [Names, Key, Added, From], Key>,
          Before['globals'],
          Before['declared'] | Names,
          number,
          Before['notes']
        >
      : AddKnownEntry<Counted<Before>, Names, Key, Added, From>;

type IsPlainCase<Size, Added extends AnySlot> =
  Growth<Size> extends 'unknown'
    ? false
    : IsGeneric<Added['form'], Size> extends true
      ? false
      : true;

type WaitingEntry = [names: unknown, key: string, slot: AnySlot, from: Origin];

/**
 * `Opts` with the entries. While `Opts` is generic, `Known` is not inferred, and the
 * compiler leaves the `any` branch out, so the result passes for `Opts` and the entries.
 */
export type WithEntries<Opts, Entries> = Opts extends infer Known
  ? (unknown extends Known
      ? any
      : OptionsAfter<
          Counted<State<[], Known, {}, never, 0, never>, Piled<keyof Known>>,
          Entries
        >) & {}
  : Opts & OptionsAfter<State<[], {}, {}, never, Piled<never>, never>, Entries>;

type OptionsAfter<Before, Entries> = Before extends AnyState
  ? Entries extends [infer First extends WaitingEntry, ...infer Rest]
    ? OptionsAfter<
        AddKnownEntry<
          // Written out, it has no hold on earlier states, which TypeScript 5.0 would go through.
          State<
            [],
            Before['opts'],
            {},
            Before['declared'],
            Before['size'],
            Before['notes']
          >,
          First[0],
          First[1],
          First[2],
          First[3]
        >,
        Rest
      >
    : Flatten<Before['opts']>
  : never;

// A conditional type does not wait for a type that is inside a box, and inference
// then reads the arguments of one that is waiting. `Guard` makes it wait until used.

export interface Box<out Content> {
  content: Content;
}

type AndWaiting<Opts, Added, Guard> = [Box<Opts>, Guard] extends [
  Box<WithEntries<infer Start, infer Entries>> | {},
  unknown,
]
  ? Entries extends unknown[]
    ? WithEntries<Start, [...Entries, Added]>
    : WithEntries<Opts, [Added]>
  : never;

export type IsGeneric<Type, Guard> = [Box<Waits<Type, true>>, Guard] extends [
  Box<Waits<infer _, infer Verdict>> | {},
  unknown,
]
  ? Verdict
  : never;

type Waits<Type, _Payload> = [Type] extends [never] ? 0 : 1;

/**
 * Starts counting on options that were stated. Reading their values settles them,
 * so that a chain of helpers does not nest. JavaScript states them as `any`.
 */
type Counted<Before extends AnyState, Size = 0, Opts = Before['opts']> = [
  Opts[keyof Opts],
] extends [unknown]
  ? State<
      Before['args'],
      0 extends 1 & Opts ? OptionValues : Opts,
      Before['globals'],
      Before['declared'],
      Size,
      Before['notes'] | PartialNote
    >
  : never;

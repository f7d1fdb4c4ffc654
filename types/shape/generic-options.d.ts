// In a generic helper, the caller's options are not known yet. The helper's own are queued in one
// flat list until they are. Nesting them would reach the compiler's depth limit.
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
          QueueEntry<Before['opts'], [Names, Key, Added, From], Key>,
          Before['globals'],
          Before['declared'] | Names,
          number,
          Before['notes']
        >
      : AddKnownEntry<WithKnownSize<Before>, Names, Key, Added, From>;

type IsPlainCase<Size, Added extends AnySlot> =
  Growth<Size> extends 'unknown'
    ? false
    : IsGeneric<Added['form'], Size> extends true
      ? false
      : true;

type QueuedEntry = [names: unknown, key: string, slot: AnySlot, from: Origin];

/**
 * The options `Opts` with the queued entries added. While `Opts` is generic, `Known` is not
 * inferred and the compiler leaves out the branch that is `any`. The helper can then read its
 * own keys, and those of the constraint of `Opts`.
 */
export type WithEntries<Opts, Entries> = Opts extends infer Known
  ? (unknown extends Known
      ? any
      : OptionsAfter<
          WithKnownSize<
            State<[], Known, {}, never, 0, never>,
            Piled<keyof Known>
          >,
          Entries
        >) & {}
  : Opts & OptionsAfter<State<[], {}, {}, never, Piled<never>, never>, Entries>;

type OptionsAfter<Before, Entries> = Before extends AnyState
  ? Entries extends [infer First extends QueuedEntry, ...infer Rest]
    ? OptionsAfter<
        AddKnownEntry<
          // Written out, the state does not refer to the earlier ones. TypeScript 5.0 would go
          // through them all at each step.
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

// A conditional type is normally not evaluated while what it tests is generic. Inside a `Box` it
// is, so `infer` can read the type arguments of a `WithEntries` that is not yet evaluated.
// `Guard`, which is outside the box, keeps the alias from being evaluated where it is declared.

export interface Box<out Content> {
  content: Content;
}

type QueueEntry<Opts, Added, Guard> = [Box<Opts>, Guard] extends [
  Box<WithEntries<infer Start, infer Entries>> | {},
  unknown,
]
  ? Entries extends unknown[]
    ? WithEntries<Start, [...Entries, Added]>
    : WithEntries<Opts, [Added]>
  : never;

export type IsGeneric<Type, Guard> =
  Box<DeferredIfGeneric<Type, true>> | Until<Guard> extends
  Box<DeferredIfGeneric<infer _, infer Verdict>> | {}
  ? Verdict
  : never;

/** `never`, once `Guard` is known. A tuple would do, but has all the methods of an array to work out. */
type Until<Guard> = Guard extends unknown ? never : never;

type DeferredIfGeneric<Type, _Payload> = [Type] extends [never] ? 0 : 1;

/**
 * Gives a size to a state whose options the user has stated, as in `Command<[], Options>`.
 * Reading their values makes the compiler evaluate them now, or a chain of helpers would nest
 * ever deeper. In a JavaScript file they are `any`.
 */
type WithKnownSize<Before extends AnyState, Size = 0, Opts = Before['opts']> = [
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

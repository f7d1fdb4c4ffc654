// Keys that may get a value without a flag of their own that is known.
import type { AnySlot, Slot } from './option-value.js';
import type {
  AddOption,
  Defaults,
  Entry,
  OtherOptions,
} from './options-object.js';
import type { DeclaredKeys, Detached } from './shared-key.js';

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

// Keys that may get a value without a flag of their own that is known.
import type { Slot } from '../value/option-value.js';
import type { AddEntry } from './generic-options.js';
import type { Detached } from './shared-key.js';
import type { AnyState } from './state.js';

/** Lets any other key be read, once an option's name cannot be known. */
export type OpenOptions<Before extends AnyState> = AddEntry<
  Before,
  never,
  string,
  Slot<unknown, never, false>
>;

/**
 * Lets each key of `Values` hold its value too, without making it present. While
 * `Values` is generic, the result passes for `Before`.
 */
export type AddImplied<Before extends AnyState, Values> = [Values] extends [
  infer Known,
]
  ? (unknown extends Known
      ? any
      : string extends keyof Known
        ? OpenOptions<Before>
        : AddEachValue<Before, Known, keyof Known & string>) & {}
  : Before;

type AddEachValue<
  Before extends AnyState,
  Values,
  Keys extends keyof Values & string,
  Key extends keyof Values & string = Extract<OneMember<Keys>, Keys>,
> = [Keys] extends [never]
  ? Before
  : Before extends unknown
    ? AddEachValue<
        AddEntry<
          Before,
          never,
          Key,
          Detached<Slot<Values[Key], undefined, false>>,
          'implied'
        >,
        Values,
        Exclude<Keys, Key>
      >
    : never;

type OneMember<Union> = (
  Union extends unknown ? (pick: () => Union) => void : never
) extends (pick: infer Overloads) => void
  ? Overloads extends () => infer Member
    ? Member
    : never
  : never;

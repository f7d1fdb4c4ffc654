// Keys that can get a value although no known flag has them: from `implies`, or from flags typed
// `string`.
import type { Slot } from '../value/option-value.js';
import type { AddEntry } from './generic-options.js';
import type { NamedKeys } from './options-object.js';
import type { StandaloneSlot } from './shared-key.js';
import type { AnyState } from './state.js';

/** Lets any other key be read, once an option's name cannot be known. */
export type OpenOptions<Before extends AnyState> = AddEntry<
  Before,
  never,
  string,
  Slot<unknown, never, false>
>;

/**
 * Adds each key of `Values` as an optional one, or widens it if it is there. While `Values` is
 * generic, the result is assignable to `Before`.
 */
export type AddImplied<Before extends AnyState, Values> = [Values] extends [
  infer Known,
]
  ? (unknown extends Known
      ? any
      : string extends keyof Known
        ? AddEachValue<
            OpenOptions<Before>,
            Known,
            NamedKeys<Known> & keyof Known & string
          >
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
          StandaloneSlot<Slot<Values[Key], undefined, false>>,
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

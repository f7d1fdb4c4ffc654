// The parameters of the function that `argParser` takes, on an `Option` or an `Argument`.
import type { AnyState } from '../shape/state.js';
import type { Widen } from '../value/defaults.js';
import type { StartingFrom, TextOf } from '../value/parser.js';
import type { HeldBy, Indexable } from './holding.js';

export type PlainParser = (value: string, previous: any) => any;

/**
 * Whether the user wrote the type argument, as in `argParser<number>(…)`. The compiler then
 * infers nothing, so `Inferred` stays `never`.
 */
export type IfTypeArgumentGiven<Inferred, Then, Otherwise> = [
  Inferred,
] extends [never]
  ? Then
  : Otherwise;

/** The type of `previous` in an unannotated `argParser`: an earlier default's. */
export type PreviousOf<Self> = Self extends Indexable
  ? StartingFrom<HeldBy<Self, AnyState>['default']>
  : unknown;

/**
 * What an option's parser may get as its first parameter: text, a preset, or `undefined` for a
 * switch.
 */
export type FirstParameter<Self> = Self extends Indexable
  ? TextFor<HeldBy<Self, AnyState>>
  : string;

type TextFor<Of extends Indexable> = Of['usage'] extends
  '' | `${string}<${string}`
  ? string
  : Of['preset'] extends {}
    ? string | Widen<Of['preset']>
    : TextOf<Of['usage']>;

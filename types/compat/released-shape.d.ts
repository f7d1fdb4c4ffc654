// Released names for the parts of an options object and of an argument list.
import type { WithEntries } from '../shape/generic-options.js';
import type { AddImplied } from '../shape/implied-values.js';
import type { KeyOfFlag } from '../shape/shared-key.js';
import type { StatedOptions } from '../shape/state.js';
import type { AnySlot, Slot } from '../value/option-value.js';

/** @deprecated Use `InferOptions`. */
export type AddOption<
  Opts,
  Key extends string,
  Added extends AnySlot,
  Flags,
> = WithEntries<Opts, [[Flags, Key, Added, '']]>;

/** @deprecated Use `InferOptions`. */
export type AddNegation<
  Opts,
  Key extends string,
  Added extends AnySlot,
  Positive,
  Flags,
> = WithEntries<
  Opts,
  [[Flags, Key, Added, Positive extends Flags ? '' : Positive]]
>;

/** @deprecated Use `InferOptions`. */
export type AddAlias<Opts, Alias extends string> = WithEntries<
  Opts,
  [[Alias, KeyOfFlag<Alias>, Slot<never, undefined, false>, 'alias']]
>;

/** @deprecated Use `InferOptions`. */
export type AddValues<Opts, Values> = AddImplied<
  StatedOptions<Opts>,
  Values
>['opts'];

/** @deprecated Write the index signature. */
export interface OtherOptions {
  [key: string]: unknown;
}

/** @deprecated It adds no key, and can be left out. */
export interface Defaults<_Slots> {}

/** @deprecated It adds no key, and can be left out. */
export interface TrueUnless<_Key extends string, _Positive> {}

/** @deprecated No longer used. */
export type NamedArgument<Name extends string, Value> = number & {
  name: Name;
  value: Value;
};

/** @deprecated No longer used. */
export type OptionalArgument<Index, Given> = number & {
  index: Index;
  given: Given;
};

/** @deprecated No longer used. */
export interface ArgumentList<out Args extends unknown[], out Marks> {
  args: Args;
  marks: Marks;
}

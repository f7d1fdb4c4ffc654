// What the methods that declare arguments or marks return.
import type { AddArgument, AddArguments } from '../shape/argument-list.js';
import type { AddMarks } from '../shape/state.js';
import type {
  AnyArgumentSettings,
  ArgumentSettings,
} from '../value/argument-value.js';
import type { ArgumentStateOf } from './argument.js';
import type { Become, Unbound } from './become.js';
import type { Indexable } from './holding.js';
import type { StateOf } from './state.js';

/** A class with the member `~names` has the names of its arguments marked. */
export type KeepsNames<Self extends Indexable> = unknown extends Self['~names']
  ? false
  : true;

export type WithArgument<
  Self,
  Usage extends string,
  Settings extends AnyArgumentSettings,
> = Self extends Indexable
  ? Become<Self, AddArgument<StateOf<Self>, Usage, Settings, KeepsNames<Self>>>
  : Unbound<Self>;

export type WithArguments<Self, Words> = Self extends Indexable
  ? Become<Self, AddArguments<StateOf<Self>, Words, KeepsNames<Self>>>
  : Unbound<Self>;

/** `Self` with flags or marks that nothing else may take. */
export type WithMarks<Self, Marks> = Self extends Indexable
  ? Become<Self, AddMarks<StateOf<Self>, Marks>>
  : Unbound<Self>;

export interface Described<Usage extends string, Settings> {
  usage: Usage;
  settings: Settings;
}

/** A bare or plain `Argument` could have any parser. */
export type DescribeArgument<Added> = Added extends ArgumentLike
  ? DescribedBy<ArgumentStateOf<Added>>
  : UnknownArgument;

type DescribedBy<Of extends Indexable> = unknown extends Of['settings']
  ? UnknownArgument
  : Of['usage'] extends ''
    ? UnknownArgument
    : Described<Of['usage'], Of['settings']>;

type UnknownArgument = Described<string, ArgumentSettings<undefined, unknown>>;

/** `Self` after `.addArgument()`. */
export type WithAddedArgument<Self, Description> =
  Description extends Described<
    infer Usage,
    infer Settings extends AnyArgumentSettings
  >
    ? WithArgument<Self, Usage, Settings>
    : Self;

/** Enough to tell an `Argument`. */
export interface ArgumentLike {
  variadic: boolean;
  argRequired(): unknown;
}

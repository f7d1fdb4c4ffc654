// What the methods that declare arguments or marks return.
import type { AddArgument, AddArguments } from '../shape/argument-list.js';
import type { AddMarks } from '../shape/state.js';
import type {
  AnyArgumentSettings,
  ArgumentSettings,
} from '../value/argument-value.js';
import type { ArgumentStateOf } from './argument.js';
import type { Become, ResultWithoutThis } from './become.js';
import type { Indexable } from './holding.js';
import type { StateOf } from './state.js';

/**
 * Whether to record the arguments' names, which `actionMerged` needs. A class asks for that with
 * a member `~names`.
 */
export type KeepsNames<Self extends Indexable> = unknown extends Self['~names']
  ? false
  : true;

export type WithArgument<
  Self,
  Usage extends string,
  Settings extends AnyArgumentSettings,
> = Self extends Indexable
  ? Become<Self, AddArgument<StateOf<Self>, Usage, Settings, KeepsNames<Self>>>
  : ResultWithoutThis<Self>;

export type WithArguments<Self, Words> = Self extends Indexable
  ? Become<Self, AddArguments<StateOf<Self>, Words, KeepsNames<Self>>>
  : ResultWithoutThis<Self>;

/** `Self` with more entries in `Declared`, such as the flags of `.version()`. */
export type WithMarks<Self, Marks> = Self extends Indexable
  ? Become<Self, AddMarks<StateOf<Self>, Marks>>
  : ResultWithoutThis<Self>;

export interface Described<Usage extends string, Settings> {
  usage: Usage;
  settings: Settings;
}

/**
 * The usage and the settings of an `Argument`. A bare annotation or Commander's own type may
 * have any.
 */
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

/** Enough members to recognise an `Argument`. Comparing the whole class would cost more. */
export interface ArgumentLike {
  variadic: boolean;
  argRequired(): unknown;
}

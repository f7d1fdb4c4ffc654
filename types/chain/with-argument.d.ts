// What the methods that declare arguments or marks return.
import type { AddArgument, AddArguments } from '../shape/argument-list.js';
import type { IsGeneric } from '../shape/generic-options.js';
import type { VariadicMark } from '../usage/refusals.js';
import type { AddMarks, AnyState } from '../shape/state.js';
import type {
  AnyArgumentSettings,
  ArgumentSettings,
} from '../value/argument-value.js';
import type { ArgumentStateOf } from './argument.js';
import type { Become, ResultWithoutThis } from './become.js';
import type { Indexable } from './holding.js';
import type { Command } from './command.js';
import type { StateOf, StateOfOne } from './state.js';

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

/**
 * `Self` with an argument that has no settings. The usual one, `<name>` on a plain chain, takes a
 * short path. `Guard` is as for `IsGeneric`.
 */
export type WithBareArgument<Self, Usage extends string, Guard> =
  IsGeneric<Usage, Guard> extends true
    ? WithArgument<Self, Usage, ArgumentSettings>
    : DeclaringArgument<Self, Usage>;

/** While `Self` is generic, the result is assignable to it, by the same means as `Declaring`. */
export type DeclaringArgument<
  Self,
  Usage extends string,
> = Self extends infer Known extends Indexable
  ? ArgumentPaths<Known, StateOfOne<Known>, Usage>[PathFor<
      Known,
      StateOfOne<Known>,
      Usage
    >]
  : ResultWithoutThis<Self>;

type PathFor<
  Self,
  Before extends AnyState,
  Usage,
> = Usage extends `${string}...${string}`
  ? 'general'
  : // The chain began on an annotation, has notes, or is not a plain command.
    number extends Before['size']
    ? 'general'
    : Before['notes'] | Before['kind'] extends 'root'
      ? VariadicMark extends Before['declared']
        ? 'general'
        : Before['root'] extends Self
          ? Usage extends `<${string}>`
            ? 'short'
            : 'general'
          : 'general'
      : 'general';

/** The compiler works out only the member that is read. */
interface ArgumentPaths<
  in out Self,
  in out Before extends AnyState,
  in out Usage extends string,
> {
  short: Command<
    [...Before['args'], string],
    Before['opts'],
    Before['globals'],
    Before['declared'],
    Before['size']
  >;
  general: WithArgument<Self, Usage, ArgumentSettings>;
}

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

// Reads the `Option` or `Argument` that `addOption` or `addArgument` is given.
import type { ArgumentSettings } from './argument-list.js';
import type { Declare, With } from './chain.js';
import type { PossibleValue, ValuesFrom } from './possible-options.js';
import type { NotAnOption } from './messages.js';
import type { AnyOptionSettings, OptionSettings } from './option-value.js';
import type { ArgumentState, OptionState } from './state.js';
import type { WithOption } from './with-option.js';

/** Enough to tell an `Argument`. */
export interface ArgumentLike {
  variadic: boolean;
  argRequired(): unknown;
}

/** `Self` after `.addOption()`. */
export type WithAddedOption<
  Self,
  Added,
  AllAdded = Added,
> = Added extends unknown
  ? AllAdded[] extends Added[]
    ? WithOneOption<Self, Added>
    : 'flags' extends keyof AllAdded
      ? Declare<Self, 'values', ValuesFrom<PossiblePairs<AllAdded>>>
      : Self & NotAnOption
  : never;

/** A bare or plain `Option` could have any flags. */
type WithOneOption<Self, Added> = Added extends {
  '~state'?: OptionState<
    infer Usage extends string,
    infer Settings extends AnyOptionSettings,
    infer Implied
  >;
  flags: unknown;
}
  ? WithDescribedOption<Self, Usage, Settings, Implied>
  : // `any` takes both branches, and `unknown` is what is not inferred yet.
    0 extends 1 & Added
    ? never
    : unknown extends Added
      ? Self
      : Self & NotAnOption;

// Implied values go first, since a later declaration would drop a clash.
export type WithDescribedOption<
  Self,
  Usage extends string,
  Settings extends AnyOptionSettings,
  Implied,
> = '' extends Usage
  ? WithOption<Self, string, OptionSettings>
  : keyof Implied extends never
    ? WithOption<Self, Usage, Settings>
    : WithOption<With<Self, 'values', Implied>, Usage, Settings>;

type PossiblePairs<Added> = Added extends {
  '~state'?: OptionState<
    infer Usage extends string,
    infer Settings extends AnyOptionSettings,
    infer Implied
  >;
  required: unknown;
}
  ? '' extends Usage
    ? [string, unknown]
    : PossibleValue<Usage, Settings> | Pairs<Implied>
  : [string, unknown];

type Pairs<Values> = {
  [Key in keyof Values]: [Key, Values[Key]];
}[keyof Values];

export interface Described<Usage extends string, Settings> {
  usage: Usage;
  settings: Settings;
}

/** A bare or plain `Argument` could have any parser. */
export type DescribeArgument<Added> = Added extends {
  '~state'?: ArgumentState<infer Usage extends string, infer Settings>;
  required: unknown;
}
  ? Usage extends ''
    ? Described<string, ArgumentSettings<undefined, unknown>>
    : Described<Usage, Settings>
  : Described<string, ArgumentSettings<undefined, unknown>>;

/** `Self` after `.addArgument()`. */
export type WithAddedArgument<Self, Description> =
  Description extends Described<infer Usage, infer Settings>
    ? With<Self, 'argument', Usage, Settings>
    : Self;

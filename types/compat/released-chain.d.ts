// Released names for what a method returns. Declaration files that users have built
// name them, so each keeps its meaning, in terms of the types that took its place.
import type { DeclarationOf, FlagsOf } from '../chain/added-option.js';
import type { ArgumentSetting, ArgumentWith } from '../chain/changes.js';
import type { OptionSetting, OptionWith } from '../chain/changes.js';
import type { ArgumentOn, FlagsOn } from '../chain/parameters.js';
import type { Become } from '../chain/become.js';
import type { Command } from '../chain/command.js';
import type { Declarations, StateOf } from '../chain/state.js';
import type {
  WithArgument,
  WithArguments,
  WithMarks,
} from '../chain/with-argument.js';
import type { OnceParsed } from '../chain/with-option.js';
import type { AddAliasFlag } from '../shape/add-option.js';
import type { AddEntry } from '../shape/generic-options.js';
import type { AddImplied } from '../shape/implied-values.js';
import type { State } from '../shape/state.js';
import type { Accepted, Clash, Refusal } from '../text/sentences.js';
import type { ReadFlags } from '../usage/flags.js';
import type { AnyFlags, NamesOf } from '../usage/parsed-flags.js';
import type { AnyArgumentSettings } from '../value/argument-value.js';
import type { AnyOptionSettings, AnySlot } from '../value/option-value.js';

/** The message of a failed check, in the form that `Checked` and `CheckedValue` expect. */
type Refusing<Verdict extends Record<keyof Accepted, unknown>> =
  Verdict extends unknown
    ? string extends Verdict['~usage']
      ? unknown
      : Clash<Verdict['~usage'] & string>
    : never;

type WithChecked<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = OnceParsed<Self, Parsed, Settings> & Refusing<FlagsOn<Self, Parsed>>;

/** @deprecated Leave the type to inference. */
export type WithOption<
  Self,
  Flags extends string,
  Settings extends AnyOptionSettings,
  AllFlags extends string = Flags,
> = WithChecked<Self, ReadFlags<Flags, AllFlags>, Settings>;

/** @deprecated Leave the type to inference. */
export type WithAddedOption<Self, Added, AllAdded = Added> = WithChecked<
  Self,
  DeclarationOf<Added & {}, AllAdded & {}>['parsed'],
  DeclarationOf<Added & {}, AllAdded & {}>['settings']
>;

/** @deprecated Leave the type to inference. */
export type WithDescribedOption<
  Self,
  Usage extends string,
  Settings extends AnyOptionSettings,
  Implied,
> = WithChecked<Self, FlagsOf<Usage, Implied>, Settings>;

/** @deprecated Leave the type to inference. */
export type WithSlot<
  Self,
  Names extends string,
  Key extends string,
  Added extends AnySlot,
  Positive extends string = '',
> = Self extends unknown
  ? Become<Self, WithEntry<StateOf<Self>, Names, Key, Added, Positive>>
  : never;

type WithEntry<
  Before extends {},
  Names,
  Key extends string,
  Added extends AnySlot,
  Positive extends string,
> = Before extends unknown
  ? AddEntry<Before, Names, Key, Added, Positive>
  : never;

/** @deprecated Leave the type to inference. */
export type Declare<Self, What, Usage, Settings = never> = Self extends unknown
  ? What extends 'alias'
    ? Become<Self, AddAliasFlag<StateOf<Self>, Usage>>
    : What extends 'values'
      ? Become<Self, AddImplied<StateOf<Self>, Usage>>
      : What extends 'names'
        ? WithMarks<Self, Usage>
        : What extends 'argument'
          ? WithArgument<Self, Usage & string, Settings & AnyArgumentSettings>
          : What extends 'subcommand'
            ? WithArguments<Become<Self, Below<StateOf<Self>, Settings>>, Usage>
            : WithArguments<Self, Usage>
  : never;

type Below<Before extends Record<string, any>, Globals> = State<
  Before['args'],
  Before['opts'],
  Globals,
  Before['declared'],
  Before['size'],
  Before['notes']
>;

/** @deprecated Leave the type to inference. */
export type With<Self, What, Usage, Settings = never> = Usage extends unknown
  ? Declare<Self, What, Usage, Settings>
  : never;

/** @deprecated Leave the type to inference. */
export type WithVersion<Self, Parsed> = Parsed extends unknown
  ? WithMarks<Self, NamesOf<Parsed>>
  : never;

/** @deprecated Leave the type to inference. */
export type Advance<Self, _Before, After> = Self extends unknown
  ? Become<Self, StateOf<After>>
  : never;

/** @deprecated Leave the type to inference. */
export type ConfigureOption<Self, What, Value> = OptionWith<
  Self,
  What & OptionSetting,
  Value
>;

/** @deprecated Leave the type to inference. */
export type ConfigureArgument<Self, What, Value> = ArgumentWith<
  Self & {},
  What & ArgumentSetting,
  Value
>;

/** @deprecated No longer used. */
export type CheckArgument<Self, Usage extends string> = Refusing<
  ArgumentOn<Self, Usage>
>;

/** @deprecated No longer used. */
export type Checked<Given, Result> =
  | ('\0' extends Given ? Given : never)
  | VerdictIn<Result, Refusal<string>>['~usage'];

/** @deprecated No longer used. */
export type CheckedValue<Given, Result, Expected = unknown> = ([Given] extends [
  never,
]
  ? Given
  : unknown) &
  VerdictIn<Result, Clash<string>, { '~added': Expected }>['~added'];

type VerdictIn<
  Result,
  Refused,
  Otherwise = Refused,
  Same = Result,
> = Result extends Refused ? Same & Refused : Otherwise;

/** @deprecated No longer used. */
export type OnlyIf<Condition, Parameters extends unknown[]> = {
  reachable: Parameters;
  unreachable: [never, never, never, never, never];
}[[Condition] extends [never] ? 'unreachable' : 'reachable'];

/** @deprecated No longer used. */
export interface StateHolders<
  Args extends any[],
  Opts extends {},
  Globals extends {},
  Declared,
  Size,
  Notes,
> {
  root: Command<Args, Opts, Globals, Declared, Size, Notes>;
  subclass: Declarations<Args, Opts, Globals, Declared, Size, Notes>;
}

/** @deprecated No longer used. */
export interface OptionState<Usage, Settings, Implied> {
  (): { usage: Usage; settings: Settings; implied: Implied } | {};
}

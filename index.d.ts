export * from '#commander';

export { Argument, createArgument } from './types/argument.js';
export { Command, createCommand, program } from './types/command.js';
export { Option, createOption } from './types/option.js';

export type { CommandUnknownOpts } from './types/command.js';
export type {
  ActionOf,
  ArgumentsOf,
  OptionsOf,
  OptionsWithGlobalsOf,
} from './types/helpers.js';
export type {
  InferArgument,
  InferArguments,
  InferCommandArguments,
  InferOptions,
} from './types/peer.js';

// Not meant to be written by hand. The declaration files of users' helpers name
// these types, which the compiler would otherwise spell out in full, and
// `commander-exact/extended` is built from them.
export type {
  DescribeArgument,
  Described,
  WithAddedArgument,
  WithAddedOption,
  WithDescribedOption,
} from './types/added.js';
export type {
  ArgumentSettings,
  ArgumentValue,
  CommandWords,
  GivenValue,
  SplitArguments,
} from './types/argument-list.js';
export type { ConfigureArgument } from './types/argument.js';
export type {
  Advance,
  AfterCommand,
  Declare,
  Subcommand,
  With,
  WithVersion,
} from './types/chain.js';
export type {
  ArgumentList,
  NamedArgument,
  OptionalArgument,
} from './types/declare-argument.js';
export type {
  AnyValue,
  ExtraDefault,
  IsSet,
  ParserResult,
} from './types/defaults.js';
export type {
  OptionSettings,
  Slot,
  SlotOf,
  StoredValue,
} from './types/option-value.js';
export type { ConfigureOption } from './types/option.js';
export type { AddAlias } from './types/shared-key.js';
export type {
  AddNegation,
  AddOption,
  Defaults,
  Flatten,
  OtherOptions,
  TrueUnless,
} from './types/options-object.js';
export type { AddValues } from './types/implied-values.js';
export type { WithGlobals } from './types/globals.js';
export type {
  AliasedFlag,
  Flag,
  ParseFlags,
  UnknownFlags,
} from './types/flags.js';
export type { CamelCase } from './types/text.js';
export type {
  Checked,
  CheckedValue,
  CheckArgument,
} from './types/diagnostics.js';
export type {
  CommandState,
  OnlyIf,
  OptionState,
  Uninferred,
} from './types/state.js';
export type {
  ArgumentThird,
  OptionThird,
  ParserMayBeMissing,
} from './types/third-parameter.js';
export type { WithOption, WithSlot } from './types/with-option.js';

export * from '#commander';

export { Argument, createArgument } from './types/chain/argument.js';
export { Command, createCommand, program } from './types/chain/command.js';
export { Option, createOption } from './types/chain/option.js';

export type { CommandUnknownOpts } from './types/chain/command.js';
export type { ActionOf } from './types/chain/handler.js';
export type {
  ArgumentsOf,
  OptionsOf,
  OptionsWithGlobalsOf,
} from './types/chain/readers.js';
export type { Declarations } from './types/chain/state.js';
export type {
  InferArgument,
  InferArguments,
  InferCommandArguments,
  InferOptions,
} from './types/compat/peer.js';

// Not meant to be written by hand. The declaration files of users' helpers name these
// types, which the compiler would otherwise spell out in full or fail to name.
export type { DeclarationOf } from './types/chain/added-option.js';
export type { Uninferred } from './types/chain/assignability.js';
export type {
  ArgumentWith,
  OptionWith,
  WithSetting,
} from './types/chain/changes.js';
export type { CommandHelp } from './types/chain/help.js';
export type { IfGlobalsOpen, IfOpen, ValueOf } from './types/chain/readers.js';
export type { Become } from './types/chain/become.js';
export type { CommandState } from './types/chain/state.js';
export type { DeclaringEach } from './types/chain/long-helper.js';
export type { AfterCommand, Subcommand } from './types/chain/subcommand.js';
export type {
  DeclaringArgument,
  DescribeArgument,
  Described,
  WithAddedArgument,
  WithArgument,
  WithArguments,
  WithMarks,
} from './types/chain/with-argument.js';
export type { Declaring, OnceParsed } from './types/chain/with-option.js';
export type { AddArgument, AddArguments } from './types/shape/argument-list.js';
export type { State } from './types/shape/state.js';
export type { Implying } from './types/shape/add-option.js';
export type { WithEntries } from './types/shape/generic-options.js';
export type { WithGlobals } from './types/shape/globals.js';
export type { Piled } from './types/shape/growth.js';
export type { Flatten } from './types/shape/options-object.js';
export type { CamelCase } from './types/text/strings.js';
export type { ParseFlags } from './types/usage/any-spelling.js';
export type {
  CommandWords,
  SplitArguments,
} from './types/usage/argument-words.js';
export type { ReadFlags } from './types/usage/flags.js';
export type {
  AliasedFlag,
  EitherFlags,
  Flag,
  SpecialFlags,
  UnknownFlags,
} from './types/usage/parsed-flags.js';
export type {
  ArgumentSettings,
  ArgumentValue,
  GivenValue,
} from './types/value/argument-value.js';
export type {
  AnyValue,
  ExtraDefault,
  IsSet,
  StatedLiterals,
} from './types/value/defaults.js';
export type {
  OptionSettings,
  Slot,
  SlotOf,
  StoredValue,
} from './types/value/option-value.js';
export type { ParserResult } from './types/value/parser.js';
export type {
  ArgumentThird,
  OptionThird,
  ParserMayBeMissing,
} from './types/value/third-parameter.js';

/** What the opt-in entries are built from. It may change in any release. */
export type * as Internal from './types/chain/internal.js';

export type * from './types/compat/released-chain.js';
export type * from './types/compat/released-shape.js';

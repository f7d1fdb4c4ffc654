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

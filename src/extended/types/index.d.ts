export * from 'commander-exact';
export { Command, createCommand, program } from './command.js';
export type { ConfigSettings } from './command.js';
export type { ParamsOf } from './whole-options.js';

// For the declaration files of users' helpers, as in the root entry.
export type { WithTrailing } from './command.js';
export type { RuledArgument, RuledOption } from './validator.js';
export type { WithMarkedOption, Keyed } from './not-mandatory.js';
export type { LoaderOptions, Used, Validated } from './whole-options.js';

export type * from './released.js';

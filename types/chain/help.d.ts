// Commander's `Help` asks for Commander's own class, and the first comparison of a command with
// that class is costly. So the helper that `createHelp()` returns asks for less.
import type {
  Argument as PlainArgument,
  Command as PlainCommand,
  Help,
  Option as PlainOption,
  OptionValues,
} from '#commander';
import type { AsPlain } from './assignability.js';
import type { Command } from './command.js';

/**
 * A command of Commander 14 or later, which has these members. Asking for Commander's whole
 * class would make the compiler compare a hundred.
 */
export type CurrentCommand = Pick<
  PlainCommand,
  'registeredArguments' | 'parseOptions'
> & { commandsGroup: unknown };

type Listed<Call> = AsPlain<Call, PlainCommand, CurrentCommand>;

/** What `createHelp()` returns: a `Help`, which any `Help` can stand in for. */
export interface CommandHelp extends Help {
  /** Lists the subcommands that help shows. */
  visibleCommands<Call = true>(
    command: Listed<Call>,
  ): Command<any[], OptionValues, OptionValues>[];
  /** Lists the options that help shows. */
  visibleOptions<Call = true>(command: Listed<Call>): PlainOption[];
  /** Lists the ancestors' options that help shows. */
  visibleGlobalOptions<Call = true>(command: Listed<Call>): PlainOption[];
  /** Lists the arguments that help shows. */
  visibleArguments<Call = true>(command: Listed<Call>): PlainArgument[];
}

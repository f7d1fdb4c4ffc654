// Sorts words into flags and operands without acting on them, to see whether an overload fits.
import {
  CommanderError,
  type Command,
  type Option,
  type ParseOptionsResult,
} from 'commander';
import { engine } from '../../extended/engine.js';
import { helpFlagsOf, optionsOf } from '../../shared/commands.js';
import { stepOf } from '../../shared/internals.js';
import { eventOf, type Use } from '../inputs.js';

export interface Line extends ParseOptionsResult {
  uses: Use[];
  /** The error for the first flag that no option has. */
  complaint?: string | undefined;
  asksForHelp: boolean;
}

/** How `command` would read the words if it had `options`, or the error if it could not. */
export function lineOf(
  command: Command,
  options: readonly Option[],
  words: string[],
): Line | string {
  const uses: Use[] = [];
  // A temporary object that inherits the command's settings, so that parsing changes nothing on
  // the command itself.
  const view = Object.assign(Object.create(command) as Command, {
    options,
    emit: (...use: Use) => uses.push(use),
    getOptionValueSource: (key: string) =>
      optionsOf({ options }, key).some((option) =>
        uses.some(([event]) => event === eventOf(option)),
      ) && 'cli',
  });
  view
    .configureOutput({ outputError() {}, writeErr() {} })
    .showHelpAfterError(false)
    .exitOverride();
  engine.featuresOf(view).hasStrictValues =
    engine.featuresOf(command).hasStrictValues;
  let line: Line | undefined;
  try {
    const { operands, unknown } = engine.Command.prototype.parseOptions.call(
      view,
      words,
    );
    // Without them, the error suggests no subcommand. The error for all classes does that once.
    view.args = [];
    const asksForHelp = helpFlagsOf(view).some((flag) =>
      unknown.includes(flag),
    );
    line = { operands, unknown, uses, asksForHelp };
    if (unknown[0] !== undefined) stepOf(view, 'reportUnknown')(unknown[0]);
    return line;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return line ? { ...line, complaint: error.message } : error.message;
  }
}

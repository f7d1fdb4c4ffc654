// Sorts words into flags and operands without acting on them, to see whether an overload fits.
import {
  Command,
  CommanderError,
  type ErrorOptions,
  type Option,
  type ParseOptionsResult,
} from 'commander';
import { helpFlagsOf } from '../../shared/commands.js';
import { stepOf } from '../../shared/internals.js';
import { reworded } from '../errors/messages.js';
import { keepingTuplesTogether } from '../validators/arity.js';
import { featuresOf } from './progress.js';
import { hasStrictValues, refuseFlagAsValue } from './strict-values.js';

/** What Commander emits for one use of a flag. */
export type Use = [event: string, word?: string | null];

export interface Line extends ParseOptionsResult {
  uses: Use[];
  /** The error for the first flag that no option has. */
  complaint?: string | undefined;
  asksForHelp: boolean;
}

export const eventOf = (option: Option): string => `option:${option.name()}`;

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
    error(message: string, { code = '' }: ErrorOptions = {}): never {
      throw new CommanderError(1, code, reworded(command, message, code));
    },
  });
  featuresOf(view).hasStrictValues = hasStrictValues(command);
  let line: Line | undefined;
  try {
    const { operands, unknown } = keepingTuplesTogether(view, words, (joined) =>
      Command.prototype.parseOptions.call(view, joined),
    );
    refuseFlagAsValue(
      view,
      (option, owner) =>
        owner === view && uses.some(([event]) => event === eventOf(option)),
      { operands, unknown },
    );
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

/** Applies the flags of a line to the command, as `parseOptions` would have. */
export function replay(command: Command, line: Line): ParseOptionsResult {
  for (const use of line.uses)
    (command as unknown as NodeJS.EventEmitter).emit(...use);
  return line;
}

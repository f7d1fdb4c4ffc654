// For each command, the extended features that it uses and how far its parse has come. They are
// kept outside the command because plain subcommands need them too: their ancestors' configuration
// reaches them.
import type { Command, OptionValues, ParseOptionsResult } from 'commander';
import { visibleOf, withAncestors } from '../../shared/commands.js';
import type { Pending } from '../../shared/pending.js';
import type { Reading } from '../config/configured-value.js';
import type { Loader } from '../config/load.js';
import type { Section, Setting } from '../config/sections.js';
import type { Line } from './line.js';
import type { Entries } from '../resolve.js';
import type { Validations } from '../whole-options/validations.js';

export type ParseMode = 'parse' | 'parseAsync';

export interface Features {
  loaders: Loader[];
  validations?: Validations;
  hasStrictValues?: boolean | undefined;
  /** Which method was last called on it as the root. */
  mode?: ParseMode;
  /**
   * For overloads: picks the hidden command that reads the words, and passes it to `goOn`. If it
   * passes none, the command reads them itself.
   */
  chooseReader?(
    operands: string[],
    words: string[],
    goOn: (reader?: Command, whenStored?: () => void) => Pending,
  ): Pending;
  /** Set on such a hidden command: the words, already sorted into flags and operands. */
  givenLine?: Line;
  /** For fields whose parsers wait for the configuration: adds their values for a loader. */
  completeForLoader?(values: OptionValues): void;
}

export interface Progress {
  /** The command's part of each configuration that has been loaded. The last wins. */
  sections: Section[];
  /** The keys whose variable has turned their switch off. */
  turnedOff: Set<string>;
  /** Kept, since a schema's default is made at most once in a parse. */
  defaults?: Entries;
  resolved: Entries;
  /**
   * The flags, if they were read early for a loader. They are kept until Commander would read
   * them.
   */
  readEarly?: ParseOptionsResult | undefined;
  hasReadEnvironment?: boolean;
  /**
   * The operands that a parent has found. `rest` is what this command has made of the other
   * words.
   */
  earlierOperands: string[];
  rest?: ParseOptionsResult;
  /** The configured values that were needed early, kept so that their parsers run only once. */
  readAhead: Map<Setting, Reading>;
  /** With overloads, the hidden command that has read the line. */
  reader?: Command;
  /** Held back until it is clear that help is not asked for. */
  failure?: { message: string; code: string } | undefined;
}

const featuresByCommand = new WeakMap<Command, Features>();
const progresses = new WeakMap<Command, Progress>();

export function featuresOf(command: Command): Features {
  if (!featuresByCommand.has(command))
    featuresByCommand.set(command, { loaders: [] });
  return featuresByCommand.get(command) as Features;
}

export function startProgress(
  command: Command,
  sections: Section[] = [],
  earlierOperands: string[] = [],
): Progress {
  const progress: Progress = {
    sections,
    earlierOperands,
    readAhead: new Map(),
    turnedOff: new Set(),
    resolved: new Map(),
  };
  progresses.set(command, progress);
  return progress;
}

export const progressOf = (command: Command): Progress =>
  progresses.get(command) ?? startProgress(command);

/** Makes an earlier parse the current one again, after a later one has overtaken it. */
export function resumeProgress(command: Command, progress: Progress): void {
  progresses.set(command, progress);
}

/**
 * The command whose options apply in this parse: the chosen overload, or else the command
 * itself.
 */
export const commandWithOptions = (command: Command): Command =>
  progressOf(command).reader ?? command;

/**
 * Whether `parse` or `parseAsync` is running; `undefined` if it was called on a plain Commander
 * command.
 */
export const modeOf = (command: Command): ParseMode | undefined =>
  withAncestors(visibleOf(command))
    .map((each) => featuresOf(each).mode)
    .findLast(Boolean);

export function holdFailure(
  command: Command,
  message: string,
  code: string,
): void {
  progressOf(command).failure ??= { message: `error: ${message}`, code };
}

export function raiseFailure(command: Command): void {
  for (const each of withAncestors(command).reverse()) {
    const { failure } = progressOf(each);
    if (failure) each.error(failure.message, { code: failure.code });
  }
}

// What a command has asked for, and where its parse has come to. Plain subcommands have
// these too, since their ancestors' configuration reaches them.
import type { Command, OptionValues, ParseOptionsResult } from 'commander';
import { visibleOf, withAncestors } from '../../shared/commands.js';
import type { Pending } from '../../shared/pending.js';
import type { Reading } from '../config/configured-value.js';
import type { Loader } from '../config/load.js';
import type { Section, Setting } from '../config/sections.js';
import type { Line } from './line.js';
import type { Entries } from '../resolve.js';
import type { Validations } from '../validation/validations.js';

export type ParseMode = 'parse' | 'parseAsync';

export interface Plan {
  loaders: Loader[];
  validations?: Validations;
  hasStrictValues?: boolean | undefined;
  /** How it was last parsed as the root. */
  mode?: ParseMode;
  /**
   * For overloads: has another command read the words, and passes that to `goOn`.
   * Without a reader, the command reads them itself.
   */
  chooseReader?(
    operands: string[],
    words: string[],
    goOn: (reader?: Command, whenStored?: () => void) => Pending,
  ): Pending;
  /** For such a reader: the words, which have been sorted already. */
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
  /** The flags, if they were read early for a loader, until Commander asks for them. */
  readEarly?: ParseOptionsResult | undefined;
  hasReadEnvironment?: boolean;
  /** The operands that a parent has found, and then what the command has made of the other words. */
  earlierOperands: string[];
  rest?: ParseOptionsResult;
  /** The settings that have been read ahead of the others, so that their parsers run once. */
  readAhead: Map<Setting, Reading>;
  /** The overload that has given the command its values. */
  reader?: Command;
  /** Held back until it is clear that help is not asked for. */
  failure?: { message: string; code: string } | undefined;
}

const plans = new WeakMap<Command, Plan>();
const progresses = new WeakMap<Command, Progress>();

export function planOf(command: Command): Plan {
  if (!plans.has(command)) plans.set(command, { loaders: [] });
  return plans.get(command) as Plan;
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

/** Goes back to a parse that a later one has overtaken. */
export function resumeProgress(command: Command, progress: Progress): void {
  progresses.set(command, progress);
}

/** The command that holds the declarations of this parse. */
export const declarerOf = (command: Command): Command =>
  progressOf(command).reader ?? command;

/** Unknown if the program was parsed through a plain command. */
export const modeOf = (command: Command): ParseMode | undefined =>
  withAncestors(visibleOf(command))
    .map((each) => planOf(each).mode)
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

// For each command, the extended features that it uses and how far its parse has come. They are
// kept outside the command because plain subcommands need them too: their ancestors' configuration
// reaches them.
import type {
  Command,
  Option,
  OptionValues,
  ParseOptionsResult,
} from 'commander';
import { withAncestors } from '../../shared/commands.js';
import type { Pending } from '../../shared/pending.js';
import type { Section, UnknownKeys } from '../config/sections.js';
import type { Failure } from '../errors/failure.js';
import type { Entries } from '../resolve.js';

export type ParseMode = 'parse' | 'parseAsync';

export interface Loader {
  /** The command whose `.config()` was called. */
  owner: Command;
  load(options: OptionValues): unknown;
  unknownKeys: UnknownKeys;
}

/** What a parse needs of the command's calls of `.validate()`. */
export interface Checks {
  start(): void;
  skip(): void;
  isPending(): boolean;
  runAll(): Pending;
  preview(): OptionValues | PromiseLike<OptionValues>;
  asDeclaredAfter(count: number, callback: () => Pending): Pending;
}

export interface Features {
  loaders: Loader[];
  validations?: Checks;
  hasStrictValues?: boolean | undefined;
  /** Which method was last called on it as the top command. */
  mode?: ParseMode;
  /**
   * The hook for the fields entry. It runs as a parse starts, and lets it go on with the loaders
   * that it names.
   */
  onParse?(
    operands: string[],
    words: string[],
    goOn: (loaders: Loader[]) => Pending,
  ): Pending;
}

export interface Progress {
  /** The options that apply in this parse. */
  options: readonly Option[];
  /** The command's part of each configuration that has been loaded. The last wins. */
  sections: Section[];
  /** The keys whose variable has turned their switch off. */
  turnedOff: Set<string>;
  /** Kept, since a schema's default is made at most once in a parse. */
  defaults?: Entries | undefined;
  resolved: Entries;
  /** The flags, if they were read early for a loader. They are kept until Commander would read them. */
  readEarly?: ParseOptionsResult | undefined;
  hasReadEnvironment?: boolean;
  /** For `.strictValues()`: the first flag that each option has been given as its value. */
  flagsAsValues?: Map<Option, string>;
  /** Held back until it is clear that help is not asked for. */
  failure?: Failure | undefined;
}

const featuresByCommand = new WeakMap<Command, Features>();
const progresses = new WeakMap<Command, Progress>();

export function featuresOf(command: Command): Features {
  if (!featuresByCommand.has(command))
    featuresByCommand.set(command, { loaders: [] });
  return featuresByCommand.get(command) as Features;
}

const newProgress = ({ options }: Command): Progress => ({
  options,
  sections: [],
  turnedOff: new Set(),
  resolved: new Map(),
});

/** Starts a parse, or goes on with one that is given. */
export function startProgress(
  command: Command,
  progress = newProgress(command),
): Progress {
  progresses.set(command, progress);
  featuresOf(command).validations?.start();
  return progress;
}

export function progressOf(command: Command): Progress {
  if (!progresses.has(command)) progresses.set(command, newProgress(command));
  return progresses.get(command) as Progress;
}

/**
 * Whether `parse` or `parseAsync` is running; `undefined` if it was called on a plain Commander
 * command.
 */
export const modeOf = (command: Command): ParseMode | undefined =>
  withAncestors(command)
    .map((each) => featuresOf(each).mode)
    .findLast(Boolean);

export function raiseFailure(command: Command): void {
  for (const each of withAncestors(command).reverse()) {
    const { failure } = progressOf(each);
    if (failure) each.error(`error: ${failure.message}`, failure);
  }
}

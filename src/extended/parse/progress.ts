// What a command has asked for, and where its parse has come to. Plain subcommands have
// these too, since their ancestors' configuration reaches them.
import type { Command, ParseOptionsResult } from 'commander';
import { withAncestors } from '../../shared/commands.js';
import type { Loader } from '../config/load.js';
import type { Section } from '../config/sections.js';
import type { Entries } from '../resolve.js';
import type { Validations } from '../validation/validations.js';

export type ParseMode = 'parse' | 'parseAsync';

export interface Plan {
  loaders: Loader[];
  validations?: Validations;
  hasStrictValues?: boolean | undefined;
  /** How it was last parsed as the root. */
  mode?: ParseMode;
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
): Progress {
  const progress: Progress = {
    sections,
    turnedOff: new Set(),
    resolved: new Map(),
  };
  progresses.set(command, progress);
  return progress;
}

export const progressOf = (command: Command): Progress =>
  progresses.get(command) ?? startProgress(command);

/** Unknown if the program was parsed through a plain command. */
export const modeOf = (command: Command): ParseMode | undefined =>
  withAncestors(command)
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

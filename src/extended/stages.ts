// Fits configuration, defaults and validation into the order of Commander's parse.
import { CommanderError, type Command, type OptionValues } from 'commander';
import {
  after,
  helpFlagsOf,
  internalsOf,
  isPromise,
  overloaded,
  withAncestors,
  withDescendants,
  type CommandInternals,
  type Overloading,
  type Pending,
} from '../shared/internals.js';
import { oneLine, printable } from '../text/printable.js';
import { applySections, withoutSwitchesOff } from './config/apply.js';
import { readSection, type Section } from './config/sections.js';
import { applyOptionDefaults } from './rules/defaults.js';
import type { ParseMode } from './validation.js';

export type Loader = (options: OptionValues) => unknown;
type Check = () => Pending;

/** What a command has asked for. */
interface Plan {
  loaders: Loader[];
  checks: Check[];
  /** How it was last parsed as the root. */
  mode?: ParseMode;
}

/** Where one parse of a command has come to. */
interface Progress {
  sections: Section[];
  pending: Set<Check>;
  /** Held back until it is clear that help is not asked for. */
  failure?: { message: string; code: string } | undefined;
}

const plans = new WeakMap<Command, Plan>();
const progresses = new WeakMap<Command, Progress>();

export function planOf(command: Command): Plan {
  if (!plans.has(command)) plans.set(command, { loaders: [], checks: [] });
  return plans.get(command) as Plan;
}

const progressOf = (command: Command): Progress =>
  progresses.get(command) ?? { sections: [], pending: new Set() };

/** Unknown if the program was parsed through a plain command. */
export const modeOf = (command: Command): ParseMode | undefined =>
  withAncestors(command)
    .map((each) => plans.get(each)?.mode)
    .findLast(Boolean);

/** Runs the check, unless this parse has already. */
export const runOnce = (command: Command, check: Check): Pending =>
  progressOf(command).pending.delete(check) ? check() : undefined;

const runPending = (command: Command): Pending =>
  withAncestors(command)
    .reverse()
    .flatMap((each) =>
      [...progressOf(each).pending].map((check) => () => runOnce(each, check)),
    )
    .reduce<Pending>((earlier, next) => after(earlier, next), undefined);

function hold(command: Command, message: string, code: string): void {
  progressOf(command).failure ??= {
    message: printable(`error: ${message}`),
    code,
  };
}

function holdWhatThrows(
  command: Command,
  code: string,
  step: () => void,
): void {
  try {
    step();
  } catch (error) {
    hold(command, (error as Error).message, code);
  }
}

function raiseFailure(command: Command): void {
  for (const each of withAncestors(command).reverse()) {
    const { failure } = progressOf(each);
    if (failure) each.error(failure.message, { code: failure.code });
  }
}

const invalidConfig = 'commander.invalidConfig';

function load(command: Command, loader: Loader): Pending {
  const keep = (values: unknown): void => {
    if (values === undefined || values === null) return;
    holdWhatThrows(command, invalidConfig, () =>
      progressOf(command).sections.push(readSection(command, values)),
    );
  };
  const fail = (error: unknown): void => {
    // The loader has taken Commander's error path itself.
    if (
      error instanceof CommanderError &&
      error.code !== 'commander.invalidArgument'
    )
      throw error;
    hold(
      command,
      `the configuration could not be loaded. ${oneLine(error)}`,
      invalidConfig,
    );
  };
  let loaded: unknown;
  try {
    loaded = loader(command.optsWithGlobals());
  } catch (error) {
    return fail(error);
  }
  if (!isPromise(loaded)) return keep(loaded);
  if (modeOf(command) !== 'parse') return loaded.then(keep, fail);
  // Nobody waits for it, so it must not reject unhandled.
  loaded.then(undefined, () => {});
  hold(
    command,
    'the loader given to .config() is asynchronous, so the program must call parseAsync() instead of parse()',
    'commander.asyncConfig',
  );
}

function inheritedSections(command: Command): Section[] {
  const owner = (command as Overloading)[overloaded];
  if (owner) return progressOf(owner).sections;
  const above = command.parent ? progressOf(command.parent).sections : [];
  return above.flatMap(({ below }) => below.get(command) ?? []);
}

/** A loader needs the flags and the variables, and Commander must not read them twice. */
function loadThen(
  command: CommandInternals,
  words: string[],
  parse: () => Pending,
): Pending {
  const parsed = command.parseOptions(words);
  command._parseOptionsEnv();
  const loading = planOf(command).loaders.reduce<Pending>(
    (earlier, loader) => after(earlier, () => load(command, loader)),
    undefined,
  );
  return after(loading, () => {
    answerOnce(command, 'parseOptions', parsed);
    answerOnce(command, '_parseOptionsEnv', undefined);
    return parse();
  });
}

function answerOnce(
  command: CommandInternals,
  method: keyof CommandInternals,
  answer: unknown,
): void {
  const own = Object.getOwnPropertyDescriptor(command, method);
  const value = (): unknown => {
    if (own) Object.defineProperty(command, method, own);
    else Reflect.deleteProperty(command, method);
    return answer;
  };
  Object.defineProperty(command, method, { value, configurable: true });
}

const mayWantHelp = (command: Command, words: string[]): boolean =>
  withDescendants(command).some((each) =>
    words.some(
      (word) =>
        helpFlagsOf(each).includes(word) ||
        (each.commands.length > 0 && word === each._getHelpCommand()?.name()),
    ),
  );

const staged = Symbol('staged');

/**
 * Adds the stages to the extended class, or to one plain subcommand, which its
 * ancestors' configuration and validation must reach too.
 */
export function addStages(target: CommandInternals): void {
  if (staged in target) return;
  const {
    _parseCommand,
    _parseOptionsImplied,
    _checkForConflictingLocalOptions,
    _dispatchSubcommand,
    missingMandatoryOptionValue,
  } = target;
  const stages: Partial<CommandInternals> & ThisType<CommandInternals> = {
    _parseCommand(operands, unknown) {
      const { loaders = [], checks = [] } = plans.get(this) ?? {};
      progresses.set(this, {
        sections: inheritedSections(this),
        pending: new Set(checks),
      });
      const parse = (): Pending => _parseCommand.call(this, operands, unknown);
      // With no action no hook runs, yet the program may go on to read `opts()`.
      return after(
        loaders.length > 0 ? loadThen(this, unknown, parse) : parse(),
        () => runPending(this),
      );
    },

    _parseOptionsImplied() {
      holdWhatThrows(this, invalidConfig, () =>
        applySections(this, progressOf(this).sections),
      );
      withoutSwitchesOff(this, () => _parseOptionsImplied.call(this));
      holdWhatThrows(this, 'commander.invalidDefault', () =>
        applyOptionDefaults(this),
      );
    },

    missingMandatoryOptionValue(option) {
      raiseFailure(this);
      missingMandatoryOptionValue.call(this, option);
    },

    _checkForConflictingLocalOptions() {
      raiseFailure(this);
      withoutSwitchesOff(this, () =>
        _checkForConflictingLocalOptions.call(this),
      );
    },

    _dispatchSubcommand(name, operands, unknown) {
      const child = this._findCommand(name);
      const dispatch = (): Pending =>
        _dispatchSubcommand.call(this, name, operands, unknown);
      const above = withAncestors(this).map(progressOf);
      const isAffected = above.some(
        ({ sections, pending, failure }) =>
          sections.length > 0 || pending.size > 0 || failure,
      );
      if (!child || !isAffected) return dispatch();
      addStages(child);
      if (!mayWantHelp(child, [...operands, ...unknown])) {
        raiseFailure(this);
        return child._executableHandler
          ? after(runPending(this), dispatch)
          : dispatch();
      }
      if (child._executableHandler) {
        for (const progress of above)
          Object.assign(progress, { failure: undefined, pending: new Set() });
      }
      return dispatch();
    },
  };
  for (const [name, value] of [
    ...Object.entries(stages),
    [staged, true] as const,
  ])
    Object.defineProperty(internalsOf(target), name, {
      value,
      configurable: true,
      writable: true,
    });
}

// Runs the function that `.config()` was given.
import { CommanderError, type Command, type OptionValues } from 'commander';
import { visibleOf, withAncestors } from '../../shared/commands.js';
import {
  after,
  inTurn,
  isPromise,
  type Pending,
} from '../../shared/pending.js';
import { Failure } from '../errors/failure.js';
import {
  holdFailure,
  modeOf,
  featuresOf,
  progressOf,
} from '../parse/progress.js';
import { valuesBeforeConfiguration } from '../parse/values.js';
import { describeLoadError } from './load-error.js';
import { readSection, type UnknownKeys } from './sections.js';

export interface Loader {
  load(options: OptionValues): unknown;
  unknownKeys: UnknownKeys;
}

/** As `optsWithGlobals()`, with each ancestor's options as its `.validate()` makes them. */
function withLoaderOptions(
  command: Command,
  use: (options: OptionValues) => Pending,
): Pending {
  const options = valuesBeforeConfiguration(command);
  const addingGlobals = inTurn(
    withAncestors(visibleOf(command).parent),
    (ancestor) =>
      after(
        featuresOf(ancestor).validations?.preview() ?? ancestor.opts(),
        (globals) => {
          Object.assign(options, globals);
        },
      ),
  );
  return after(addingGlobals, () => use(options));
}

export function loadConfiguration(
  command: Command,
  { load, unknownKeys }: Loader,
): Pending {
  const keep = (values: unknown): void => {
    if (values === undefined || values === null) return;
    try {
      progressOf(command).sections.push(
        readSection(visibleOf(command), values, unknownKeys),
      );
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      holdFailure(command, error.message, error.code);
    }
  };
  const fail = (error: unknown): void => {
    // The loader has called `command.error()` itself, so its message is printed already.
    if (
      error instanceof CommanderError &&
      error.code !== 'commander.invalidArgument'
    )
      throw error;
    holdFailure(
      command,
      `the configuration could not be loaded. ${describeLoadError(error, command)}`,
      'commander.invalidConfig',
    );
  };
  return withLoaderOptions(command, (options) => {
    let loaded: unknown;
    try {
      loaded = load(options);
    } catch (error) {
      return fail(error);
    }
    if (!isPromise(loaded)) return keep(loaded);
    if (modeOf(command) !== 'parse') return loaded.then(keep, fail);
    // Nothing awaits this promise, and a rejection must not crash the process.
    loaded.then(undefined, () => {});
    holdFailure(
      command,
      'the loader given to .config() is asynchronous, so the program must call parseAsync() instead of parse()',
      'commander.asyncConfig',
    );
  });
}

// Runs the function that `.config()` was given.
import { CommanderError, type Command, type OptionValues } from 'commander';
import { refusalCode } from '../../text/refusal.js';
import { withAncestors } from '../../shared/commands.js';
import {
  after,
  inTurn,
  isPromise,
  type Pending,
} from '../../shared/pending.js';
import { describeLoadError } from '../config/load-error.js';
import { readSection } from '../config/sections.js';
import { Failure } from '../errors/failure.js';
import { featuresOf, modeOf, progressOf, type Loader } from './progress.js';
import { secretsOf, valuesBeforeConfiguration } from './values.js';

/** As `optsWithGlobals()`, with each ancestor's options as its `.validate()` makes them. */
function withLoaderOptions(
  command: Command,
  owner: Command,
  use: (options: OptionValues) => Pending,
): Pending {
  const options = valuesBeforeConfiguration(command);
  const addingGlobals = inTurn(withAncestors(owner.parent), (ancestor) =>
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
  { owner, load, unknownKeys }: Loader,
): Pending {
  const progress = progressOf(command);
  const keep = (values: unknown): void => {
    if (values === undefined || values === null) return;
    try {
      progress.sections.push(readSection(owner, values, unknownKeys));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      progress.failure ??= error;
    }
  };
  const fail = (error: unknown): void => {
    // The loader has called `command.error()` itself, so its message is printed already.
    if (error instanceof CommanderError && error.code !== refusalCode)
      throw error;
    progress.failure ??= new Failure(
      `the configuration could not be loaded. ${describeLoadError(error, (more) => secretsOf(command, more))}`,
    );
  };
  return withLoaderOptions(command, owner, (options) => {
    let loaded: unknown;
    try {
      loaded = load(options);
    } catch (error) {
      return fail(error);
    }
    if (!isPromise(loaded)) return keep(loaded);
    if (modeOf(owner) !== 'parse') return loaded.then(keep, fail);
    // Nothing awaits this promise, and a rejection must not crash the process.
    loaded.then(undefined, () => {});
    progress.failure ??= new Failure(
      'the loader given to .config() is asynchronous, so the program must call parseAsync() instead of parse()',
      'commander.asyncConfig',
    );
  });
}

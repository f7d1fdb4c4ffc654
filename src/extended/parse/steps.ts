// Fits configuration, defaults and validation into the steps of Commander's parse.
import type { Command } from 'commander';
import {
  childNamed,
  helpFlagsOf,
  mayWantHelp,
  parsedValuesOf,
  withAncestors,
  keyOf,
} from '../../shared/commands.js';
import {
  fieldOf,
  stepOf,
  wrapSteps,
  type Wrappers,
} from '../../shared/internals.js';
import { after, inTurn, type Pending } from '../../shared/pending.js';
import { keepingTuplesTogether } from '../validators/arity.js';
import { refuseConflicts } from './conflicts.js';
import { loadConfiguration } from './load.js';
import {
  featuresOf,
  progressOf,
  raiseFailure,
  startProgress,
  type Loader,
} from './progress.js';
import { hasStrictValues, refuseFlagsAsValues } from './strict-values.js';
import { sourcesOf, storeValues } from './values.js';

/**
 * Reads the flags and the variables, and runs the loaders. It comes before Commander's own
 * parse, which cannot wait for a promise.
 */
function readAndLoad(
  command: Command,
  words: string[],
  loaders: Loader[],
): Pending {
  if (loaders.length === 0) return undefined;
  const parsed = command.parseOptions(words);
  stepOf(command, 'readEnvironment')();
  return after(
    inTurn(loaders, (loader) => loadConfiguration(command, loader)),
    () => void (progressOf(command).readEarly = parsed),
  );
}

const validateAll = (command: Command): Pending =>
  inTurn(withAncestors(command).reverse(), (each) =>
    featuresOf(each).validations?.runAll(),
  );

const needsItsAncestors = (child: Command): boolean =>
  hasStrictValues(child) ||
  withAncestors(child.parent).some((each) => {
    const { sections, failure } = progressOf(each);
    return (
      sections.length > 0 ||
      failure ||
      featuresOf(each).validations?.isPending()
    );
  });

/**
 * Starts an executable subcommand. Only it knows what its words mean, so a `-h` among them may
 * be its host and no request for help.
 */
function dispatchToExecutable(
  parent: Command,
  words: string[],
  dispatch: () => Pending,
): Pending {
  const asksOnlyForHelp =
    words.length === 1 && words[0] === (helpFlagsOf(parent).at(-1) ?? '--help');
  if (!asksOnlyForHelp) {
    raiseFailure(parent);
    return after(validateAll(parent), dispatch);
  }
  for (const each of withAncestors(parent)) {
    progressOf(each).failure = undefined;
    featuresOf(each).validations?.skip();
  }
  return dispatch();
}

const steps: Wrappers<Command> = {
  parse(command, proceed, operands, words) {
    const { loaders, onParse } = featuresOf(command);
    const above = command.parent ? progressOf(command.parent).sections : [];
    startProgress(command).sections = above.flatMap(
      ({ below }) => below.get(command) ?? [],
    );
    const goOn = (toRun: Loader[]): Pending =>
      after(readAndLoad(command, words, toRun), () => proceed(operands, words));
    const parsing = onParse ? onParse(operands, words, goOn) : goOn(loaders);
    // Without an action, no `preAction` hook runs the checks, yet the program may go on to read
    // `opts()`.
    return after(parsing, () => validateAll(command));
  },

  readFlags(command, proceed, words) {
    const progress = progressOf(command);
    const { readEarly } = progress;
    progress.readEarly = undefined;
    if (readEarly) return readEarly;
    const parsed = keepingTuplesTogether(command, words, proceed);
    refuseFlagsAsValues(command, parsed);
    return parsed;
  },

  applyImplied(command) {
    storeValues(command, sourcesOf(command));
  },

  dispatch(command, proceed, name, operands, unknown) {
    const dispatch = (): Pending => proceed(name, operands, unknown);
    const child = childNamed(command, name);
    if (!child || !needsItsAncestors(child)) return dispatch();
    const words = [...operands, ...unknown];
    if (fieldOf(child, 'isExecutable'))
      return dispatchToExecutable(command, words, dispatch);
    addSteps(child);
    // Reported now, or `preSubcommand` hooks would act on incomplete values.
    if (!mayWantHelp(child, words)) raiseFailure(command);
    return dispatch();
  },

  reportMissing(command, proceed, option) {
    raiseFailure(command);
    // Look at the options as parsed: before an executable starts, `.validate()` may already have
    // stripped the key.
    if (parsedValuesOf(command)[keyOf(option)] === undefined) proceed(option);
  },

  checkConflicts(command) {
    raiseFailure(command);
    refuseConflicts(command);
  },
};

const hasSteps = Symbol('hasSteps');

/** Adds the steps to the extended class, or to a plain subcommand of an extended command. */
export function addSteps(target: Command): void {
  if (hasSteps in target) return;
  Object.defineProperty(target, hasSteps, { value: true });
  wrapSteps(target, steps);
}

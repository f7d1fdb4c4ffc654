// Fits configuration, defaults and validation into the steps of Commander's parse.
import type { Command, ParseOptionsResult } from 'commander';
import {
  childNamed,
  helpFlagsOf,
  overloaded,
  withAncestors,
  withDescendants,
  type Overloading,
} from '../../shared/commands.js';
import {
  fieldOf,
  stepOf,
  wrapSteps,
  type Wrappers,
} from '../../shared/internals.js';
import { after, inTurn, type Pending } from '../../shared/pending.js';
import { loadConfiguration } from '../config/load.js';
import type { Section } from '../config/sections.js';
import { keepingTuplesTogether } from '../rules/arity.js';
import { refuseConflicts } from './conflicts.js';
import { planOf, progressOf, raiseFailure, startProgress } from './progress.js';
import { hasStrictValues, refuseFlagAsValue } from './strict-values.js';
import { parsedValuesOf, settleValues } from './values.js';

function inheritedSections(command: Command): Section[] {
  const owner = (command as Overloading)[overloaded];
  if (owner) return progressOf(owner).sections;
  const above = command.parent ? progressOf(command.parent).sections : [];
  return above.flatMap(({ below }) => below.get(command) ?? []);
}

/** A loader needs the flags and the variables, and may wait, which Commander's parse cannot. */
function readAndLoad(command: Command, words: string[]): Pending {
  const { loaders } = planOf(command);
  if (loaders.length === 0) return undefined;
  const parsed = command.parseOptions(words);
  stepOf(command, 'readEnvironment')();
  return after(
    inTurn(loaders, (loader) => loadConfiguration(command, loader)),
    () => void (progressOf(command).readEarly = parsed),
  );
}

function refuseFlagsAsValues(
  command: Command,
  { operands, unknown }: ParseOptionsResult,
): void {
  refuseFlagAsValue(
    command,
    (option, owner) =>
      owner.getOptionValueSource(option.attributeName()) === 'cli',
    fieldOf(command, 'passesThrough') ? operands.length + unknown.length : 0,
  );
}

const validateAll = (command: Command): Pending =>
  inTurn(withAncestors(command).reverse(), (each) =>
    planOf(each).validations?.runAll(),
  );

const needsItsAncestors = (child: Command): boolean =>
  hasStrictValues(child) ||
  withAncestors(child.parent).some((each) => {
    const { sections, failure } = progressOf(each);
    return (
      sections.length > 0 || failure || planOf(each).validations?.isPending()
    );
  });

const mayWantHelp = (command: Command, words: string[]): boolean =>
  withDescendants(command).some((each) => {
    const helpCommand =
      each.commands.length > 0
        ? [fieldOf(each, 'helpCommand')?.name() ?? 'help']
        : [];
    return [...helpFlagsOf(each), ...helpCommand].some((word) =>
      words.includes(word),
    );
  });

/** Only an executable knows what its words mean: `-h` may be its host, or a value. */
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
    planOf(each).validations?.skip();
  }
  return dispatch();
}

const steps: Wrappers<Command> = {
  parse(command, proceed, operands, words) {
    startProgress(command, inheritedSections(command));
    planOf(command).validations?.start();
    const parsing = after(readAndLoad(command, words), () =>
      proceed(operands, words),
    );
    // With no action no hook runs, yet the program may go on to read `opts()`.
    return after(parsing, () => validateAll(command));
  },

  applyImplied: (command) => settleValues(command),

  dispatch(command, proceed, name, operands, unknown) {
    const dispatch = (): Pending => proceed(name, operands, unknown);
    const child = childNamed(command, name);
    if (!child || !needsItsAncestors(child)) return dispatch();
    const words = [...operands, ...unknown];
    if (fieldOf(child, 'isExecutable'))
      return dispatchToExecutable(command, words, dispatch);
    addSteps(child);
    // Raised here, it keeps `preSubcommand` hooks from acting on half the values.
    if (!mayWantHelp(child, words)) raiseFailure(command);
    return dispatch();
  },

  reportMissing(command, proceed, option) {
    raiseFailure(command);
    // Before an executable starts, `.validate()` may already have stripped the key.
    if (parsedValuesOf(command)[option.attributeName()] === undefined)
      proceed(option);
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
  const { parseOptions } = target;
  Object.defineProperty(target, 'parseOptions', {
    value(this: Command, words: string[]) {
      const progress = progressOf(this);
      const { readEarly } = progress;
      progress.readEarly = undefined;
      if (readEarly) return readEarly;
      const parsed = keepingTuplesTogether(this, words, (joined) =>
        parseOptions.call(this, joined),
      );
      refuseFlagsAsValues(this, parsed);
      return parsed;
    },
    configurable: true,
    writable: true,
  });
}

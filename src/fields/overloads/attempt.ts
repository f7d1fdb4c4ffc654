// Parses a line with one class, and tells a mismatch from a fault. In a mismatch, such as an
// unknown flag, the words do not fit the declarations, and the next class is tried. A fault, such
// as a bad variable, is reported, but only if the words fit. So a fault is kept until the end.
import type { Command, Option } from 'commander';
import type { ExtendedCommand } from '../../extended/command.js';
import { engine } from '../../extended/engine.js';
import { settingsIn, type Section } from '../../extended/config/sections.js';
import type { Grounds } from '../../extended/errors/failure.js';
import { isVersion } from '../../shared/commands.js';
import {
  fieldOf,
  impliedBy,
  stepOf,
  wrapSteps,
} from '../../shared/internals.js';
import { attempting, type Pending } from '../../shared/pending.js';
import { printable } from '../../text/printable.js';
import { declareClassOn, hasSeenFields, joinParse } from '../equip.js';
import { eventOf, type Use } from '../inputs.js';
import { chainedOptionsFor, hiddenCommandOf, type Form } from './form.js';
import type { Line } from './line.js';

export interface Outcomes {
  fits(reader: Command): Pending;
  mismatch(reason: string): Pending;
}

export interface Trial {
  line: Line;
  earlierOperands: string[];
  /** The line goes on to a subcommand, so the class's requirements do not apply. */
  leadsOn: boolean;
  /** What the program has set on the visible command by hand. */
  presets: [key: string, value: unknown][];
  /** Its part of its ancestors' configuration. */
  sections: Section[];
}

/** What the form's `error()` throws, in place of printing. */
class Refusal extends Error {
  constructor(
    message: string,
    readonly grounds: Grounds,
  ) {
    super(message);
  }
}

const hasFaultCode = ({ code = '' }: Grounds): boolean =>
  /^commander\.(?:invalidConfig|invalidDefault|asyncConfig)$/.test(code);

/**
 * An exception from a schema counts as a refused word, which is right for `JSON.parse` and
 * `new URL`. A TypeError or ReferenceError with no `code` is a bug in the schema.
 */
const isBug = ({ cause }: Grounds): boolean => {
  const { name, code } = Object(cause) as { name?: unknown; code?: unknown };
  return (
    (name === 'TypeError' || name === 'ReferenceError') && code === undefined
  );
};

const isMismatch = (error: unknown): error is Refusal =>
  error instanceof Refusal && !isBug(error.grounds);

/**
 * Whether a flag, a variable or the configuration gives the option a value. If a mandatory option has a
 * source and still no value, a fault is the cause, and not a missing flag.
 */
function hasSource(form: Command, option: Option, line: Line): boolean {
  const key = option.attributeName();
  return (
    line.uses.some(([event]) => event === eventOf(option)) ||
    (option.envVar !== undefined && option.envVar in process.env) ||
    settingsIn(engine.progressOf(form).sections).has(key) ||
    engine.validatorOf(option)?.makeDefault !== undefined ||
    form.options.some((each) => impliedBy(each).some(([to]) => to === key))
  );
}

export function attempt(
  owner: ExtendedCommand,
  { blueprint, command: shown }: Form,
  { line, earlierOperands, leadsOn, presets, sections }: Trial,
  outcomes: Outcomes,
): Pending {
  const chained = chainedOptionsFor(owner, shown).filter(
    (option) => !isVersion(owner, option),
  );
  const faults: unknown[] = [];
  /** False if the configuration could not be loaded. It might have given any missing option. */
  let hasLoaded = true;
  /** Runs a step. A mismatch is thrown on at once, and a fault is kept until the words are known to fit. */
  const deferringFault = (
    step: () => void,
    isFault: (grounds: Grounds) => boolean | undefined,
  ): void => {
    try {
      step();
    } catch (error) {
      if (isMismatch(error) && !isFault(error.grounds)) throw error;
      faults.push(error);
    }
  };

  const form = hiddenCommandOf(owner)
    .allowUnknownOption()
    .allowExcessArguments(fieldOf(owner, 'allowsExcess'));
  form.error = (message, grounds = {}) => {
    throw new Refusal(message, grounds);
  };
  const emitter = form as unknown as { emit(...use: Use): void };
  const emit = emitter.emit.bind(form);
  emitter.emit = (...use) =>
    deferringFault(
      () => emit(...use),
      () =>
        use[0].startsWith('optionEnv:') ||
        chained.some((option) => eventOf(option) === use[0]),
    );
  let isRead = false;
  form.parseOptions = () => {
    if (!isRead) for (const use of line.uses) emitter.emit(...use);
    isRead = true;
    return line;
  };
  engine.featuresOf(form).onParse = (_, __, goOn) => {
    engine.progressOf(form).sections = [...sections];
    return goOn(engine.featuresOf(owner).loaders);
  };
  declareClassOn(form, blueprint);
  joinParse(form);
  for (const option of chained) form.addOption(option);
  for (const [key, value] of presets)
    form.setOptionValueWithSource(key, value, owner.getOptionValueSource(key));
  wrapSteps(form, {
    applyImplied(_, proceed) {
      const progress = engine.progressOf(form);
      hasLoaded = !progress.failure;
      proceed();
      const { failure } = progress;
      // If the line goes on to a subcommand, do not report the failure yet: it may be `sub --help`.
      if (!failure || leadsOn || !hasFaultCode(failure)) return;
      progress.failure = undefined;
      faults.push(new Refusal(`error: ${failure.message}`, failure));
    },
    reportMissing(_, proceed, option) {
      const isExcused =
        leadsOn ||
        chained.includes(option) ||
        (faults.length > 0 && (!hasLoaded || hasSource(form, option, line)));
      if (!isExcused) proceed(option);
    },
    checkConflicts(_, proceed) {
      if (!leadsOn || !engine.progressOf(form).failure)
        deferringFault(proceed, ({ isBeyondWords }) => isBeyondWords);
    },
    processArguments(_, proceed) {
      if (!leadsOn) deferringFault(proceed, hasFaultCode);
    },
  });

  const report = (fault: unknown): never => {
    if (!(fault instanceof Refusal)) throw fault;
    return owner.error(fault.message, fault.grounds);
  };
  stepOf(form, 'prepare')();
  return attempting(
    () => stepOf(form, 'parse')(earlierOperands, []),
    () => (faults.length > 0 ? report(faults[0]) : outcomes.fits(form)),
    (error) => {
      if (!isMismatch(error)) return report(error);
      // Say a bad `HEX` variable has left `hex` unset, and so a parser that reads `hex` refuses `ff`.
      // The word may fit after all, so report the variable, and do not try the next class.
      const mayBeCausedByFault =
        faults.length > 0 &&
        error.grounds.code === 'commander.invalidArgument' &&
        hasSeenFields(form);
      return mayBeCausedByFault
        ? report(faults[0])
        : outcomes.mismatch(
            error.grounds.code === 'commander.excessArguments'
              ? printable(error.message)
              : error.message,
          );
    },
  );
}

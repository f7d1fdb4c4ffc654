// Parses a line with one class, and tells a mismatch from a fault. In a mismatch, such as an
// unknown flag, the words do not fit the declarations, and the next class is tried. A fault, such
// as a bad variable, is reported, but only if the words fit. So a fault is kept until the end.
import type { Command, CommanderError, Option } from 'commander';
import type { ExtendedCommand } from '../../extended/command.js';
import { engine } from '../../extended/engine.js';
import type { Line, Use } from '../../extended/parse/line.js';
import { isVersion } from '../../shared/commands.js';
import {
  fieldOf,
  impliedBy,
  stepOf,
  wrapSteps,
} from '../../shared/internals.js';
import { attempting, type Pending } from '../../shared/pending.js';
import { joinParse, declareClassOn } from '../equip.js';
import { readsItself } from '../reads-itself.js';
import { chainedOptionsFor, hiddenCommandOf, type Form } from './form.js';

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
}

const faultCodes = /^commander\.(?:invalidConfig|invalidDefault|asyncConfig)$/;
/**
 * An exception from a schema counts as a refused word, which is right for `JSON.parse`. These
 * messages show a bug instead.
 */
const schemaBug =
  /is invalid.*\. .*(?:is not (?:a function|defined|iterable)|Cannot (?:read|access) )/;
const beyondWords = /environment variable '|from the configuration/;

/**
 * Whether a flag, a variable or the configuration gives the option a value. If it still has
 * none, a fault is the cause.
 */
function hasSource(form: Command, option: Option, line: Line): boolean {
  const key = option.attributeName();
  return (
    line.uses.some(([event]) => event === engine.eventOf(option)) ||
    (option.envVar !== undefined && option.envVar in process.env) ||
    engine.settingsOf(form).has(key) ||
    engine.validatorOf(option)?.makeDefault !== undefined ||
    form.options.some((each) => impliedBy(each).some(([to]) => to === key))
  );
}

export function attempt(
  owner: ExtendedCommand,
  { blueprint, command: shown }: Form,
  { line, earlierOperands, leadsOn, presets }: Trial,
  outcomes: Outcomes,
): Pending {
  const chained = chainedOptionsFor(owner, shown).filter(
    (option) => !isVersion(owner, option),
  );
  const refusals = new Set<unknown>();
  const faults: unknown[] = [];
  let hasLoaded = true;
  const keepingFault = (
    step: () => void,
    isFault: (refusal: CommanderError) => boolean,
  ): void => {
    try {
      step();
    } catch (error) {
      const refusal = error as CommanderError;
      if (
        refusals.has(error) &&
        !isFault(refusal) &&
        !schemaBug.test(refusal.message)
      )
        throw error;
      faults.push(error);
    }
  };

  const form = hiddenCommandOf(owner)
    .allowUnknownOption()
    .allowExcessArguments(fieldOf(owner, 'allowsExcess'))
    .configureOutput({ writeErr() {} })
    .exitOverride((error) => {
      refusals.add(error);
      throw error;
    });
  const emitter = form as unknown as { emit(...use: Use): void };
  const emit = emitter.emit.bind(form);
  emitter.emit = (...use) =>
    keepingFault(
      () => emit(...use),
      () =>
        use[0].startsWith('optionEnv:') ||
        chained.some((option) => engine.eventOf(option) === use[0]),
    );
  declareClassOn(form, blueprint);
  joinParse(form);
  for (const option of chained) form.addOption(option);
  for (const [key, value] of presets)
    form.setOptionValueWithSource(key, value, owner.getOptionValueSource(key));
  Object.assign(engine.featuresOf(form), {
    givenLine: line,
    loaders: engine.featuresOf(owner).loaders,
  });
  wrapSteps(form, {
    applyImplied(_, proceed) {
      const progress = engine.progressOf(form);
      hasLoaded = !progress.failure;
      proceed();
      const { failure } = progress;
      // If the line goes on to a subcommand, the failure stays held back, since that may be asked
      // for help.
      if (!failure || leadsOn || !faultCodes.test(failure.code)) return;
      progress.failure = undefined;
      keepingFault(
        () => form.error(failure.message, failure),
        () => true,
      );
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
        keepingFault(proceed, ({ message }) => beyondWords.test(message));
    },
    processArguments(_, proceed) {
      if (!leadsOn) keepingFault(proceed, ({ code }) => faultCodes.test(code));
    },
  });

  const report = (fault: unknown): never => {
    if (!refusals.has(fault)) throw fault;
    return owner.error((fault as Error).message, fault as CommanderError);
  };
  stepOf(form, 'prepare')();
  return attempting(
    () => stepOf(form, 'parse')(earlierOperands, []),
    () => (faults.length > 0 ? report(faults[0]) : outcomes.fits(form)),
    (error) => {
      const { message, code } = Object(error) as CommanderError;
      if (!refusals.has(error) || schemaBug.test(message)) return report(error);
      // The parser that refused may depend on a field whose value is missing because of the fault.
      const isInDoubt =
        faults.length > 0 &&
        code === 'commander.invalidArgument' &&
        readsItself(blueprint);
      return isInDoubt ? report(faults[0]) : outcomes.mismatch(message);
    },
  );
}

// Gathers a command's sources for `resolve`, and stores what it decides.
import { Command, type OptionValues } from 'commander';
import { optionsOf } from '../../shared/commands.js';
import { defineOnDemand } from '../../shared/on-demand.js';
import { planSetting, type Reading } from '../config/configured-value.js';
import type { Setting } from '../config/sections.js';
import { Failure } from '../errors/failure.js';
import {
  ranks,
  resolve,
  turnsOff,
  type Entries,
  type Entry,
  type Sources,
} from '../resolve.js';
import { validatorDefaultsOf } from '../validators/defaults.js';
import {
  commandWithOptions,
  holdFailure,
  featuresOf,
  progressOf,
} from './progress.js';

/** The options as they were parsed, whatever `.validate()` has made of them since. */
export const parsedValuesOf = (command: Command): OptionValues =>
  Command.prototype.opts.call(command);

/** Of several configurations, the last to have a key wins. */
export const settingsOf = (command: Command): Map<string, Setting> =>
  new Map(
    progressOf(command).sections.flatMap(({ settings }) => [...settings]),
  );

/**
 * How to read each configured value. With overloads, some keys belong to another class, and are
 * left out.
 */
function plansOf(command: Command): Sources['settings'] {
  const { readAhead } = progressOf(command);
  const plans: Sources['settings'] = new Map();
  for (const [key, setting] of settingsOf(command)) {
    const sharing = optionsOf(command, key);
    if (sharing.length === 0) continue;
    const previous: unknown = parsedValuesOf(command)[key];
    plans.set(
      key,
      () => readAhead.get(setting) ?? planSetting(sharing, setting, previous),
    );
  }
  return plans;
}

function sourcesOf(command: Command, settings: Sources['settings']): Sources {
  const progress = progressOf(command);
  const flags: Entries = new Map();
  const variables: Entries = new Map();
  for (const [key, value] of Object.entries(parsedValuesOf(command))) {
    const source = command.getOptionValueSource(key);
    const isSetByHand =
      value !== undefined && source !== 'default' && source !== 'implied';
    if (source === 'env')
      variables.set(key, { value, source, rank: ranks.variable });
    else if (source === 'cli' || (isSetByHand && !settings.has(key)))
      flags.set(key, { value, source, rank: ranks.flag });
  }
  for (const key of progress.turnedOff) {
    const { value } = variables.get(key) ?? {};
    variables.set(key, {
      value,
      source: 'env',
      rank: ranks.variable,
      isOff: true,
    });
  }
  const defaults = (progress.defaults ??= validatorDefaultsOf(command));
  return { flags, variables, settings, defaults };
}

/**
 * Stores each key's value. A failure is reported later, since the user may only be asking for
 * help.
 */
export function settleValues(command: Command): void {
  const progress = progressOf(command);
  try {
    progress.resolved = resolve(
      command.options,
      sourcesOf(command, plansOf(command)),
    );
    for (const [key, { value, source, rank }] of progress.resolved) {
      const isStored = rank <= ranks.variable;
      const isEmptyDefault = rank === ranks.default && value === undefined;
      if (!isStored && !isEmptyDefault)
        command.setOptionValueWithSource(key, value, source);
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    holdFailure(command, error.message, error.code);
  }
}

/**
 * The value that one key will get, without running any other key's parser. It may throw a
 * `Failure`.
 */
export function valueAhead(
  command: Command,
  key: string,
): Pick<Entry, 'value'> & Partial<Entry> {
  const { readAhead } = progressOf(command);
  const settings = settingsOf(command);
  const plans = plansOf(command);
  for (const [other, plan] of plans) {
    const setting = settings.get(other) as Setting;
    const readNow = (): Reading => {
      readAhead.delete(setting);
      const { isOff, read } = plan();
      const keep = (): unknown => {
        const value = read();
        readAhead.set(setting, { isOff, read: () => value });
        return value;
      };
      return { isOff, read: keep };
    };
    const leaveUnread = (): Reading => ({
      isOff: turnsOff(plan),
      read: () => setting.value,
    });
    plans.set(other, other === key ? readNow : leaveUnread);
  }
  const entry = resolve(command.options, sourcesOf(command, plans)).get(key);
  return entry?.value === undefined
    ? { value: parsedValuesOf(command)[key] }
    : entry;
}

/** What the options are without the configuration. A default is made only if it is read. */
export function valuesBeforeConfiguration(command: Command): OptionValues {
  const values = { ...parsedValuesOf(command) };
  for (const [key, entry] of resolve(
    command.options,
    sourcesOf(command, new Map()),
  )) {
    const get = (): unknown => {
      try {
        return entry.value;
      } catch {
        // The configuration may yet make this default unnecessary.
        return undefined;
      }
    };
    defineOnDemand(values, key, get);
  }
  featuresOf(command).completeForLoader?.(values);
  return values;
}

/** How strong the source of a key's value is. */
export function rankOf(command: Command, key: string): number {
  const source = command.getOptionValueSource(key);
  const entry = progressOf(command).resolved.get(key);
  if (entry && entry.source === source) return entry.rank;
  const bySource: Record<string, number> = {
    env: ranks.variable,
    implied: ranks.implied,
    config: ranks.configured,
    default: ranks.default,
  };
  // A key without a source was set by hand, or made by `.validate()`.
  if (source === undefined)
    return parsedValuesOf(command)[key] === undefined
      ? ranks.default
      : ranks.flag;
  return bySource[source] ?? ranks.flag;
}

/** The text of each variable that has given the command a value. */
export const variablesOf = (command: Command): string[] =>
  commandWithOptions(command).options.flatMap((option) =>
    option.envVar &&
    command.getOptionValueSource(option.attributeName()) === 'env'
      ? (process.env[option.envVar] ?? [])
      : [],
  );

// Gathers a command's sources for `resolve`, and stores what it decides.
import type { Command, OptionValues } from 'commander';
import {
  optionsByKey,
  parsedValuesOf,
  withAncestors,
  keyOf,
  sourceOf,
} from '../../shared/commands.js';
import { defineOnDemand } from '../../shared/on-demand.js';
import { planSetting } from '../config/configured-value.js';
import { settingsIn } from '../config/sections.js';
import { Failure } from '../errors/failure.js';
import { Secrets } from '../errors/secrets.js';
import { Rank, resolve, type Entries, type Sources } from '../resolve.js';
import { validatorDefaultOf } from '../validators/defaults.js';
import { validatorOf } from '../validators/validator.js';
import { progressOf } from './progress.js';

/** How to read the configured value of each of the command's options. */
function plansOf(command: Command): Sources['settings'] {
  const byKey = optionsByKey(command.options);
  const plans: Sources['settings'] = new Map();
  for (const [key, setting] of settingsIn(progressOf(command).sections)) {
    const sharing = byKey.get(key);
    if (sharing)
      plans.set(key, () =>
        planSetting(sharing, setting, parsedValuesOf(command)[key], () =>
          secretsOf(command),
        ),
      );
  }
  return plans;
}

/** The keys whose default a schema makes. Each is made when it is first read. */
function validatorDefaultsOf({ options }: Command): Entries {
  const defaults: Entries = new Map();
  // As in Commander, the last default of a key wins.
  for (const option of options) {
    if (option.defaultValue !== undefined) defaults.delete(keyOf(option));
    else if (validatorOf(option)?.makeDefault) {
      let made: [unknown] | undefined;
      defaults.set(keyOf(option), {
        get value() {
          return (made ??= [validatorDefaultOf(option)])[0];
        },
        source: 'default',
        rank: Rank.default,
      });
    }
  }
  return defaults;
}

export function sourcesOf(
  command: Command,
  settings = plansOf(command),
): Sources {
  const progress = progressOf(command);
  const flags: Entries = new Map();
  const variables: Entries = new Map();
  for (const [key, value] of Object.entries(parsedValuesOf(command))) {
    const source = sourceOf(command, key);
    const isSetByHand =
      value !== undefined && source !== 'default' && source !== 'implied';
    if (source === 'env')
      variables.set(key, { value, source, rank: Rank.variable });
    else if (source === 'cli' || (isSetByHand && !settings.has(key)))
      flags.set(key, { value, source, rank: Rank.flag });
  }
  for (const key of progress.turnedOff) {
    const { value } = variables.get(key) ?? {};
    variables.set(key, {
      value,
      source: 'env',
      rank: Rank.variable,
      isOff: true,
    });
  }
  const defaults = (progress.defaults ??= validatorDefaultsOf(command));
  return { flags, variables, settings, defaults };
}

/** Stores each key's value. A failure is reported later, since the user may only be asking for help. */
export function storeValues(command: Command, sources: Sources): void {
  const progress = progressOf(command);
  try {
    progress.resolved = resolve(command.options, sources);
    for (const [key, { value, source, rank }] of progress.resolved) {
      const isStored = rank <= Rank.variable;
      const isEmptyDefault = rank === Rank.default && value === undefined;
      if (!isStored && !isEmptyDefault)
        command.setOptionValueWithSource(key, value, source);
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    progress.failure ??= error;
  }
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
  return values;
}

/** How strong the source of a key's value is. */
export function rankOf(command: Command, key: string): number {
  const source = sourceOf(command, key);
  const entry = progressOf(command).resolved.get(key);
  if (entry && entry.source === source) return entry.rank;
  const bySource: Record<string, number> = {
    env: Rank.variable,
    implied: Rank.implied,
    config: Rank.configured,
    default: Rank.default,
  };
  // A key without a source was set by hand, or made by `.validate()`.
  if (source === undefined)
    return parsedValuesOf(command)[key] === undefined
      ? Rank.default
      : Rank.flag;
  return bySource[source] ?? Rank.flag;
}

/** What the variables and the configuration have given the command and its ancestors, and `more`. */
export const secretsOf = (command: Command, more?: unknown): Secrets =>
  new Secrets([
    more,
    withAncestors(command)
      .map(progressOf)
      .map(({ options, sections }) => [
        options.map(({ envVar }) => envVar && process.env[envVar]),
        [...settingsIn(sections).values()].map(({ value }) => value),
      ]),
  ]);

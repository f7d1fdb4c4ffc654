// The order in which the sources of a value apply. Nothing else decides it.
import type { Option, OptionValueSource } from 'commander';
import { optionsOf, keyOf } from '../shared/commands.js';
import { conflictsOf, impliedBy } from '../shared/internals.js';

/** Where a value can come from. The lower the number, the stronger the source. */
export const enum Rank {
  flag,
  variable,
  implied,
  configured,
  impliedByConfigured,
  default,
}

export interface Entry {
  readonly value: unknown;
  /** What `getOptionValueSource` says. */
  source: OptionValueSource;
  rank: number;
  /**
   * A switch that was turned off, as by `DRY=false`, keeps weaker sources from its key, but
   * implies nothing and conflicts with nothing.
   */
  isOff?: boolean | undefined;
}

export type Entries = Map<string, Entry>;

/** What a configured value means for its option, before any parser has run. */
export interface Reading {
  /** True if it means that the option is not given, as `force: false` does. */
  isOff: boolean;
  /** Runs the parser, once for each word. If the option is off, it may give `undefined`. */
  read(): unknown;
}

export interface Sources {
  /** What flags have given, and what the program has set by hand. */
  flags: Entries;
  variables: Entries;
  /** For each configured key, a function that reads its value. */
  settings: Map<string, () => Reading>;
  defaults: Entries;
}

/** Gives each key its value and its source. It throws if a configured value is refused. */
export function resolve(options: readonly Option[], sources: Sources): Entries {
  const resolved: Entries = new Map();
  const add = (entries: Iterable<[string, Entry]>): void => {
    for (const [key, entry] of entries)
      if (!resolved.has(key)) resolved.set(key, entry);
  };

  add(sources.flags);
  add(sources.variables);
  add(implications(options, resolved, Rank.implied));

  // A configured value that conflicts with a flag or a variable is dropped, so that a
  // file cannot make a flag fail.
  const overruled = keysInConflictWith(options, resolved);
  const configured: Entries = new Map();
  for (const [key, plan] of sources.settings) {
    if (resolved.has(key)) continue;
    if (overruled.has(key) && !turnsOff(plan)) continue;
    const { isOff, read } = plan();
    configured.set(key, {
      value: read(),
      source: 'config',
      rank: Rank.configured,
      isOff,
    });
  }
  add(configured);
  add(
    [...implications(options, configured, Rank.impliedByConfigured)].filter(
      ([key]) => !overruled.has(key),
    ),
  );

  // A switch that is off, and cannot store `false`, falls back to its default.
  for (const [key, { isOff, value }] of resolved)
    if (isOff && value === undefined) resolved.delete(key);
  add(sources.defaults);
  return resolved;
}

/**
 * Whether a configured value turns its switch off. It is false for an invalid value, which a flag may yet discard.
 */
export function turnsOff(plan: () => Reading): boolean {
  try {
    return plan().isOff;
  } catch {
    return false;
  }
}

const isOn = (entry: Entry | undefined): entry is Entry =>
  entry !== undefined && !entry.isOff;

/** Of `--x` and `--no-x`, the one that stores `value`. */
export function optionThatStores(
  sharing: Option[],
  value: unknown,
): Option | undefined {
  const negation = sharing.findLast(({ negate }) => negate);
  const positive = sharing.find(({ negate }) => !negate);
  const negated =
    negation?.presetArg === undefined ? false : negation.presetArg;
  return negation && value === negated ? negation : (positive ?? negation);
}

/** As in Commander, the last option to imply a key wins, and an implied value implies nothing. */
function implications(
  options: readonly Option[],
  given: Entries,
  rank: number,
): Entries {
  const implied: Entries = new Map();
  for (const option of given.size > 0 ? options : []) {
    const values = impliedBy(option);
    if (values.length === 0) continue;
    const key = keyOf(option);
    const entry = given.get(key);
    if (!isOn(entry)) continue;
    const giver = optionThatStores(optionsOf({ options }, key), entry.value);
    if (giver?.negate !== option.negate) continue;
    for (const [other, value] of values)
      implied.set(other, { value, source: 'implied', rank });
  }
  return implied;
}

function keysInConflictWith(
  options: readonly Option[],
  given: Entries,
): Set<string> {
  const keys = new Set<string>();
  for (const option of options) {
    for (const other of conflictsOf(option)) {
      const key = keyOf(option);
      if (isOn(given.get(key))) keys.add(other);
      if (isOn(given.get(other))) keys.add(key);
    }
  }
  return keys;
}

// The one object that `actionMerged` passes.
import type { Command } from 'commander';
import { storingOptionsOf, withAncestors, keyOf } from '../shared/commands.js';
import { camelCase } from '../text/names.js';
import { rankOf } from './parse/values.js';

const argumentKeys = (command: Command): string[] =>
  command.registeredArguments.map((argument) => camelCase(argument.name()));

function optionKeys(command: Command | null): string[] {
  if (!command) return [];
  const declared = storingOptionsOf(command).map(keyOf);
  return [
    ...declared,
    ...Object.keys(command.opts()),
    ...optionKeys(command.parent),
  ];
}

export function refuseSharedNames(command: Command): void {
  const options = new Set(optionKeys(command));
  const seen = new Set<string>();
  for (const key of argumentKeys(command)) {
    if (options.has(key) || seen.has(key)) {
      const owners = seen.has(key)
        ? 'two arguments'
        : 'both an argument and an option';
      throw new Error(
        `"${key}" names ${owners}: rename one, or use action() instead of actionMerged()`,
      );
    }
    seen.add(key);
  }
}

/**
 * The options of a command and its ancestors. Where two have one key, the stronger source wins.
 * In a tie the ancestor does, as in Commander.
 */
function strongestOptions(command: Command): Record<string, unknown> {
  const strongest = new Map<string, { value: unknown; rank: number }>();
  for (const each of withAncestors(command)) {
    for (const [key, value] of Object.entries(each.opts())) {
      const rank = value === undefined ? Infinity : rankOf(each, key);
      if (rank <= (strongest.get(key)?.rank ?? Infinity))
        strongest.set(key, { value, rank });
    }
  }
  return Object.fromEntries(
    [...strongest].map(([key, { value }]) => [key, value]),
  );
}

export function mergeParameters(command: Command): Record<string, unknown> {
  // Checked again, since options or a parent may have been added after `actionMerged`.
  refuseSharedNames(command);
  const values = argumentKeys(command).map((key, index): [string, unknown] => [
    key,
    command.processedArgs[index],
  ]);
  return { ...Object.fromEntries(values), ...strongestOptions(command) };
}

// The one object that `actionMerged` passes.
import type { Command } from 'commander';
import { storingOptionsOf } from '../shared/internals.js';
import { camelCase } from '../text/names.js';

const argumentKeys = (command: Command): string[] =>
  command.registeredArguments.map((argument) => camelCase(argument.name()));

function optionKeys(command: Command | null): string[] {
  if (!command) return [];
  const declared = storingOptionsOf(command).map((option) =>
    option.attributeName(),
  );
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

export function mergeParameters(command: Command): Record<string, unknown> {
  // Declarations and parents may have been added since `actionMerged`.
  refuseSharedNames(command);
  const values = argumentKeys(command).map((key, index): [string, unknown] => [
    key,
    command.processedArgs[index],
  ]);
  return { ...Object.fromEntries(values), ...command.optsWithGlobals() };
}

// Stores the configured values that no flag and no variable has given.
import type { Command } from 'commander';
import { isSwitch, optionsOf } from '../../shared/internals.js';
import { oneLine } from '../../text/printable.js';
import { unset } from '../rules/environment.js';
import { configuredValue } from './configured-value.js';
import type { Section } from './sections.js';

/** Of several sections, the last wins. */
export function applySections(command: Command, sections: Section[]): void {
  const settings = new Map(
    sections.flatMap((section) => [...section.settings]),
  );
  for (const [key, { path, value }] of settings) {
    const options = optionsOf(command, key);
    const source = command.getOptionValueSource(key);
    if (options.length === 0 || source === 'cli' || source === 'env') continue;
    let output: unknown;
    try {
      output = configuredValue(options, value, command.getOptionValue(key));
    } catch (error) {
      throw new Error(
        `configuration key '${path}' is invalid. ${oneLine(error)}`,
        { cause: error },
      );
    }
    if (output !== unset)
      command.setOptionValueWithSource(key, output, 'config');
  }
}

function isTurnedOff(command: Command, key: string): boolean {
  const source = command.getOptionValueSource(key);
  const value: unknown = command.getOptionValue(key);
  return (
    (source === 'env' || source === 'config') &&
    optionsOf(command, key).every(
      (option) =>
        isSwitch(option) &&
        (option.negate ? value === true : value === false || value === 0),
    )
  );
}

/**
 * Runs one of Commander's checks without the switches that `DRY=false` or `dry: false`
 * has turned off. It would take them as given, and apply their conflicts and implications.
 */
export function withoutSwitchesOff(command: Command, check: () => void): void {
  const all = command.options;
  const on = all.filter(
    (option) => !isTurnedOff(command, option.attributeName()),
  );
  if (on.length === all.length) return check();
  try {
    Object.assign(command, { options: on });
    check();
  } finally {
    Object.assign(command, { options: all });
  }
}

// A schema's default is made when it is needed, and anew for each parse.
import type { Command, Option, OptionValues } from 'commander';
import { oneLine } from '../../text/printable.js';
import { nameOf, ruleOf, type Target } from './rule.js';

/** The default that the target's rule declares, unless the target has one of its own. */
export function ruleDefaultOf(target: Target): unknown {
  const make = target.defaultValue === undefined && ruleOf(target)?.makeDefault;
  if (!make) return undefined;
  let value: unknown;
  try {
    value = make();
  } catch (error) {
    throw new Error(
      `the default of '${nameOf(target)}' failed. ${oneLine(error)}`,
      { cause: error },
    );
  }
  return target.variadic && value !== undefined ? [value] : value;
}

/** Keys with a default come in the order of their declarations, as in Commander. */
export function keepPlaceForDefault(
  option: Option,
  values: OptionValues,
): void {
  if (ruleOf(option)?.makeDefault) {
    const key = option.attributeName();
    if (!(key in values)) values[key] = undefined;
  }
}

export function applyOptionDefaults(command: Command): void {
  // As in Commander, the last default of a key wins.
  const settled = new Set<string>();
  for (const option of [...command.options].reverse()) {
    if (option.defaultValue === undefined && !ruleOf(option)?.makeDefault)
      continue;
    const key = option.attributeName();
    const isAbsent =
      command.getOptionValue(key) === undefined
        ? command.getOptionValueSource(key) === undefined
        : command.getOptionValueSource(key) === 'default';
    const value =
      isAbsent && !settled.has(key) ? ruleDefaultOf(option) : undefined;
    if (value !== undefined)
      command.setOptionValueWithSource(key, value, 'default');
    settled.add(key);
  }
}

export function applyArgumentDefaults(command: Command): void {
  command.registeredArguments.forEach((argument, index) => {
    const value =
      index < command.args.length ? undefined : ruleDefaultOf(argument);
    if (value !== undefined) command.processedArgs[index] = value;
  });
}

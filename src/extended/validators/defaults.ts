// A schema's default is made when it is needed, and anew for each parse.
import type { Command, Option, OptionValues } from 'commander';
import { keyOf } from '../../shared/commands.js';
import { oneLine } from '../../text/printable.js';
import { Failure } from '../errors/failure.js';
import { nameOf, validatorOf, type Target } from './validator.js';

/** The default that the target's validator declares, unless the target has one of its own. */
export function validatorDefaultOf(target: Target): unknown {
  const make =
    target.defaultValue === undefined && validatorOf(target)?.makeDefault;
  if (!make) return undefined;
  let value: unknown;
  try {
    value = make();
  } catch (error) {
    throw new Failure(
      `the default of '${nameOf(target)}' failed. ${oneLine(error)}`,
      'commander.invalidDefault',
    );
  }
  return target.variadic && value !== undefined ? [value] : value;
}

/**
 * Reserves the key's place in the options object, so that keys with defaults come in the order
 * of their declarations, as in Commander.
 */
export function keepPlaceForDefault(
  option: Option,
  values: OptionValues,
): void {
  if (validatorOf(option)?.makeDefault) {
    const key = keyOf(option);
    if (!(key in values)) values[key] = undefined;
  }
}

export function applyArgumentDefaults(command: Command): void {
  command.registeredArguments.forEach((argument, index) => {
    try {
      const value =
        index < command.args.length ? undefined : validatorDefaultOf(argument);
      if (value !== undefined) command.processedArgs[index] = value;
    } catch (error) {
      const { message, code } = error as Failure;
      command.error(`error: ${message}`, { code });
    }
  });
}

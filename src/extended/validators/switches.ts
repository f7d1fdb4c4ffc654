// A variable or a configured value can say what no single flag can: that a switch is off, or given
// three times.
import type { Option } from 'commander';
import { parseAny, parseWith } from '../../schema/run.js';
import { bool } from '../../values/choices.js';
import { parseSwitch, type Validator } from './validator.js';

/** Whether `input` says that the switch is not given, as `false`, `off` and `0` do. */
export function saysOff(input: unknown): boolean {
  const given = bool.safeParse(input);
  return given.success && !given.data;
}

function outputFor(
  option: Option,
  validator: Validator,
  input: unknown,
  previous: unknown,
): unknown {
  const { schema, accumulate } = validator;
  const given = bool.safeParse(input);
  if (accumulate) {
    if (!given.success || /^\s*\d/.test(String(input)))
      return accumulate(input, previous);
    return given.data
      ? accumulate(option.presetArg, previous)
      : (previous ?? parseWith(schema, 0));
  }
  if (!given.success) return parseAny(schema, input, String(input).trim());
  if (option.presetArg !== undefined)
    return given.data
      ? option.parseArg?.(option.presetArg as string, previous)
      : undefined;
  try {
    return parseSwitch(validator, given.data !== option.negate);
  } catch {
    return parseWith(schema, String(input).trim());
  }
}

/**
 * What a switch with a validator stores for `input`, which says whether it is given, or how often.
 * It is `undefined` if the switch is off and has no value for that.
 */
export const readSwitch = (
  option: Option,
  validator: Validator,
  input: unknown,
  previous: unknown,
): unknown =>
  // As in Commander, if the parser returns nothing, the flag stores its usual `true` or `false`.
  outputFor(option, validator, input, previous) ??
  (saysOff(input) ? undefined : !option.negate);

// Reads an option's value from its environment variable.
import type { Option } from 'commander';
import { parseAny, parseWith } from '../../schema/run.js';
import { isSwitch } from '../../shared/internals.js';
import { bool } from '../../values/choices.js';
import { parseSwitch, ruleOf, type Rule } from './rule.js';

/** In place of a value: the option stays as it is. */
export const unset = Symbol('unset');

/** What a switch stores for `input`, which says whether it is given, or how often. */
export function readSwitch(
  option: Option,
  rule: Rule,
  input: unknown,
  previous: unknown,
): unknown {
  const { schema, accumulate } = rule;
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
    return given.data ? parseWith(schema, option.presetArg) : unset;
  try {
    return parseSwitch(rule, given.data !== option.negate);
  } catch {
    return parseWith(schema, String(input).trim());
  }
}

/** `text` is what Commander would pass to the parser, which for a switch is nothing. */
export function readVariable(
  option: Option,
  text: string,
  previous: unknown,
): unknown {
  const rule = ruleOf(option);
  if (!rule) return option.parseArg?.(text, previous);
  const value = process.env[option.envVar ?? ''] ?? '';
  try {
    return isSwitch(option)
      ? readSwitch(option, rule, value, previous)
      : option.parseArg?.(text, previous);
  } catch (error) {
    // `PORT=` is how a script or an env file leaves a setting out.
    if (value.trim() === '') return unset;
    throw error;
  }
}

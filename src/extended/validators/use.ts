// One use of an option, as Commander handles it on the command line.
import type { Option } from 'commander';
import { EmptyOutput } from './validator.js';

/** What the option stores for `word`, or for the bare flag if that is `undefined`. */
export function valueAfterUse(
  option: Option,
  word: unknown,
  previous: unknown,
): unknown {
  const input = word ?? option.presetArg;
  const bare = option.negate
    ? false
    : option.required && !option.optional
      ? ''
      : true;
  // A switch's parser runs without a word, and an optional value's does not.
  if (input === null || (input === undefined && option.optional)) return bare;
  if (option.parseArg) {
    const output: unknown = option.parseArg(input as string, previous);
    return output instanceof EmptyOutput ? output.value : (output ?? bare);
  }
  if (!option.variadic) return input ?? bare;
  if (previous === option.defaultValue || !Array.isArray(previous))
    return [input];
  previous.push(input);
  return previous;
}

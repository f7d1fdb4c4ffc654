// One use of an option, as Commander handles it on the command line.
import type { Option } from 'commander';
import { isObject, isArray } from '../../shared/is-object.js';
import { isSwitch } from '../../shared/commands.js';
import { wordFor } from '../../values/value-type.js';
import { isAlike } from './kinds.js';
import { readSwitch } from './switches.js';
import { EmptyOutput, validatorOf } from './validator.js';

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
  if (previous === option.defaultValue || !isArray(previous)) return [input];
  previous.push(input);
  return previous;
}

/**
 * Whether the option can have this value. It is written as words, and those must parse to the
 * same value.
 */
export function couldStore(option: Option, value: unknown): boolean {
  if (isAlike(value, option.defaultValue)) return true;
  const validator = validatorOf(option);
  const word = (item: unknown): unknown =>
    wordFor(validator?.schema, item) ??
    (isObject(item) && validator ? item : String(item));
  const afterUses = (words: unknown[]): unknown =>
    words.reduce(
      (previous, each) => valueAfterUse(option, each, previous),
      undefined,
    );
  const ways = isSwitch(option)
    ? [
        () =>
          validator
            ? readSwitch(option, validator, value, undefined)
            : afterUses([undefined]),
      ]
    : [
        () => afterUses([word(value)]),
        () => isArray(value) && afterUses(value.map(word)),
        () => option.optional && afterUses([undefined]),
      ];
  const collects = option.variadic
    ? !option.parseArg || !!validator
    : !!validator?.accumulate && 'item' in validator.schema;
  if (collects && isArray(value) && value.length === 0) return true;
  return ways.some((way) => {
    try {
      const stored = way();
      return (
        (stored !== false || isSwitch(option) || !!validator) &&
        isAlike(stored, value)
      );
    } catch {
      return false;
    }
  });
}

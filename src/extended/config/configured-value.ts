// Turns a configured value into what the same option would store from a command line.
import { isDeepStrictEqual } from 'node:util';
import type { Option } from 'commander';
import { parseAny, parseWith, runNow } from '../../schema/run.js';
import { isSwitch } from '../../shared/internals.js';
import { bool } from '../../values/choices.js';
import { uint } from '../../values/numbers.js';
import { readSwitch, unset } from '../rules/environment.js';
import {
  EmptyOutput,
  hasOwnRule,
  refuseOtherChoice,
  ruleOf,
  type Rule,
} from '../rules/rule.js';

const isObject = (value: unknown): value is object => Object(value) === value;

function refuse(cause: string): never {
  throw new Error(cause);
}

/** What Commander does when it meets the flag, with `text` if it has a value. */
function give(
  option: Option,
  text: string | undefined,
  previous: unknown,
): unknown {
  const input = (text ?? option.presetArg) as string | undefined;
  const bare = option.negate ? false : option.required ? '' : true;
  if (input === undefined && option.optional) return bare;
  if (option.parseArg) {
    const output: unknown = option.parseArg(input as string, previous);
    return output instanceof EmptyOutput ? output.value : (output ?? bare);
  }
  return input ?? bare;
}

/** The output, if the schema takes the value and does not coerce it to another kind. */
function outputOfSameKind(
  { schema }: Rule,
  input: unknown,
): [unknown] | undefined {
  const result = runNow(schema, input);
  if (result === 'asynchronous' || result.issues) return undefined;
  const { value } = result;
  const isSameKind = isObject(input)
    ? isObject(value)
    : input === null
      ? value === null
      : typeof value === typeof input;
  return isSameKind ? [value] : undefined;
}

function readItem(rule: Rule, value: unknown): unknown {
  refuseOtherChoice(rule, value);
  if (typeof value === 'string') return parseWith(rule.schema, value);
  if (typeof value === 'number')
    return parseAny(rule.schema, String(value), value);
  const [output] = outputOfSameKind(rule, value) ?? [unset];
  if (output !== unset) return output;
  if (value === null) refuse('It has no value.');
  if (!isObject(value)) return parseWith(rule.schema, String(value));
  parseWith(rule.schema, value);
  return refuse('Expected one value, not a list or an object.');
}

const textOf = (value: unknown): string =>
  value === null || value === undefined
    ? refuse('It has no value.')
    : isObject(value)
      ? refuse('Expected text, not a list or an object.')
      : String(value);

function readWithParser(
  option: Option,
  value: unknown,
  start: unknown,
): unknown {
  if (!Array.isArray(value)) return give(option, textOf(value), start);
  const fold = (words: string[]): unknown =>
    words.reduce((previous, word) => give(option, word, previous), start);
  const words = Array.from(value, textOf);
  if (words.length === 0) return start === undefined ? unset : start;
  const result = fold(words);
  // A parser that ignores `previous` would keep the last item, and lose the rest.
  const losesItems =
    new Set(words).size > 1 && isDeepStrictEqual(result, fold(words.slice(-1)));
  return losesItems && !option.variadic
    ? refuse('Expected one value, not a list.')
    : result;
}

function readValue(option: Option, value: unknown, previous: unknown): unknown {
  const rule = ruleOf(option);
  const items: unknown[] = Array.isArray(value) ? Array.from(value) : [value];
  if (rule?.accumulate) {
    const { accumulate } = rule;
    if (items.length === 0)
      return previous ?? ('item' in rule.schema ? [] : unset);
    return items.reduce((sofar, item) => {
      refuseOtherChoice(rule, item);
      return accumulate(isObject(item) ? item : textOf(item), sofar);
    }, previous);
  }
  if (rule && hasOwnRule(option))
    return option.variadic
      ? items.map((item) => readItem(rule, item))
      : readItem(rule, value);
  if (rule && isObject(value)) return readItem(rule, value);
  const hasOwnParser = option.parseArg && !option.argChoices;
  if (hasOwnParser) return readWithParser(option, value, previous);
  if (!option.variadic) return give(option, textOf(value), previous);
  return items.flatMap((item) => give(option, textOf(item), undefined));
}

/** A switch stores only `true`, unless a negation or its default says otherwise. */
function turnOff(option: Option, previous: unknown): unknown {
  if (previous === true && !option.negate)
    refuse(
      `'${option.flags}' is on by default, and has no negation to turn it off.`,
    );
  return previous === undefined ? unset : previous;
}

function readSwitchValue(
  option: Option,
  value: unknown,
  previous: unknown,
): unknown {
  const rule = ruleOf(option);
  if (value === null || isObject(value)) refuse('Expected true or false.');
  const isOn = bool.safeParse(value);
  // The key names the value, so `color: false` is what `--no-color` says.
  const isGiven = isOn.success && isOn.data !== option.negate;
  if (rule) {
    const input = option.negate && isOn.success ? isGiven : value;
    // As in Commander, an empty output leaves what the bare flag stores.
    return readSwitch(option, rule, input, previous) ?? !option.negate;
  }
  if (!isOn.success && option.parseArg) {
    const times = Array.from({ length: Math.min(uint.parse(value), 1000) });
    return times.reduce((sofar) => give(option, undefined, sofar), previous);
  }
  bool.parse(value);
  return isGiven
    ? give(option, undefined, previous)
    : turnOff(option, previous);
}

/** The value for the key that `options` share, or `unset`. It throws the reason to refuse it. */
export function configuredValue(
  options: Option[],
  value: unknown,
  previous: unknown,
): unknown {
  const negation = options.find((option) => option.negate && isSwitch(option));
  const option = options.find((each) => !each.negate) ?? (options[0] as Option);
  const saysOff = isSwitch(option)
    ? bool.safeParse(value)
    : { success: true, data: value };
  if (negation && saysOff.success && saysOff.data === false)
    return readSwitchValue(negation, false, previous);
  if (isSwitch(option)) return readSwitchValue(option, value, previous);
  if (option.optional && !option.required && typeof value === 'boolean') {
    const rule = ruleOf(option);
    if (value) return give(option, undefined, previous);
    const [off] =
      (rule && !option.variadic && outputOfSameKind(rule, false)) || [];
    return (
      off ??
      (previous === undefined || previous === false
        ? unset
        : refuse(
            `'${option.flags}' has a default, and no negation to turn it off.`,
          ))
    );
  }
  return readValue(option, value, previous);
}

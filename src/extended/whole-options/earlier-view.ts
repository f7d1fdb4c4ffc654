// In `.action(run).validate(schema)`, the type of `run` has the options as they were declared. So
// `run` gets only those of the schema's changes that keep these types: trimmed text, but no text
// turned into a number.
import type { Command, Option, OptionValues } from 'commander';
import { isValueType } from '../../schema/run.js';
import { isSwitch, optionsOf } from '../../shared/commands.js';
import { wordFor } from '../../values/value-type.js';
import { toJson } from '../errors/show.js';
import { validatorOf } from '../validators/validator.js';
import { readSwitch } from '../validators/switches.js';
import { valueAfterUse } from '../validators/use.js';

const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value);

/** Whether two values are equal, though one may be a copy that a schema has made. */
function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (Object(one) !== one || kindOf(one) !== kindOf(other)) return false;
  try {
    return toJson(one) === toJson(other);
  } catch {
    return false;
  }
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
    (Object(item) === item && validator ? item : String(item));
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
        () => Array.isArray(value) && afterUses(value.map(word)),
        () => option.optional && afterUses([undefined]),
      ];
  const isEmptyList = Array.isArray(value) && value.length === 0;
  if (isEmptyList)
    return option.variadic
      ? !option.parseArg || !!validator
      : !!validator?.accumulate && 'item' in validator.schema;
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

/** Whether two values seem to have one type. */
export function isSameKind(one: unknown, other: unknown): boolean {
  if (kindOf(one) !== kindOf(other)) return false;
  if (Array.isArray(one) && Array.isArray(other))
    return one.every((item) => other.some((each) => isSameKind(item, each)));
  if (kindOf(one) !== kindOf({})) return true;
  return (
    Object.getPrototypeOf(one) === Object.getPrototypeOf(other) &&
    Object.entries(other as object).every(([key, each]) =>
      isSameKind(Reflect.get(one as object, key), each),
    )
  );
}

function fitsType(option: Option, value: unknown, parsed: unknown): boolean {
  const validator = validatorOf(option);
  const { parseArg, argChoices } = option;
  // The user's parser may have effects, such as reading a file, so it is not run on trial. Only
  // its earlier output shows its type. If there is none, the schema's default is trusted.
  if (parseArg && !validator && !argChoices)
    return parsed === undefined || isSameKind(value, parsed);
  const mayTransform =
    validator && !isValueType(validator.schema) && !argChoices;
  return (
    (mayTransform && isSameKind(value, parsed)) || couldStore(option, value)
  );
}

export function earlierView(
  command: Command,
  parsed: OptionValues,
  output: OptionValues,
): OptionValues {
  const view = { ...parsed };
  for (const [key, value] of Object.entries(output)) {
    const sharing = optionsOf(command, key);
    if (
      sharing.length === 0 ||
      isAlike(value, parsed[key]) ||
      (value !== undefined &&
        sharing.some((option) => fitsType(option, value, parsed[key])))
    )
      view[key] = value;
  }
  return view;
}

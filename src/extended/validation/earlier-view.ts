// In `.action(run).validate(schema)`, the types tell `run` of the options as they were
// declared. So it gets of the schema's output only what those declarations could give.
import type { Command, Option, OptionValues } from 'commander';
import { isValueType } from '../../schema/run.js';
import { isSwitch, optionsOf } from '../../shared/commands.js';
import { wordFor } from '../../values/value-type.js';
import { toJson } from '../errors/show.js';
import { ruleOf } from '../rules/rule.js';
import { readSwitch } from '../rules/switches.js';
import { valueAfterUse } from '../rules/use.js';

const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value);

/** Equal as values, which a copy that a schema has made is too. */
function isAlike(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (Object(one) !== one || kindOf(one) !== kindOf(other)) return false;
  try {
    return toJson(one) === toJson(other);
  } catch {
    return false;
  }
}

/** Gives the option the words for `value`, and sees whether that is what it stores. */
export function couldStore(option: Option, value: unknown): boolean {
  if (isAlike(value, option.defaultValue)) return true;
  const rule = ruleOf(option);
  const word = (item: unknown): unknown =>
    wordFor(rule?.schema, item) ??
    (Object(item) === item && rule ? item : String(item));
  const afterUses = (words: unknown[]): unknown =>
    words.reduce(
      (previous, each) => valueAfterUse(option, each, previous),
      undefined,
    );
  const ways = isSwitch(option)
    ? [
        () =>
          rule
            ? readSwitch(option, rule, value, undefined)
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
      ? !option.parseArg || !!rule
      : !!rule?.accumulate && 'item' in rule.schema;
  return ways.some((way) => {
    try {
      const stored = way();
      return (
        (stored !== false || isSwitch(option) || !!rule) &&
        isAlike(stored, value)
      );
    } catch {
      return false;
    }
  });
}

/** Of one type, as far as two values show. */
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
  const rule = ruleOf(option);
  const { parseArg, argChoices } = option;
  // The user's parser may read a file, so it runs only on what was given. Its output is
  // all that tells its type, and without one the schema's default is trusted.
  if (parseArg && !rule && !argChoices)
    return parsed === undefined || isSameKind(value, parsed);
  const mayTransform = rule && !isValueType(rule.schema) && !argChoices;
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

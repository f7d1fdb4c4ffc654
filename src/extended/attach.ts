// Gives an option or an argument its schema.
import type { Argument, Option } from 'commander';
import { parseWith } from '../schema/run.js';
import { isSchema, type Schema } from '../schema/standard.js';
import { oneOf } from '../values/choices.js';
import { choicesOf, defaultOf, isChoiceList } from './introspect.js';
import { spreadOverWords } from './arity.js';
import { toJson } from './to-json.js';

/** Carries an empty output past Commander, which would store `''` or `true`. */
export class EmptyOutput {
  constructor(readonly value: null | undefined) {}
}

type Target = Option | Argument;

const isOption = (target: Target): target is Option => 'flags' in target;
const isSwitch = (target: Target): target is Option =>
  isOption(target) && !target.required && !target.optional;

/** ArkType's `.default(value)` makes `[schema, '=', value]`. */
const isArkDefault = (rule: unknown): rule is [Schema, '=', unknown] =>
  Array.isArray(rule) && isSchema(rule[0]) && rule[1] === '=';

/** False for what Commander takes as a default or as a parser. */
export function isRuleFor(target: Target, rule: unknown): boolean {
  if (isSchema(rule)) return !('accumulates' in rule);
  return (
    isArkDefault(rule) ||
    (isChoiceList(rule) && !target.variadic && !isSwitch(target))
  );
}

function parserFor(
  target: Target,
  schema: Schema,
): (text: string, previous: unknown) => unknown {
  if (isSwitch(target)) {
    return (preset) => parseWith(schema, preset ?? !target.negate);
  }
  if (target.variadic) {
    return (text, previous) => {
      const items: unknown[] =
        Array.isArray(previous) && previous !== target.defaultValue
          ? previous
          : [];
      items.push(parseWith(schema, text));
      return items;
    };
  }
  if (!isOption(target)) return (text) => parseWith(schema, text);
  return (text) => {
    const output = parseWith(schema, text);
    return output ?? new EmptyOutput(output);
  };
}

/** Help prints a default as JSON, which shows these as `{}` or throws. */
function describe(value: unknown): string | undefined {
  if (typeof value === 'bigint' || value instanceof RegExp)
    return String(value);
  const items =
    value instanceof Set || value instanceof Map ? [...value] : value;
  return toJson(items);
}

function applyDefault(target: Target, fallback: unknown): void {
  const isAlwaysGiven = !isOption(target) && target.required;
  if (
    fallback === undefined ||
    target.defaultValue !== undefined ||
    isAlwaysGiven
  )
    return;
  const value = target.variadic ? [fallback] : fallback;
  target.default(value, describe(value));
}

function resolve(
  rule: unknown,
  usage: string,
): [schema: Schema, fallback: unknown] {
  if (isArkDefault(rule)) {
    const [schema, , input] = rule;
    return [
      schema,
      parseWith(schema, typeof input === 'function' ? input() : input),
    ];
  }
  if (isChoiceList(rule)) return [oneOf(rule), undefined];
  if (isSchema(rule)) return [rule, defaultOf(rule, usage)];
  throw new TypeError(
    `'${usage}' needs a value type, a Standard Schema or a list of choices`,
  );
}

/** Applies a value type, a Standard Schema or a list of choices. */
export function attach<Subject extends Target>(
  target: Subject,
  rule: unknown,
): Subject {
  if (isSchema(rule) && 'accumulates' in rule) {
    target.argParser(rule as unknown as (text: string) => unknown);
    return target;
  }
  const [schema, fallback] = resolve(
    rule,
    isOption(target) ? target.flags : target.name(),
  );
  applyDefault(target, fallback);
  const choices = choicesOf(schema);
  if (choices) target.choices(choices);
  // After `choices`, which sets a parser of its own.
  target.argParser(parserFor(target, schema));
  if (
    isOption(target) &&
    'arity' in schema &&
    typeof schema.arity === 'number'
  ) {
    spreadOverWords(target, schema.arity);
  }
  return target;
}

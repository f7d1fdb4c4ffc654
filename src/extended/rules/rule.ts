// Gives an option or an argument its rule: a value type, a schema or a list of choices.
import type { Argument, Option } from 'commander';
import {
  defaultHolderOf,
  isWorthTrying,
} from '../../schema/declared-default.js';
import { choicesOf, isChoiceList } from '../../schema/listed-choices.js';
import {
  isAsynchronous,
  parseAny,
  parseWith,
  runNow,
} from '../../schema/run.js';
import { isSchema, type Schema } from '../../schema/standard.js';
import { isSwitch, madeOfSchema } from '../../shared/commands.js';
import { refusal } from '../../text/refusal.js';
import { oneOf } from '../../values/choices.js';
import { wordFor } from '../../values/value-type.js';

export type Target = Option | Argument;
type Parser = (input: unknown, previous?: unknown) => unknown;

export interface Rule {
  schema: Schema;
  /** Set if the rule builds on the previous value, as `count` and `collect` do. */
  accumulate?: Parser | undefined;
  /** Makes the default that the schema declares. It runs the user's code. */
  makeDefault?: (() => unknown) | undefined;
  /** How many words one value takes, if more than one. */
  arity?: number | undefined;
  /** From `.choices()`, which holds beside the rule. */
  allowed?: string[] | undefined;
}

/** Carries an empty output past Commander, which would store `''` or `true`. */
export class EmptyOutput {
  constructor(readonly value: null | undefined) {}
}

const rules = new WeakMap<Target, Rule>();

export const isOption = (target: Target): target is Option => 'flags' in target;

export const nameOf = (target: Target): string =>
  isOption(target) ? target.flags : target.name();

/** ArkType's `.default(value)` makes `[schema, '=', value]`. */
const isArkDefault = (rule: unknown): rule is [Schema, '=', unknown] =>
  Array.isArray(rule) && isSchema(rule[0]) && rule[1] === '=';

/** False for what Commander takes as a default or as a parser. */
export const isRuleFor = (target: Target, given: unknown): boolean =>
  isSchema(given) ||
  isArkDefault(given) ||
  (isChoiceList(given) &&
    !target.variadic &&
    !(isOption(target) && isSwitch(target)));

const accumulatorIn = (schema: Schema): Parser | undefined =>
  'accumulates' in schema ? (schema as unknown as Parser) : undefined;

/** A value type that was passed to `argParser` counts too, though it stays a parser. */
export function ruleOf(target: Target): Rule | undefined {
  const parser: unknown = target.parseArg;
  if (rules.has(target) || !isSchema(parser)) return rules.get(target);
  const accumulate = accumulatorIn(parser);
  return {
    schema: parser,
    accumulate,
    arity: accumulate && (parser as Partial<Rule>).arity,
  };
}

export const hasOwnRule = (target: Target): boolean => rules.has(target);

/** A default that the schema refuses is the author's mistake, and is reported at once. */
function tryDefault(holder: Schema, usage: string): void {
  const result = runNow(holder, undefined);
  // What a function throws waits until the default is needed.
  const issue =
    result === 'asynchronous' || 'thrown' in result
      ? undefined
      : result.issues?.[0];
  if (issue)
    throw new Error(
      `The schema of '${usage}' refuses its own default: ${issue.message}`,
    );
}

function readRule(given: unknown, usage: string): Rule {
  if (isArkDefault(given)) {
    const [schema, , input] = given;
    return {
      schema,
      makeDefault: () =>
        parseWith(schema, typeof input === 'function' ? input() : input),
    };
  }
  if (isChoiceList(given)) return { schema: oneOf(given) };
  if (!isSchema(given))
    throw new TypeError(
      `'${usage}' needs a value type, a Standard Schema or a list of choices`,
    );
  if (isAsynchronous(given)) {
    throw new Error(
      `The schema of '${usage}' is asynchronous, but Commander parses each value synchronously: check it with .validate() and parseAsync()`,
    );
  }
  const holder = defaultHolderOf(given);
  if (holder && isWorthTrying(holder)) tryDefault(holder, usage);
  const makeDefault = holder && ((): unknown => parseWith(holder, undefined));
  const { arity } = given as Partial<Rule>;
  return {
    schema: given,
    accumulate: accumulatorIn(given),
    makeDefault,
    arity,
  };
}

export function refuseOtherChoice({ allowed }: Rule, input: unknown): void {
  if (allowed && !allowed.includes(String(input)))
    throw refusal(`Allowed choices are ${allowed.join(', ')}.`);
}

/** A schema may be written for the boolean, or for its text, as `z.stringbool()` is. */
export const parseSwitch = ({ schema }: Rule, on: boolean): unknown =>
  parseAny(schema, on, String(on), on);

function parserFor(target: Target, rule: Rule): Parser {
  const { schema, accumulate } = rule;
  // Only a preset is not text, as in `.preset(5000)` for a duration.
  const parse = (input: unknown): unknown =>
    parseWith(
      schema,
      typeof input === 'string' ? input : (wordFor(schema, input) ?? input),
    );
  if (isOption(target) && isSwitch(target)) {
    return (
      accumulate ??
      ((preset) =>
        preset === undefined
          ? parseSwitch(rule, !target.negate)
          : parse(preset))
    );
  }
  return (text, previous) => {
    refuseOtherChoice(rule, text);
    if (accumulate) return accumulate(text, previous);
    const output = parse(text);
    if (!target.variadic)
      return isOption(target) ? (output ?? new EmptyOutput(output)) : output;
    const items: unknown[] =
      Array.isArray(previous) && previous !== target.defaultValue
        ? previous
        : [];
    items.push(output);
    return items;
  };
}

/** Finding a schema's choices can be slow, and only help and completion ask for them. */
function listChoicesOnDemand(target: Target, schema: Schema): void {
  let known: [string[] | undefined] | undefined;
  Object.defineProperty(target, 'argChoices', {
    get: () => (known ??= [choicesOf(schema)])[0],
    set: (choices: string[] | undefined) => void (known = [choices]),
  });
}

/** Gives the rule to a target that belongs to one command alone. */
export function attach<Subject extends Target>(
  target: Subject,
  given: unknown,
): Subject {
  const rule = readRule(given, nameOf(target));
  // A subclass's `addOption` may give a second rule, and the first one's choices do not bind it.
  rule.allowed = rules.has(target)
    ? rules.get(target)?.allowed
    : target.argChoices;
  if (!rule.allowed) listChoicesOnDemand(target, rule.schema);
  rules.set(target, rule);
  const parser = parserFor(target, rule);
  if (parser !== rule.accumulate)
    Reflect.set(parser, madeOfSchema, { hasDefault: !!rule.makeDefault });
  target.argParser(parser);
  return target;
}

/** Makes `target` read its words as `model` does. */
export function readLike(target: Option, model: Option): void {
  const { parseArg, presetArg, defaultValue, argChoices } = model;
  Object.assign(target, { parseArg, presetArg, defaultValue, argChoices });
  const rule = rules.get(model);
  if (rule) rules.set(target, rule);
  else rules.delete(target);
}

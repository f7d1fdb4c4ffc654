// Gives an option or an argument its validator: a value type, a schema or a list of choices.
import type { Argument, Option } from 'commander';
import { isArray } from '../../shared/is-object.js';
import {
  defaultHolderOf,
  isWorthTrying,
} from '../../schema/declared-default.js';
import { choicesOf, isChoiceList } from '../../schema/listed-choices.js';
import {
  asynchronous,
  isAsynchronous,
  parseAny,
  parseWith,
  runNow,
} from '../../schema/run.js';
import { isSchema, type Schema } from '../../schema/standard.js';
import { versionNeededBy } from '../../schema/too-old.js';
import { isSwitch, madeOfSchema } from '../../shared/commands.js';
import { refusal } from '../../text/refusal.js';
import { oneOf } from '../../values/choices.js';
import { wordFor } from '../../values/value-type.js';

export type Target = Option | Argument;
type Parser = (input: unknown, previous?: unknown) => unknown;

export interface Validator {
  schema: Schema;
  /** Set if the validator builds on the previous value, as `count` and `collect` do. */
  accumulate?: Parser | undefined;
  /** Makes the default that the schema declares. It runs the user's code. */
  makeDefault?: (() => unknown) | undefined;
  /** How many words one value takes, if more than one. */
  arity?: number | undefined;
  /** The values from `.choices()`, which are checked as well as the validator. */
  allowed?: string[] | undefined;
}

/** Wraps a schema's `null` or `undefined`, which Commander would replace with `''` or `true`. */
export class EmptyOutput {
  constructor(readonly value: null | undefined) {}
}

const validators = new WeakMap<Target, Validator>();

export const isOption = (target: Target): target is Option => 'flags' in target;

export const nameOf = (target: Target): string =>
  isOption(target) ? target.flags : target.name();

/** ArkType's `.default(value)` makes `[schema, '=', value]`. */
const isArkDefault = (
  validator: unknown,
): validator is [Schema, '=', unknown] =>
  isArray(validator) && isSchema(validator[0]) && validator[1] === '=';

/** Whether a third parameter is a validator, and not what Commander takes as a default or a parser. */
export const isValidatorFor = (target: Target, given: unknown): boolean =>
  isSchema(given) ||
  !!versionNeededBy(given) ||
  isArkDefault(given) ||
  (isChoiceList(given) &&
    !target.variadic &&
    !(isOption(target) && isSwitch(target)));

const accumulatorIn = (schema: Schema): Parser | undefined =>
  'accumulates' in schema ? (schema as unknown as Parser) : undefined;

/** The target's validator. A value type that was passed to `argParser` counts as one too. */
export function validatorOf(target: Target): Validator | undefined {
  const parser: unknown = target.parseArg;
  if (validators.has(target) || !isSchema(parser))
    return validators.get(target);
  const accumulate = accumulatorIn(parser);
  return {
    schema: parser,
    accumulate,
    arity: accumulate && (parser as Partial<Validator>).arity,
  };
}

/** The choices that help lists. Those of `csvOf` are its items', and so are no `argChoices`. */
export function shownChoicesOf(target: Target): string[] | undefined {
  const { listOf } = Object(validatorOf(target)?.schema) as { listOf?: Schema };
  return target.argChoices ?? (listOf && choicesOf(listOf));
}

export const hasOwnValidator = (target: Target): boolean =>
  validators.has(target);

/** A default that the schema refuses is the author's mistake, and is reported at once. */
function tryDefault(holder: Schema, usage: string): void {
  const result = runNow(holder, undefined);
  // If a default's function throws, that is reported only when the default is needed.
  const issue =
    result === asynchronous || 'thrown' in result
      ? undefined
      : result.issues?.[0];
  if (issue)
    throw new Error(
      `The schema of '${usage}' refuses its own default: ${issue.message}`,
    );
}

function readValidator(given: unknown, usage: string): Validator {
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
      `'${usage}' needs ${versionNeededBy(given) ?? 'a value type, a Standard Schema or a list of choices'}`,
    );
  if (isAsynchronous(given)) {
    throw new Error(
      `The schema of '${usage}' is asynchronous, but Commander parses each value synchronously: check it with .validate() and parseAsync()`,
    );
  }
  const holder = defaultHolderOf(given);
  if (holder && isWorthTrying(holder)) tryDefault(holder, usage);
  const makeDefault = holder && ((): unknown => parseWith(holder, undefined));
  const { arity } = given as Partial<Validator>;
  return {
    schema: given,
    accumulate: accumulatorIn(given),
    makeDefault,
    arity,
  };
}

export function refuseOtherChoice(
  { allowed }: Validator,
  input: unknown,
): void {
  if (allowed && !allowed.includes(String(input)))
    throw refusal(`Allowed choices are ${allowed.join(', ')}.`);
}

/**
 * Tries the boolean and then its text, since `z.boolean()` takes one and `z.stringbool()` the
 * other.
 */
export const parseSwitch = ({ schema }: Validator, on: boolean): unknown =>
  parseAny(schema, on, String(on), on);

function parserFor(target: Target, validator: Validator): Parser {
  const { schema, accumulate } = validator;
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
          ? parseSwitch(validator, !target.negate)
          : parse(preset))
    );
  }
  return (text, previous) => {
    refuseOtherChoice(validator, text);
    if (accumulate) return accumulate(text, previous);
    const output = parse(text);
    if (!target.variadic)
      return isOption(target) ? (output ?? new EmptyOutput(output)) : output;
    const items: unknown[] =
      isArray(previous) && previous !== target.defaultValue ? previous : [];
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

/** Gives a target its validator. The target must be the command's own copy, as this changes it. */
export function attach<Subject extends Target>(
  target: Subject,
  given: unknown,
): Subject {
  const validator = readValidator(given, nameOf(target));
  // A subclass's `addOption` may replace an earlier validator, whose choices must then not count as the
  // user's `.choices()`.
  validator.allowed = validators.has(target)
    ? validators.get(target)?.allowed
    : target.argChoices;
  if (!validator.allowed) listChoicesOnDemand(target, validator.schema);
  validators.set(target, validator);
  const parser = parserFor(target, validator);
  if (parser !== validator.accumulate)
    Reflect.set(parser, madeOfSchema, { hasDefault: !!validator.makeDefault });
  target.argParser(parser);
  return target;
}

/** Gives `target` the parser, the preset, the default and the choices of `model`. */
export function readLike(target: Option, model: Option): void {
  const { parseArg, presetArg, defaultValue, argChoices } = model;
  Object.assign(target, { parseArg, presetArg, defaultValue, argChoices });
  const validator = validators.get(model);
  if (validator) validators.set(target, validator);
  else validators.delete(target);
}

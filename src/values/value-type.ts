import { InvalidArgumentError } from 'commander';
import { failure, parseWith } from '../schema/run.js';
import type { OutputOf, Schema, SchemaResult } from '../schema/standard.js';

export type SafeParseResult<Value> =
  { success: true; data: Value } | { success: false; error: Error };

/** A Standard Schema that is never asynchronous, and can be used alone. */
export interface Validator<Value> {
  /** Returns the value, or throws Commander's `InvalidArgumentError`. */
  parse(input: unknown): Value;
  /** Returns the value or the error, and never throws. */
  safeParse(input: unknown): SafeParseResult<Value>;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => SchemaResult<Value>;
    readonly types?: { readonly input: string; readonly output: Value };
  };
}

/** A Commander parser that is also a Standard Schema. */
export interface ValueType<Value> extends Validator<Value> {
  (text: string): Value;
}

export function validator<Value>(
  parse: (input: unknown) => Value,
): Validator<Value> {
  const safeParse = (input: unknown): SafeParseResult<Value> => {
    try {
      return { success: true, data: parse(input) };
    } catch (error) {
      return { success: false, error: error as Error };
    }
  };
  const validate = (input: unknown): SchemaResult<Value> => {
    const result = safeParse(input);
    return result.success ? { value: result.data } : failure(result.error);
  };
  return {
    parse,
    safeParse,
    '~standard': { version: 1, vendor: 'commander-exact', validate },
  };
}

function fromParse<Value>(parse: (input: unknown) => Value): ValueType<Value> {
  return Object.assign((text: string) => parse(text), validator(parse));
}

/** Ends the reading, with the cause as the end of "Expected …, but …". */
export type Refuse = (cause: string) => never;

export interface Reader<Value> {
  /** What the value must be, as in "an integer". */
  expected: string;
  /** Gets the text untrimmed, and even if it is empty. */
  verbatim?: true;
  read(text: string, refuse: Refuse): Value;
}

export function valueType<Value>({
  expected,
  verbatim,
  read,
}: Reader<Value>): ValueType<Value> {
  const refuse: Refuse = (cause) => {
    throw new InvalidArgumentError(`Expected ${expected}, but ${cause}.`);
  };
  const parse = (input: unknown): Value => {
    if (input === undefined || input === null) refuse('there is no value');
    // A preset, or a value that was parsed before, may be a number or a boolean.
    if (Object(input) === input) refuse('it is not text');
    if (verbatim) return read(String(input), refuse);
    return read(String(input).trim() || refuse('it is empty'), refuse);
  };
  return fromParse(parse);
}

/**
 * Turns any synchronous Standard Schema into a Commander parser.
 *
 * @example
 * import { Command } from 'commander-exact';
 * import { fromSchema } from 'commander-exact/values';
 * import * as z from 'zod';
 *
 * new Command().option('--id <uuid>', 'Record', fromSchema(z.uuid()));
 */
export function fromSchema<Source extends Schema>(
  schema: Source,
): ValueType<OutputOf<Source>> {
  return fromParse((input) => parseWith(schema, input) as OutputOf<Source>);
}

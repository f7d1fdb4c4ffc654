import { InvalidArgumentError } from 'commander';
import { failure, parseWith } from '../schema/run.js';
import type { OutputOf, Schema, SchemaResult } from '../schema/standard.js';
import { oneLine, printable } from '../text/printable.js';
import { refusal } from '../text/refusal.js';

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

/** The word that gives a value, if there is one. Help shows a default that way. */
export type Write = (value: unknown) => string | undefined;

export const wordFor = (
  schema: Schema | undefined,
  value: unknown,
): string | undefined =>
  (schema as { write?: Write } | undefined)?.write?.(value);

export function fromParse<Value>(
  parse: (input: unknown) => Value,
  write?: Write,
): ValueType<Value> {
  // Commander passes a preset as it is, so `.preset(5000)` comes here as a number.
  const parser = (text: string): Value =>
    parse(typeof text === 'string' ? text : (write?.(text) ?? text));
  return Object.assign(parser, validator(parse), write && { write });
}

/** Ends the reading, with the cause as the end of "Expected …, but …". */
export type Refuse = (cause: string) => never;

export interface Reader<Value> {
  /** What the value must be, as in "an integer". */
  expected: string;
  /** Gets the text untrimmed, and even if it is empty. */
  verbatim?: boolean;
  /** The inputs that help lists and a shell completes. */
  choices?: readonly (string | number)[];
  read(text: string, refuse: Refuse): Value;
  /** Takes an array or an object from a configuration; `undefined` leaves it refused. */
  adopt?(value: object, refuse: Refuse): Value | undefined;
}

/**
 * For the built-in types: a cause that quotes the value also gives a form that does not, for
 * when the value is secret.
 */
export type OwnRefuse = (cause: string, withoutValue?: string) => never;

interface OwnReader<Value> extends Reader<Value> {
  read(text: string, refuse: OwnRefuse): Value;
  write?: Write;
}

const isOneQuotation = (text: string): boolean =>
  /^(?:'[^']*'|"[^"]*"|‘[^’]*’|“[^”]*”)$/.test(text);

export const keptQuotes =
  'it has quotes around it, which the shell has kept: remove them';

/**
 * Quotes that a shell has left in: the Windows shell keeps single quotes, and every shell keeps
 * the curly ones of a word processor.
 */
export const isInStrayQuotes = (text: string): boolean =>
  /^(?:'.*'|‘.*’|[“„].*[”“])$/s.test(text);

export const isInQuotes = (text: string): boolean =>
  isInStrayQuotes(text) || /^".*"$/s.test(text);

/** A number beyond the safe integers has already been rounded by the JSON or YAML parser. */
export const hasLostDigits = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** A configured array as the words that a command line would have. */
export const wordsOf = (list: unknown[], refuse: Refuse): string[] =>
  Array.from(list, (item) => {
    if (item === null || item === undefined || Object(item) === item)
      refuse('an item is not text');
    if (hasLostDigits(item))
      refuse(
        'an item has more digits than a number can hold: put it in quotes',
      );
    return String(item);
  });

/** The words that give a list's items, if each has one. */
export function wordsFor(
  list: unknown,
  schemaAt: (index: number) => Schema | undefined,
): string[] | undefined {
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const words = list.map((item: unknown, index) => {
    if (item instanceof Date || item instanceof URL) return item.toJSON();
    return (
      wordFor(schemaAt(index), item) ??
      (Object(item) === item ? undefined : String(item))
    );
  });
  return words.every((word) => word !== undefined) ? words : undefined;
}

/**
 * Makes a value type: a Commander parser that is also a Standard Schema. `read` is
 * given the trimmed text, and returns the value or calls `refuse` with the cause.
 *
 * @example
 * import { valueType } from 'commander-exact/values';
 *
 * const colour = valueType({
 *   expected: 'a colour such as #ff8800',
 *   read: (text, refuse) =>
 *     /^#[\da-f]{6}$/i.test(text) ? text : refuse('it is not six hex digits'),
 * });
 */
export function valueType<Value>(reader: Reader<Value>): ValueType<Value> {
  return fromReader(reader, undefined, false);
}

/** A value type of this package. */
export const builtIn = <Value>(reader: OwnReader<Value>): ValueType<Value> =>
  fromReader(reader, reader.write, true);

function fromReader<Value>(
  reader: OwnReader<Value>,
  write: Write | undefined,
  isBuiltIn: boolean,
): ValueType<Value> {
  const { expected, verbatim, choices } = reader;
  const start = `Expected ${expected}, but `;
  const end = (cause: string): string => `${printable(cause)}.`;
  const refuse: OwnRefuse = (cause, withoutValue = cause) => {
    throw refusal(start + end(cause), {
      own: start + end(withoutValue),
      foreign: '',
    });
  };
  const refuseQuoting: Refuse = (cause) => {
    throw refusal(start + end(cause), { own: start, foreign: end(cause) });
  };
  const refuseForReader: OwnRefuse = isBuiltIn ? refuse : refuseQuoting;
  const read = (text: string): Value => {
    // Whatever else is wrong, the quotes are the first thing to fix.
    const blameQuotes: OwnRefuse = (...causes) =>
      isOneQuotation(text.trim())
        ? refuse(keptQuotes)
        : refuseForReader(...causes);
    try {
      return reader.read(text, blameQuotes);
    } catch (error) {
      if (error instanceof InvalidArgumentError) throw error;
      return refuseQuoting(`reading it failed: ${oneLine(error)}`);
    }
  };
  const type = fromParse((input): Value => {
    if (input === undefined || input === null) refuse('there is no value');
    // A preset, a configured value or one that was parsed before may not be text.
    if (Object(input) === input)
      return (
        reader.adopt?.(input as object, refuseForReader) ??
        refuse('it is not text')
      );
    return read(
      verbatim ? String(input) : String(input).trim() || refuse('it is empty'),
    );
  }, write);
  return choices ? Object.assign(type, { choices }) : type;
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

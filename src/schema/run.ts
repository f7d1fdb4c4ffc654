import { messageOf, refusal, wordingOf } from '../text/refusal.js';
import {
  pathOf,
  type Schema,
  type SchemaIssue,
  type SchemaResult,
} from './standard.js';

/** What `runNow` gives for a schema that answers with a promise. */
export const asynchronous = 'asynchronous';

export function failure(thrown: unknown): SchemaResult<never> {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return { issues: [{ message }] };
}

// Zod's standard `validate` runs an asynchronous check twice, and answers with a
// promise when a synchronous transform throws. Its own methods do neither.
interface Zod<Output> {
  safeParse(input: unknown): ZodResult<Output>;
  safeParseAsync(input: unknown): Promise<ZodResult<Output>>;
}

type ZodResult<Output> =
  | { success: true; data: Output }
  | { success: false; error: { issues: SchemaIssue[] } };

const isZod = <Output>(
  schema: Schema<unknown, Output>,
): schema is typeof schema & Zod<Output> =>
  schema['~standard'].vendor === 'zod' && 'safeParseAsync' in schema;

const fromZod = <Output>(result: ZodResult<Output>): SchemaResult<Output> =>
  result.success ? { value: result.data } : { issues: result.error.issues };

// Yup's standard `validate` always answers with a promise, whatever the schema is.
interface Yup<Output> {
  validateSync(input: unknown, options: { abortEarly: false }): Output;
}

interface YupError extends Error {
  path?: string;
  inner?: YupError[];
}

const isYup = <Output>(
  schema: Schema<unknown, Output>,
): schema is typeof schema & Yup<Output> =>
  schema['~standard'].vendor === 'yup' && 'validateSync' in schema;

function fromYup(error: YupError): SchemaResult<never> {
  const issues = (error.inner?.length ? error.inner : [error]).map(
    ({ message, path }) => ({
      message,
      path: path?.match(/[^.[\]"]+/g) ?? [],
    }),
  );
  return { issues };
}

export const isValueType = <Output>(
  schema: Schema<unknown, Output>,
): schema is typeof schema & { parse(input: unknown): Output } =>
  schema['~standard'].vendor === 'commander-exact' && 'parse' in schema;

/** Whether the schema can be seen, without running it, to answer with a promise. */
export const isAsynchronous = (schema: Schema): boolean =>
  !('_zod' in schema || isYup(schema)) &&
  (('async' in schema && schema.async === true) ||
    schema['~standard'].validate.constructor.name === 'AsyncFunction');

/** Validates without waiting. What a transform throws becomes an issue. */
export function runNow<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
): SchemaResult<Output> | typeof asynchronous {
  try {
    if (isZod(schema)) return fromZod(schema.safeParse(input));
    if (isYup(schema))
      return { value: schema.validateSync(input, { abortEarly: false }) };
    const result = schema['~standard'].validate(input);
    if (!('then' in result)) return result;
    // Nothing awaits this promise, and a rejection must not crash the process.
    result.then(undefined, failure);
    return asynchronous;
  } catch (thrown) {
    if (isYup(schema))
      return /a synchronous validate/.test(String(thrown))
        ? asynchronous
        : fromYup(thrown as YupError);
    return isZod(schema) && /synchronous parse/.test(String(thrown))
      ? asynchronous
      : Object.assign(failure(thrown), { thrown });
  }
}

export async function runAsync<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
): Promise<SchemaResult<Output>> {
  try {
    return isZod(schema)
      ? fromZod(await schema.safeParseAsync(input))
      : await schema['~standard'].validate(input);
  } catch (thrown) {
    return failure(thrown);
  }
}

/** The steps of an issue's path that are words. Any other may be a token that is used as a key. */
export const fieldNamesIn = (issue: SchemaIssue): string[] =>
  pathOf(issue).filter((step) => /^[a-z]+(?:[A-Z_-][a-z]+)*$/.test(step));

export function describeIssue(issue: SchemaIssue, skippedSteps = 0): string {
  const path = pathOf(issue).slice(skippedSteps).join('.');
  const message = issue.message.replaceAll('\n', ' ');
  return path ? `At ${path}: ${message}` : message;
}

/** The schema's output, or the error that Commander reports as bad input. */
export function parseWith<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
): Output {
  // A value type's own error says which of its words are safe to print.
  if (isValueType(schema)) return schema.parse(input);
  const result = runNow(schema, input);
  if (result === asynchronous) {
    throw refusal(
      'Its schema is asynchronous, but Commander parses each value synchronously: check it with .validate() and parseAsync().',
    );
  }
  if (result.issues) {
    const message = Array.from(result.issues, (issue) =>
      describeIssue(issue),
    ).join('; ');
    const names = Array.from(result.issues, fieldNamesIn).flat();
    const error = refusal(message, { own: '', foreign: message, names });
    throw 'thrown' in result
      ? Object.assign(error, { cause: result.thrown })
      : error;
  }
  return result.value;
}

/** The output for the first of the inputs that the schema takes, or the last one's error. */
export function parseAny<Output>(
  schema: Schema<unknown, Output>,
  ...inputs: unknown[]
): Output {
  for (const input of inputs.slice(0, -1)) {
    const result = runNow(schema, input);
    if (result !== asynchronous && !result.issues) return result.value;
  }
  return parseWith(schema, inputs.at(-1));
}

/** As `parseWith`, for a part of a value, which the error names. */
export function parseItem<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
  place: string,
): Output {
  try {
    return parseWith(schema, input);
  } catch (error) {
    const { own, ...rest } = wordingOf(error);
    const wording = { own: `${place}: ${own}`, ...rest };
    const { cause } = Object(error) as Error;
    throw Object.assign(
      refusal(`${place}: ${messageOf(error)}`, wording),
      cause ? { cause } : {},
    );
  }
}

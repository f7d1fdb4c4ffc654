import { InvalidArgumentError } from 'commander';
import { pathOf, type Schema, type SchemaIssue, type SchemaResult } from './standard.js';

export function failure(thrown: unknown): SchemaResult<never> {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return { issues: [{ message }] };
}

const isPending = <Result>(result: Result | Promise<Result>): result is Promise<Result> =>
  typeof (result as Partial<Promise<Result>>).then === 'function';

/** Validates. What a transform throws becomes an issue, so nothing throws or rejects. */
export function run<Output>(
  schema: Schema<unknown, Output>,
  input: unknown,
): SchemaResult<Output> | Promise<SchemaResult<Output>> {
  try {
    const result = schema['~standard'].validate(input);
    if (!isPending(result)) return result;
    const settled = Promise.resolve(result).catch(failure);
    return thrownByZod(schema, input) ?? settled;
  } catch (thrown) {
    return failure(thrown);
  }
}

/** Zod answers with a promise when a transform throws, even a synchronous one. */
function thrownByZod(schema: Schema, input: unknown): SchemaResult<never> | undefined {
  if (!('_zod' in schema) || !('safeParse' in schema)) return undefined;
  try {
    (schema.safeParse as (input: unknown) => unknown)(input);
    return undefined;
  } catch (thrown) {
    const isAsync = (thrown as object | undefined)?.constructor.name.includes('Async');
    return isAsync ? undefined : failure(thrown);
  }
}

export function describeIssue(issue: SchemaIssue, skippedSteps = 0): string {
  const path = pathOf(issue).slice(skippedSteps).join('.');
  const message = issue.message.replaceAll('\n', ' ');
  return path ? `At ${path}: ${message}` : message;
}

/** The schema's output, or the error that Commander reports as bad input. */
export function parseWith<Output>(schema: Schema<unknown, Output>, input: unknown): Output {
  const result = run(schema, input);
  if (result instanceof Promise) {
    throw new InvalidArgumentError(
      'Its schema is asynchronous, but Commander parses each value synchronously: check it with .validate() and parseAsync().',
    );
  }
  if (result.issues) {
    throw new InvalidArgumentError(Array.from(result.issues, (issue) => describeIssue(issue)).join('; '));
  }
  return result.value;
}

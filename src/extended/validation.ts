// Checks a command's whole options object.
import type { Command, Option, OptionValues } from 'commander';
import { describeIssue, runAsync, runNow } from '../schema/run.js';
import {
  pathOf,
  type Schema,
  type SchemaIssue,
  type SchemaResult,
} from '../schema/standard.js';
import { keysOf, optionsOf, withAncestors } from '../shared/internals.js';
import { printable } from '../text/printable.js';
import { withoutSecret } from './secrets.js';
import { toJson } from './show.js';

/** The options whose value came from their environment variable. */
const setByVariable = (command: Command): Option[] =>
  command.options.filter(
    (option) =>
      option.envVar &&
      command.getOptionValueSource(option.attributeName()) === 'env',
  );

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(' ');
  if (value instanceof Date) return value.toJSON();
  const isRecord =
    Object(value) === value &&
    Object.getPrototypeOf(value) === Object.prototype;
  return isRecord ? toJson(value) : String(value);
}

function describe(
  issue: SchemaIssue,
  command: Command,
  values: OptionValues,
): string {
  const [key] = pathOf(issue);
  const owners = optionsOf(command, key);
  const value: unknown = key === undefined ? undefined : values[key];
  const option =
    owners.find(({ negate }) => negate === (value === false)) ?? owners[0];
  // A rule across options may quote any of them.
  const secrets = withAncestors(command)
    .flatMap(setByVariable)
    .map(({ envVar = '' }) => process.env[envVar] ?? '');
  const reason = secrets.reduce(
    withoutSecret,
    describeIssue(issue, option ? 1 : 0),
  );
  return printable(
    option
      ? `error: option '${option.flags}' ${stateOf(option, value, command)}. ${reason}`
      : `error: ${reason}`,
  );
}

function stateOf(option: Option, value: unknown, command: Command): string {
  if (value === undefined) return 'is missing';
  const key = option.attributeName();
  const variable = setByVariable(command).find(
    (each) => each.attributeName() === key,
  )?.envVar;
  if (variable) return `value from env '${variable}' is invalid`;
  if (command.getOptionValueSource(key) === 'config')
    return 'value from the configuration is invalid';
  return typeof value === 'boolean' && !option.required
    ? 'is invalid'
    : `value '${show(value)}' is invalid`;
}

export type ParseMode = 'parse' | 'parseAsync';

/** One call of `.validate()`. */
export class Validation {
  readonly #earlierKeys: Set<string>;

  constructor(
    private readonly command: Command,
    private readonly schema: Schema,
  ) {
    this.#earlierKeys = new Set(keysOf(command));
  }

  /** Returns the output, or ends in Commander's error path. */
  check(mode: ParseMode | undefined): OptionValues | Promise<OptionValues> {
    const values = { ...this.command.opts() };
    const result =
      mode === 'parseAsync'
        ? 'asynchronous'
        : runNow(this.schema, { ...values });
    if (result !== 'asynchronous') return this.#accept(result, values);
    if (mode !== 'parse') {
      return runAsync(this.schema, { ...values }).then((settled) =>
        this.#accept(settled, values),
      );
    }
    return this.command.error(
      'error: the schema given to .validate() is asynchronous, so the program must call parseAsync() instead of parse()',
      { code: 'commander.asyncSchema' },
    );
  }

  #accept(result: SchemaResult<unknown>, values: OptionValues): OptionValues {
    if (result.issues) {
      const lines = Array.from(result.issues, (issue) =>
        describe(issue, this.command, values),
      );
      this.command.error(lines.join('\n'), {
        code: 'commander.invalidArgument',
      });
    }
    // The type has the options declared after `.validate()`, which a schema may strip.
    const later = keysOf(this.command)
      .filter((key) => !this.#earlierKeys.has(key) && key in values)
      .map((key): [string, unknown] => [key, values[key]]);
    const output = result.value as OptionValues;
    return later.length === 0
      ? output
      : { ...Object.fromEntries(later), ...output };
  }
}

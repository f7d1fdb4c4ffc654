// One line for each issue that `.validate()` has found.
import type { Command, Option, OptionValues } from 'commander';
import { describeIssue } from '../../schema/run.js';
import { pathOf, type SchemaIssue } from '../../schema/standard.js';
import { optionsOf, withAncestors } from '../../shared/commands.js';
import { printable } from '../../text/printable.js';
import { Secrets } from '../errors/secrets.js';
import { toJson } from '../errors/show.js';
import { commandWithOptions } from '../parse/progress.js';
import { parsedValuesOf, settingsOf, variablesOf } from '../parse/values.js';
import { optionThatStores } from '../resolve.js';

/**
 * Each of many issues may quote one long value, which would make the whole error quadratic in
 * size.
 */
const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

function show(value: unknown): string {
  if (Array.isArray(value)) return value.slice(0, 50).map(show).join(' ');
  if (value instanceof Date) return value.toJSON();
  const isRecord =
    Object(value) === value &&
    Object.getPrototypeOf(value) === Object.prototype;
  return isRecord ? toJson(value) : String(value);
}

const isSecret = (command: Command, key: string): boolean =>
  ['env', 'config'].includes(command.getOptionValueSource(key) ?? '');

/**
 * The secrets to hide. The schema of `.validate()` may quote any option, as it was given or as
 * it was parsed.
 */
function secretsOf(command: Command, values: OptionValues): Secrets {
  const secretValues = (owner: Command, all: OptionValues): unknown[] =>
    Object.keys(all)
      .filter((key) => isSecret(owner, key))
      .flatMap((key) => [all[key], settingsOf(owner).get(key)?.value]);
  return new Secrets([
    secretValues(command, values),
    withAncestors(command).map((each) => [
      variablesOf(each),
      secretValues(each, parsedValuesOf(each)),
    ]),
  ]);
}

/** A library's own check, such as `max(4)`, cannot quote another option, as a custom one can. */
function seesOnlyItsValue(issue: SchemaIssue): boolean {
  const { code, type } = issue as { code?: unknown; type?: unknown };
  return /^(?:too_|invalid_(?:type|value|enum|format|string)|m(?:in|ax)(?:$|_|Length))/.test(
    String(code ?? type),
  );
}

function stateOf(command: Command, option: Option, value: unknown): string {
  const key = option.attributeName();
  if (value === undefined) return 'is missing';
  if (command.getOptionValueSource(key) === 'config')
    return 'value from the configuration is invalid';
  if (isSecret(command, key)) {
    const { envVar } =
      optionsOf(commandWithOptions(command), key).find(
        (each) => each.envVar && each.envVar in process.env,
      ) ?? {};
    return `value from env '${envVar}' is invalid`;
  }
  return typeof value === 'boolean' && !option.required
    ? 'is invalid'
    : `value '${shorten(show(value), 200)}' is invalid`;
}

export function describeIssues(
  command: Command,
  issues: readonly SchemaIssue[],
  values: OptionValues,
): string {
  const secrets = secretsOf(command, values);
  const lines = Array.from(issues, (issue) => {
    const [key = '', index] = pathOf(issue);
    const value: unknown = values[key];
    const option = optionThatStores(
      optionsOf(commandWithOptions(command), key),
      value,
    );
    const text = shorten(describeIssue(issue, option ? 1 : 0), 1000);
    const isHarmless =
      option && !isSecret(command, key) && seesOnlyItsValue(issue);
    const reason = isHarmless ? text : secrets.hideIn(text, option?.argChoices);
    if (!option) return `error: ${reason}`;
    const item: unknown =
      Array.isArray(value) && index !== undefined
        ? value[Number(index)]
        : undefined;
    return `error: option '${option.flags}' ${stateOf(command, option, item ?? value)}. ${reason}`;
  });
  return lines.map(printable).join('\n');
}

// One line for each issue that `.validate()` has found.
import type { Command, Option, OptionValues } from 'commander';
import { isObject, isArray } from '../../shared/is-object.js';
import { describeIssue, fieldNamesIn } from '../../schema/run.js';
import { pathOf, type SchemaIssue } from '../../schema/standard.js';
import { optionsByKey, sourceOf } from '../../shared/commands.js';
import { printable } from '../../text/printable.js';
import { settingsIn } from '../config/sections.js';
import { Excerpts } from '../errors/excerpts.js';
import { toJson } from '../errors/show.js';
import { progressOf } from '../parse/progress.js';
import { secretsOf } from '../parse/values.js';
import { optionThatStores } from '../resolve.js';
import { shownChoicesOf } from '../validators/validator.js';

/**
 * Each of many issues may quote one long value, which would make the whole error quadratic in
 * size.
 */
const shorten = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text;

function show(value: unknown): string {
  if (isArray(value)) return value.slice(0, 50).map(show).join(' ');
  if (value instanceof Date) return value.toJSON();
  const isRecord =
    isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
  return isRecord ? toJson(value) : String(value);
}

/** Where each library keeps the issues of a union's alternatives. */
interface UnionIssue extends SchemaIssue {
  errors?: SchemaIssue[][];
  unionErrors?: { issues: SchemaIssue[] }[];
  issues?: SchemaIssue[];
}

const alternativesOf = ({
  errors,
  unionErrors,
  issues,
}: UnionIssue): SchemaIssue[][] =>
  [
    errors ??
      unionErrors?.map((each) => each.issues) ??
      issues?.map((each) => [each]),
  ]
    .flat()
    .filter(isArray);

function stateOf(
  option: Option,
  value: unknown,
  source: unknown,
  variable: string | undefined,
): string {
  if (value === undefined) return 'is missing';
  if (source === 'config') return 'value from the configuration is invalid';
  if (source === 'env') return `value from env '${variable}' is invalid`;
  return typeof value === 'boolean' && !option.required
    ? 'is invalid'
    : `value '${shorten(show(value), 200)}' is invalid`;
}

export function describeIssues(
  command: Command,
  issues: readonly SchemaIssue[],
  values: OptionValues,
): string {
  const { options, sections } = progressOf(command);
  const [byKey, settings] = [optionsByKey(options), settingsIn(sections)];
  const isSecret = (key: string): boolean =>
    ['env', 'config'].includes(sourceOf(command, key) ?? '');
  // The schema sees the values as they were parsed, and may quote them in that form.
  const secrets = secretsOf(
    command,
    Object.keys(values)
      .filter(isSecret)
      .map((key): unknown => values[key]),
  );

  // Kept, since one long value may have many issues.
  const refused = new Map<string, Excerpts>();

  function describe(issue: SchemaIssue): string {
    const [key = '', index] = pathOf(issue);
    const alternatives = key ? [] : alternativesOf(issue);
    if (alternatives.length > 1)
      return `the options fit none of these:${alternatives.map((each) => `\n  ${each.map(describe).join('; ')}`).join('')}`;
    const value: unknown = values[key];
    const sharing = byKey.get(key) ?? [];
    const option = optionThatStores(sharing, value);
    const item: unknown =
      isArray(value) && index !== undefined ? value[Number(index)] : undefined;
    const variable = sharing.find(
      ({ envVar }) => envVar && envVar in process.env,
    )?.envVar;
    if (isSecret(key) && !refused.has(key))
      refused.set(
        key,
        new Excerpts([
          value,
          settings.get(key)?.value,
          variable && process.env[variable],
        ]),
      );
    const reason = secrets.hideIn(
      shorten(describeIssue(issue, option ? 1 : 0), 1000),
      refused.get(key),
      fieldNamesIn(issue).concat((option && shownChoicesOf(option)) ?? []),
    );
    return printable(
      option
        ? `option '${option.flags}' ${stateOf(option, item ?? value, sourceOf(command, key), variable)}. ${reason}`
        : reason,
    );
  }

  return Array.from(issues, (issue) => `error: ${describe(issue)}`).join('\n');
}

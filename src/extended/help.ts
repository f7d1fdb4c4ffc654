import type { Help, HelpConfiguration } from 'commander';
import type { Schema } from '../schema/standard.js';
import { wordFor, wordsFor } from '../values/value-type.js';
import { toJson } from './errors/show.js';
import { validatorDefaultOf } from './validators/defaults.js';
import {
  isOption,
  shownChoicesOf,
  validatorOf,
  type Target,
} from './validators/validator.js';

const paint =
  (on: number, off: number) =>
  (text: string): string =>
    `\x1b[${on}m${text}\x1b[${off}m`;

const bold = paint(1, 22);
const green = paint(32, 39);
const yellow = paint(33, 39);
const cyan = paint(36, 39);

/** Commander strips these codes wherever colour is off, and measures without them. */
const colours: HelpConfiguration = {
  styleTitle: bold,
  styleCommandText: cyan,
  styleSubcommandText: cyan,
  styleOptionText: green,
  styleArgumentText: yellow,
};

function defaultToShow(target: Target): unknown {
  if (target.defaultValue !== undefined) return target.defaultValue;
  try {
    return !isOption(target) && target.required
      ? undefined
      : validatorDefaultOf(target);
  } catch {
    // Help must work even if the default cannot be made: it is how the user finds the flag that
    // avoids the problem.
    return undefined;
  }
}

/** A default as it would be typed, such as `30s`, if its validator can write it. */
function wordsOfDefault(target: Target, value: unknown): string | undefined {
  const schema = validatorOf(target)?.schema;
  const item =
    (schema && (Reflect.get(schema, 'item') as Schema | undefined)) ??
    (target.variadic ? schema : undefined);
  if (!item) return wordFor(schema, value);
  return 'write' in item ? wordsFor(value, () => item)?.join(', ') : undefined;
}

/** A copy for help, which has the schema's choices, and its default in a form that Commander can print. */
function copyForHelp<Subject extends Target>(target: Subject): Subject {
  const defaultValue = defaultToShow(target);
  const argChoices = shownChoicesOf(target);
  if (defaultValue === undefined && argChoices === target.argChoices)
    return target;
  return Object.create(target, {
    argChoices: { value: argChoices },
    defaultValue: { value: defaultValue },
    defaultValueDescription: {
      value:
        target.defaultValueDescription ||
        (wordsOfDefault(target, defaultValue) ?? toJson(defaultValue)),
    },
  }) as Subject;
}

/** Adds colour, which the command's own `configuration` overrides, and defaults. */
export function extendHelp(help: Help, configuration: HelpConfiguration): Help {
  const { optionDescription, argumentDescription } = help;
  return Object.assign(help, colours, configuration, {
    optionDescription: (option) =>
      optionDescription.call(help, copyForHelp(option)),
    argumentDescription: (argument) =>
      argumentDescription.call(help, copyForHelp(argument)),
  } satisfies HelpConfiguration);
}

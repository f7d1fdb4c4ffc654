// Commander checks only typed words against the choices, and not a default, a preset or an implied
// value.
import type { Argument, Command, Option } from 'commander';
import { isSwitch, schemaFactsOf } from '../../shared/commands.js';
import { impliedBy } from '../../shared/internals.js';
import { nearest } from '../../text/names.js';
import type { Fault } from '../finding.js';

type Target = Option | Argument;

const titleOf = (target: Target): string =>
  'flags' in target ? target.flags : target.name();

/**
 * Whether the parser is still the one that `.choices()` set. A later `argParser` or a validator
 * replaces it.
 */
const checksChoices = ({ parseArg }: Target): boolean =>
  /\.argChoices\.includes\(/.test(String(parseArg));

/**
 * The text in `value` that is not one of the choices. `false`, `null` and `''` are allowed, as
 * they mean "none".
 */
function strayIn(value: unknown, target: Target): string | undefined {
  const { argChoices } = target;
  if (value === undefined || !argChoices) return undefined;
  // A custom parser may turn the choices into numbers, and then a number is a valid default.
  const kinds =
    checksChoices(target) ||
    argChoices.every((choice) => /^-?[\d.]+$/.test(choice))
      ? ['string', 'number']
      : ['string'];
  const texts = [value].flat().filter((item) => kinds.includes(typeof item));
  return texts
    .map(String)
    .find((text) => text !== '' && !argChoices.includes(text));
}

/**
 * As `strayIn`, for a value that is stored without being parsed. A schema may transform a choice
 * into it.
 */
function strayOutputIn(value: unknown, target: Target): string | undefined {
  const stray = strayIn(value, target);
  if (stray === undefined || !schemaFactsOf(target)) return stray;
  const outputs = (target.argChoices ?? []).flatMap((choice) => {
    try {
      return [target.parseArg?.(choice, undefined)].flat().map(String);
    } catch {
      return [];
    }
  });
  return [value]
    .flat()
    .map(String)
    .find((text) => !outputs.includes(text) && strayIn(text, target));
}

const fixFor = (stray: string, { argChoices = [] }: Target): string =>
  `add it to the choices, or write one of them, such as '${nearest(stray, argChoices)}'`;

export function* choiceFaults(command: Command): Iterable<Fault> {
  const options = command.options;
  for (const target of [...options, ...command.registeredArguments]) {
    const stray = strayOutputIn(target.defaultValue, target);
    if (stray !== undefined)
      yield [
        'default-not-in-choices',
        `The default '${stray}' of '${titleOf(target)}' is not one of its choices, yet the action gets it: ${fixFor(stray, target)}`,
      ];
    const { argChoices } = target;
    if (
      argChoices?.length === 0 ||
      (checksChoices(target) &&
        argChoices?.some((choice) => typeof choice !== 'string'))
    )
      yield [
        'impossible-choices',
        `No text can match a choice of '${titleOf(target)}': list the choices as strings`,
      ];
  }
  for (const option of options) {
    const { flags, argChoices, presetArg } = option;
    if (
      isSwitch(option) &&
      presetArg === undefined &&
      argChoices &&
      checksChoices(option)
    )
      yield [
        'impossible-choices',
        `'${flags}' has choices but takes no value, so it is always refused: add a placeholder such as <value>`,
      ];
    const stray = option.required
      ? undefined
      : strayIn(
          checksChoices(option) && presetArg === true ? 'true' : presetArg,
          option,
        );
    if (stray !== undefined)
      yield [
        'preset-not-in-choices',
        `The preset '${stray}' of '${flags}' is not one of its choices, so the bare flag is refused: ${fixFor(stray, option)}`,
      ];
    for (const [key, value] of impliedBy(option)) {
      const target = options.find(
        (each) => each.attributeName() === key && each.argChoices,
      );
      const implied = target && strayOutputIn(value, target);
      if (target && implied !== undefined)
        yield [
          'implied-not-in-choices',
          `'${flags}' implies '${implied}' for '${target.flags}', which is not one of its choices: ${fixFor(implied, target)}`,
        ];
    }
  }
}

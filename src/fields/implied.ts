// Commander stores an implied value unparsed, so `implies({ port: '80' })` would put text in a
// field whose type is `number`.
import type { Command, Option } from 'commander';
import { engine } from '../extended/engine.js';
import { isSameKind } from '../extended/validators/kinds.js';
import { isValueType } from '../schema/run.js';
import { isSwitch, optionsOf } from '../shared/commands.js';
import { impliedBy } from '../shared/internals.js';
import { messageOf } from '../text/refusal.js';

/** Refuses, when the class is declared, an implied value that is certain not to fit its field. */
export function refuseStrayImplied(command: Command): void {
  for (const option of command.options) {
    const { flags } = option;
    for (const [key, value] of impliedBy(option)) {
      const targets = optionsOf(command, key);
      if (
        targets.length > 0 &&
        !targets.some((target) => canHold(target, value))
      )
        throw new Error(
          `'${flags}' implies a value for "${key}" that '${targets[0]?.flags}' can never have`,
        );
    }
  }
}

function canHold(option: Option, value: unknown): boolean {
  if (value === option.defaultValue || value === option.presetArg)
    return value !== undefined;
  if (value === true && (option.optional || option.negate)) return true;
  if (isSwitch(option) && !option.parseArg) return value === !option.negate;
  const items = option.variadic ? value : [value];
  if (!Array.isArray(items)) return !!option.parseArg;
  const { argChoices } = option;
  if (argChoices)
    return items.every((item) => argChoices.includes(String(item)));
  // What a parser returns cannot be known here, so any value may fit.
  return !!option.parseArg || items.every((item) => typeof item === 'string');
}

const isWord = (value: unknown): boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/**
 * Converts an implied value to its field's type. It may be a word, as in `{ port: '80' }`, or
 * what the parser would give, as in `{ port: 80 }`. Parsing it shows which.
 */
export function fitImplied(options: Option[], value: unknown): unknown {
  const option =
    options.find(({ negate }) => !negate) ?? (options[0] as Option);
  const words = [value].flat();
  const validator = engine.validatorOf(option);
  const isBare =
    (value === true && option.optional) ||
    (value === false && options.some(({ negate }) => negate));
  if (
    !option.parseArg ||
    isBare ||
    value === option.defaultValue ||
    words.length === 0 ||
    !words.every(isWord) ||
    (validator && engine.couldStore(option, value))
  )
    return value;
  const isText = words.some((word) => typeof word === 'string');
  // A switch's parser takes no word.
  if (isSwitch(option) && !validator) return value;
  try {
    const parsed = words.reduce(
      (previous, word) => engine.valueAfterUse(option, String(word), previous),
      Array.isArray(option.defaultValue) ? [] : option.defaultValue,
    );
    // Commander stores '' if a parser returns nothing.
    const isUnknownToParser = parsed === '' && !isText;
    return isUnknownToParser || isSameKind(value, parsed) ? value : parsed;
  } catch (error) {
    const mayBeOutput =
      !(validator && isValueType(validator.schema)) &&
      !option.argChoices &&
      (!isText || isSameKind(value, option.defaultValue));
    if (mayBeOutput) return value;
    throw new Error(
      `an option implies a value for "${option.attributeName()}" that '${option.flags}' refuses. ${messageOf(error)}`,
      { cause: error },
    );
  }
}

// In `.action(run).validate(schema)`, the type of `run` has the options as they were declared. So
// `run` gets only those of the schema's changes that keep these types: trimmed text, but no text
// turned into a number.
import type { Option, OptionValues } from 'commander';
import { isValueType } from '../../schema/run.js';
import { optionsByKey } from '../../shared/commands.js';
import { isAlike, isSameKind } from '../validators/kinds.js';
import { couldStore } from '../validators/use.js';
import { validatorOf } from '../validators/validator.js';

function fitsType(option: Option, value: unknown, parsed: unknown): boolean {
  const validator = validatorOf(option);
  const { parseArg, argChoices } = option;
  // The user's parser may have effects, such as reading a file, so it is not run on trial. Only
  // its earlier output shows its type. If there is none, the schema's default is trusted.
  if (parseArg && !validator && !argChoices)
    return parsed === undefined || isSameKind(value, parsed);
  const mayTransform =
    validator && !isValueType(validator.schema) && !argChoices;
  return (
    (mayTransform && isSameKind(value, parsed)) || couldStore(option, value)
  );
}

export function earlierView(
  options: readonly Option[],
  parsed: OptionValues,
  output: OptionValues,
): OptionValues {
  const view = { ...parsed };
  const byKey = optionsByKey(options);
  for (const [key, value] of Object.entries(output)) {
    const sharing = byKey.get(key) ?? [];
    if (
      sharing.length === 0 ||
      isAlike(value, parsed[key]) ||
      (value !== undefined &&
        sharing.some((option) => fitsType(option, value, parsed[key])))
    )
      view[key] = value;
  }
  return view;
}

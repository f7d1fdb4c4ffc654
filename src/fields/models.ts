// Each construction of a class makes its parsers and defaults anew. A model is a spare command
// with one field's declaration from one construction, which is how that is read.
import type { Argument, Option } from 'commander';
import { isObject } from '../shared/is-object.js';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import type { Grounds } from '../extended/errors/failure.js';
import { isValueType } from '../schema/run.js';
import { conflictsOf, impliedBy, stepOf } from '../shared/internals.js';
import {
  refuseChange,
  type CommandClass,
  type Declaration,
} from './construct.js';
import {
  declareArgument,
  declareOption,
  isOptionField,
  type Field,
  type OptionField,
} from './declare-on.js';

export type Model = ExtendedCommand;

export function modelOf(field: Field, declaration: Declaration): Model {
  const model = new engine.Command();
  if (isOptionField(field)) declareOption(model, declaration);
  else declareArgument(model, { ...declaration, method: 'argument' });
  return model;
}

const targetsOf = (model: Model): (Option | Argument)[] => [
  ...model.options,
  ...model.registeredArguments,
];

export const hasParser = (model: Model): boolean =>
  targetsOf(model).some(({ parseArg }) => parseArg);

export const makesDefault = (model: Model): boolean =>
  targetsOf(model).some((target) => engine.validatorOf(target)?.makeDefault);

/** A value type or a list of choices has no effects, so it does not matter when it runs. */
export const isPure = (model: Model): boolean =>
  targetsOf(model).every((target) => {
    const schema = engine.validatorOf(target)?.schema;
    return (
      !target.parseArg || (schema && (isValueType(schema) || target.argChoices))
    );
  });

export const hasSchema = (model: Model): boolean =>
  targetsOf(model).some((target) => engine.validatorOf(target));

export function parserOf(model: Model): unknown {
  const [target] = targetsOf(model) as [Option | Argument];
  return engine.validatorOf(target)?.schema ?? target.parseArg;
}

export const defaultOf = (model: Model): unknown =>
  targetsOf(model)[0]?.defaultValue;

/** What Commander uses of an option before any field is known. It must be the same in each construction. */
const fixedPartOf = (option: Option): string =>
  JSON.stringify([
    option.envVar,
    option.mandatory,
    option.parseArg ? 'parser' : String(option.presetArg),
    conflictsOf(option),
    impliedBy(option).map(([key, value]) => [
      key,
      isObject(value) || String(value),
    ]),
  ]);

/** Gives the field's options the model's parser and default. Returns what the key holds without a flag. */
export function adopt(
  { key, options }: OptionField,
  model: Model,
  Class: CommandClass,
): unknown {
  options.forEach((option, place) => {
    const own = model.options[place] as Option;
    if (fixedPartOf(option) !== fixedPartOf(own)) refuseChange(Class);
    engine.readLike(option, own);
  });
  // Commander 15 gives a negation its default only at this step.
  if (options.some(({ negate }) => negate)) stepOf(model, 'prepare')();
  return model.getOptionValue(key);
}

/** Throws a `Failure` if the argument's parser refuses the words. */
export function parseArgument(model: Model, words: string[]): unknown {
  // The command itself reports a missing argument.
  if (words.length === 0 && model.registeredArguments[0]?.required)
    return undefined;
  model.args = words;
  model.error = (message, { code, cause }: Grounds = {}) => {
    throw new engine.Failure(message.replace(/^error: /, ''), code, cause);
  };
  stepOf(model, 'processArguments')();
  return model.processedArgs[0];
}

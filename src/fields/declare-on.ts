// Makes a class's declarations on a command, by the extended entry's own methods.
import type { Argument, Option } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { flagsOf } from '../shared/commands.js';
import { ownCopyOf } from '../extended/validators/own-copy.js';
import type { Blueprint } from './blueprint.js';
import {
  isOption,
  namingClass,
  usageOf,
  type Declaration,
} from './construct.js';
import { refuseStrayImplied } from './implied.js';

interface FieldOrigin {
  /** The calls of `option` and `argument` in one construction are numbered. This is the one that declares the field. */
  index: number;
  /**
   * The first call that gives the field a value. It differs from `index` only if a subclass overrides
   * the field: then this is the base's call, and `index` the subclass's.
   */
  firstIndex: number;
  /** Whether a public field of the class holds it. */
  isPublic: boolean;
}

export interface OptionField extends FieldOrigin {
  key: string;
  /** The option, and its negation if the field holds both. */
  options: [Option, ...Option[]];
}

export interface ArgumentField extends FieldOrigin {
  /** Its place among the command's arguments. */
  position: number;
}

export type Field = OptionField | ArgumentField;

export const isOptionField = (field: Field): field is OptionField =>
  'key' in field;

function addOption(
  command: ExtendedCommand,
  method: 'option' | 'requiredOption',
  source: string | Option,
  rest: unknown[],
): Option {
  if (typeof source === 'string')
    command[method](source, rest[0] as string, rest[1], rest[2]);
  else {
    // Another class may use the same `Option`.
    const own = ownCopyOf(source);
    if (method === 'requiredOption') own.makeOptionMandatory();
    command.addOption(own, rest[0]);
  }
  return command.options.at(-1) as Option;
}

export function declareOption(
  command: ExtendedCommand,
  { method, source, rest }: Declaration,
): OptionField['options'] {
  const [first, partner, more] = (
    Array.isArray(source) ? source : [source]
  ) as (string | Option)[];
  const option = addOption(command, method as 'option', first ?? '', rest);
  if (!Array.isArray(source)) return [option];
  const other = partner && addOption(command, 'option', partner, []);
  if (
    more ||
    !other ||
    other.attributeName() !== option.attributeName() ||
    other.negate === option.negate
  )
    throw new Error(
      `${usageOf(source)} is not a pair such as ['--color', '--no-color']`,
    );
  if (typeof partner === 'string' && other.negate)
    other.description = `Turn off ${flagsOf(option).at(-1)}`;
  return [option, other];
}

export function declareArgument(
  command: ExtendedCommand,
  { method, source, rest: [second, third, fourth] }: Declaration,
): void {
  const isTrailing =
    method === 'trailingArgument' ||
    command.registeredArguments.at(-1)?.variadic;
  if (typeof source !== 'string')
    command.addArgument(source as Argument, second);
  else if (isTrailing)
    command.trailingArgument(source, second as string, third);
  else command.argument(source, second as string, third, fourth);
}

function declareAll(
  command: ExtendedCommand,
  { declarations, finalIndexes, indexes }: Blueprint,
): Field[] {
  const usages = new Map<string, string>();
  // An overriding field is declared at the place of the field that it overrides, which matters for
  // an argument.
  const held = new Set(indexes.values());
  return [...new Set(finalIndexes)]
    .filter((index) => index !== undefined)
    .map((index): Field => {
      const [firstIndex, isPublic] = [
        finalIndexes.indexOf(index),
        held.has(index),
      ];
      const declaration = declarations[index] as Declaration;
      if (!isOption(declaration)) {
        declareArgument(command, declaration);
        return {
          index,
          firstIndex,
          isPublic,
          position: command.registeredArguments.length - 1,
        };
      }
      const options = declareOption(command, declaration);
      const key = options[0].attributeName();
      const usage = usageOf(declaration.source);
      if (usages.has(key))
        throw new Error(
          `'${usages.get(key)}' and '${usage}' are two fields for one value, "${key}": keep one, or hold a flag and its negation in one field, as in option(['--color', '--no-color'])`,
        );
      usages.set(key, usage);
      return { index, firstIndex, isPublic, key, options };
    });
}

export function declareOn(
  command: ExtendedCommand,
  blueprint: Blueprint,
): Field[] {
  return namingClass(blueprint.Class, () => {
    const fields = declareAll(command, blueprint);
    refuseStrayImplied(command);
    return fields;
  });
}

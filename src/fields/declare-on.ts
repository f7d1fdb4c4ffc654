// Makes a class's declarations on a command, by the extended entry's own methods.
import type { Argument, Command, Option } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { flagsOf, isSwitch, optionsOf } from '../shared/commands.js';
import { impliedBy } from '../shared/internals.js';
import {
  declarationsOf,
  instantiate,
  nameOf,
  usageOf,
  type CommandClass,
  type Declaration,
} from './construct.js';

/** Reads one field's value off a command that has parsed. */
type Reader = (parsed: Command) => unknown;

function addOption(
  command: ExtendedCommand,
  method: 'option' | 'requiredOption',
  source: string | Option,
  rest: unknown[],
): Option {
  if (typeof source === 'string')
    command[method](source, rest[0] as string, rest[1], rest[2]);
  else
    command.addOption(
      method === 'option' ? source : source.makeOptionMandatory(),
      rest[0],
    );
  return command.options.at(-1) as Option;
}

function declareOption(
  command: ExtendedCommand,
  { method, source, rest }: Declaration,
  owners: Map<string, string>,
): Reader {
  const first = (Array.isArray(source) ? source[0] : source) as string | Option;
  const usage = usageOf(source);
  const option = addOption(command, method as 'option', first, rest);
  const key = option.attributeName();
  if (Array.isArray(source)) {
    const [, partner, more] = source as (string | Option)[];
    const other = partner && addOption(command, 'option', partner, []);
    if (
      more ||
      !other ||
      other.attributeName() !== key ||
      other.negate === option.negate
    )
      throw new Error(
        `${usage} is not a pair such as ['--color', '--no-color']`,
      );
    if (typeof partner === 'string' && other.negate)
      other.description = `Turn off ${flagsOf(option).at(-1)}`;
  }
  const owner = owners.get(key);
  if (owner) {
    throw new Error(
      `'${owner}' and '${usage}' are two fields for one value, "${key}": keep one, or hold a flag and its negation in one field, as in option(['--color', '--no-color'])`,
    );
  }
  owners.set(key, usage);
  return (parsed) => parsed.getOptionValue(key);
}

function declareArgument(
  command: ExtendedCommand,
  { method, source, rest: [second, third, fourth] }: Declaration,
): Reader {
  const index = command.registeredArguments.length;
  const isTrailing =
    method === 'trailingArgument' ||
    command.registeredArguments.at(-1)?.variadic;
  if (typeof source !== 'string')
    command.addArgument(source as Argument, second);
  else if (isTrailing)
    command.trailingArgument(source, second as string, third);
  else command.argument(source, second as string, third, fourth);
  return (parsed) => parsed.processedArgs[index];
}

/** A field's type does not know what other options imply, so that must be a value it can have. */
function refuseStrayImplied(command: Command): void {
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
  // Only its type says what a parser gives.
  return !!option.parseArg || items.every((item) => typeof item === 'string');
}

/** Returns the function that makes an instance from what a command has parsed. */
export function declareOn(
  command: ExtendedCommand,
  Class: CommandClass,
): (parsed: Command) => InstanceType<CommandClass> {
  const declarations = declarationsOf(Class);
  const owners = new Map<string, string>();
  let readers: Reader[];
  try {
    readers = declarations.map((declaration) =>
      declaration.method.endsWith('ption')
        ? declareOption(command, declaration, owners)
        : declareArgument(command, declaration),
    );
    refuseStrayImplied(command);
  } catch (error) {
    throw new Error(`${nameOf(Class)}: ${(error as Error).message}`, {
      cause: error,
    });
  }
  return (parsed) =>
    instantiate(
      Class,
      declarations,
      readers.map((read) => read(parsed)),
    );
}

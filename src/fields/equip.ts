// Gives a command all that a class needs of it, and makes the instance once it has parsed.
import type { Command } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import { wrapSteps } from '../shared/internals.js';
import { once } from '../shared/once.js';
import type { Blueprint } from './blueprint.js';
import { instantiate, nameOf, type Instance } from './construct.js';
import { declareOn, isOptionField, type Field } from './declare-on.js';
import { fitImplied } from './implied.js';
import { useOwnParsers } from './own-parsers.js';
import { takeParentFlags } from './parent-flags.js';

interface Equipment {
  blueprint: Blueprint;
  fields: Field[];
}

const equipped = once('equipped', () => new WeakMap<Command, Equipment>());

export function equip(command: ExtendedCommand, blueprint: Blueprint): void {
  const fields = declareOn(command, blueprint);
  equipped.set(command, { blueprint, fields });
  const settleDefaults = useOwnParsers(command, blueprint, fields);
  const { createHelp } = command;
  command.createHelp = () => {
    settleDefaults();
    return createHelp.call(command);
  };
  wrapSteps(command, {
    parse(_, proceed, operands, words) {
      takeParentFlags(
        command,
        blueprint,
        fields.filter(isOptionField),
        (ancestor) => equipped.get(ancestor)?.blueprint,
      );
      return proceed(operands, words);
    },
  });
}

function valueOf(
  command: Command,
  field: Field,
  { Class }: Blueprint,
): unknown {
  if (!isOptionField(field)) return command.processedArgs[field.position];
  const value: unknown = command.getOptionValue(field.key);
  if (command.getOptionValueSource(field.key) !== 'implied') return value;
  try {
    return fitImplied(field.options, value);
  } catch (error) {
    throw new Error(`${nameOf(Class)}: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** An instance of the class that has read the command's words. */
export function instanceFor(command: Command): Instance {
  const { blueprint, fields } = equipped.get(
    engine.declarerOf(command),
  ) as Equipment;
  const values = new Map<number | undefined, unknown>();
  const readAll = (): void => {
    for (const field of fields)
      values.set(field.index, valueOf(command, field, blueprint));
  };
  // A field's type knows nothing of `.validate()`, like that of an action declared before it.
  const { validations } = engine.planOf(command);
  if (validations) void validations.asDeclaredAfter(0, readAll);
  else readAll();
  const { Class, declarations, finalIndexes } = blueprint;
  return instantiate(Class, declarations, (index) =>
    values.get(finalIndexes[index]),
  )[0];
}

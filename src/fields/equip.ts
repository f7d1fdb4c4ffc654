// Declares a class on a command, and makes the instance once the command has parsed.
import type { Command } from 'commander';
import type { ExtendedCommand } from '../extended/command.js';
import { engine } from '../extended/engine.js';
import { sharedOptions } from '../shared/commands.js';
import { wrapSteps } from '../shared/internals.js';
import { once } from '../shared/once.js';
import type { Blueprint } from './blueprint.js';
import {
  instantiate,
  namingClass,
  type Declaration,
  type Instance,
} from './construct.js';
import { declareOn, isOptionField, type Field } from './declare-on.js';
import { fitImplied } from './implied.js';
import type { Use } from './inputs.js';
import type { Invocation } from './invocation.js';
import { adopt, modelOf } from './models.js';
import { readerOf } from './overloads/form.js';
import { useOwnParsers } from './own-parsers.js';
import {
  sharingsOf,
  takeFlags,
  takeSetting,
  type Parent,
} from './parent-flags.js';

interface Equipment extends Parent {
  fields: Field[];
  /** Set once the class has joined the command's parse. */
  latestInvocation?: () => Invocation | undefined;
}

const equipped = once('equipped', () => new WeakMap<Command, Equipment>());

const sharingsOn = (
  command: Command,
  { blueprint, fields }: Equipment,
): ReturnType<typeof sharingsOf> =>
  sharingsOf(command, blueprint, fields.filter(isOptionField), (ancestor) =>
    equipped.get(ancestor),
  );

/**
 * Hooks the class into the command's parse. Of a hundred commands only one runs, so this is put
 * off until it is needed.
 */
export function joinParse(command: ExtendedCommand): void {
  const equipment = equipped.get(command);
  if (!equipment || equipment.latestInvocation) return;
  const { blueprint, fields } = equipment;
  const features = engine.featuresOf(command);
  const { onParse = (_, __, goOn) => goOn(features.loaders) } = features;
  features.onParse = (operands, words, goOn) => {
    for (const sharing of sharingsOn(command, equipment))
      takeFlags(command, sharing);
    equipment.uses = [];
    return onParse(operands, words, goOn);
  };
  equipment.latestInvocation = useOwnParsers(command, blueprint, fields);
  wrapSteps(command, {
    applyImplied(_, proceed) {
      for (const sharing of sharingsOn(command, equipment))
        takeSetting(command, sharing);
      proceed();
    },
  });
  const emitter = command as unknown as { emit(...use: Use): boolean };
  const { emit } = emitter;
  emitter.emit = (...use) => {
    equipment.uses.push(use);
    return emit.apply(command, use);
  };
}

/** Whether the last parser that ran may have depended on another field. */
export const hasSeenFields = (command: Command): boolean =>
  equipped.get(command)?.latestInvocation?.()?.hasSeenFields ?? false;

/** Puts the true defaults on the options, for help that is shown without a parse. */
function adoptDefaults({ blueprint, fields }: Equipment): void {
  const { Class, declarations, finalIndexes, replacements } = blueprint;
  if (declarations.length < 2) return;
  instantiate(Class, declarations, (index, declaration) => {
    const field = fields.find((each) => each.index === finalIndexes[index]);
    if (!field || !isOptionField(field)) return replacements.get(index);
    const own =
      index === field.index
        ? declaration
        : (declarations[field.index] as Declaration);
    return adopt(field, modelOf(field, own), Class);
  });
}

export function declareClassOn(
  command: ExtendedCommand,
  blueprint: Blueprint,
): void {
  const equipment: Equipment = {
    blueprint,
    fields: declareOn(command, blueprint),
    uses: [],
  };
  equipped.set(command, equipment);
  const { createHelp } = command;
  let hasTrueDefaults = false;
  Object.assign(command, {
    createHelp() {
      if (!hasTrueDefaults && !equipment.latestInvocation?.())
        adoptDefaults(equipment);
      hasTrueDefaults = true;
      return createHelp.call(command);
    },
    [sharedOptions]: () =>
      [...sharingsOn(command, equipment)].flatMap(({ field }) => field.options),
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
  return namingClass(Class, () => fitImplied(field.options, value));
}

/** An instance of the command's class, or of the chosen overload, with the parsed values. */
export function instanceFor(command: Command): Instance {
  const { blueprint, fields } = equipped.get(readerOf(command)) as Equipment;
  const values = new Map<number, unknown>(blueprint.replacements);
  const readAll = (): void => {
    for (const field of fields)
      values.set(field.index, valueOf(command, field, blueprint));
  };
  // A field's type does not reflect `.validate()`, so it gets what an action declared before that
  // would get.
  const { validations } = engine.featuresOf(command);
  if (validations) void validations.asDeclaredAfter(0, readAll);
  else readAll();
  const { Class, declarations, finalIndexes } = blueprint;
  return instantiate(Class, declarations, (index) =>
    values.get(finalIndexes[index] ?? index),
  );
}

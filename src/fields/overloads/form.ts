// A form is a hidden command with the declarations of one class. A command with overloads has one
// for each class.
import type { Command, Option } from 'commander';
import type { ExtendedCommand } from '../../extended/command.js';
import { engine } from '../../extended/engine.js';
import { flagsOf, overloaded } from '../../shared/commands.js';
import type { Blueprint } from '../blueprint.js';

export interface Form {
  blueprint: Blueprint;
  /** For help and `audit`. It never parses: each parse makes a command of its own. */
  command: ExtendedCommand;
}

export const hiddenCommandOf = (owner: Command): ExtendedCommand =>
  Object.assign(new engine.Command(owner.name()).helpOption(false), {
    [overloaded]: owner,
  });

/** The options that were chained onto the visible command, which every class has too. */
export function chainedOptionsFor(owner: Command, form: Command): Option[] {
  const taken = form.options.flatMap(flagsOf);
  return owner.options.filter(
    (option) => !flagsOf(option).some((flag) => taken.includes(flag)),
  );
}

/** On the progress of a command with overloads: the form that has read the line. */
export const reader = Symbol.for('commander-exact.reader');

/** The command whose class applies in this parse: the chosen form, or else the command itself. */
export const readerOf = (command: Command): Command =>
  (Reflect.get(engine.progressOf(command), reader) as Command | undefined) ??
  command;

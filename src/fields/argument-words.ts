// Parses one argument ahead of Commander, so that later fields can depend on it.
import { CommanderError, type Command } from 'commander';
import { engine } from '../extended/engine.js';
import { childNamed, visibleOf } from '../shared/commands.js';
import { fieldOf, stepOf } from '../shared/internals.js';
import type { Declaration } from './construct.js';
import { declareArgument, type ArgumentField } from './declare-on.js';

/** The words that Commander will give the argument. */
export function wordsOf(
  command: Command,
  { position }: ArgumentField,
): string[] {
  const { earlierOperands, rest } = engine.progressOf(command);
  const visible = visibleOf(command);
  const all = [
    ...earlierOperands,
    ...(rest?.operands ?? []),
    ...((fieldOf(visible, 'allowsUnknown') && rest?.unknown) || []),
  ];
  if (childNamed(visible, all[0]) || fieldOf(visible, 'defaultCommandName'))
    return [];
  const declared = command.registeredArguments;
  const isLast = position === declared.length - 1;
  if (declared[position]?.variadic)
    return all.slice(position, isLast ? undefined : -1);
  const isTrailing = declared[position - 1]?.variadic;
  return isTrailing
    ? all.slice(position).slice(-1)
    : all.slice(position, position + 1);
}

/** Throws a `Failure` if the argument's parser refuses its words. */
export function parseArgument(
  command: Command,
  field: ArgumentField,
  declaration: Declaration,
): unknown {
  const scratch = new engine.Command()
    .exitOverride()
    .configureOutput({ writeErr() {} });
  declareArgument(scratch, { ...declaration, method: 'argument' });
  scratch.args = wordsOf(command, field);
  // The command itself reports a missing argument.
  if (scratch.args.length === 0 && scratch.registeredArguments[0]?.required)
    return undefined;
  try {
    stepOf(scratch, 'processArguments')();
  } catch (error) {
    if (
      !(error instanceof CommanderError) ||
      !/^commander\.invalid/.test(error.code)
    )
      throw error;
    throw new engine.Failure(error.message.replace(/^error: /, ''), error.code);
  }
  return scratch.processedArgs[0];
}

// Makes Commander's errors safe to print, and adds to them.
import type { Command } from 'commander';
import { defaultChildOf } from '../shared/commands.js';
import { fieldOf } from '../shared/internals.js';
import { suggestionFor } from '../text/names.js';
import { printable } from '../text/printable.js';
import { wordSeparator } from '../values/tuple.js';
import { isOption, validatorOf, type Target } from './validators/validator.js';
import { withoutSecretBeingRead } from './errors/secrets.js';

/** `complaint` is Commander's sentence, which quotes what was typed. */
export function refusedValue(
  target: Target,
  input: unknown,
  complaint: string,
  reason: string,
): string {
  const isPreset =
    isOption(target) &&
    validatorOf(target) &&
    input !== undefined &&
    input === target.presetArg &&
    !complaint.includes(`argument '${String(input)}'`);
  const subject = isPreset
    ? `error: option '${target.flags}' preset '${String(input)}' is invalid.`
    : complaint.replaceAll(wordSeparator, ' ');
  // The parser's message keeps its colours and line breaks, unless the value has control
  // characters that it may quote.
  return printable(subject) === subject
    ? `${subject} ${reason}`
    : printable(`${subject} ${reason}`);
}

/**
 * A "did you mean" for a mistyped subcommand, which a command with an action or a default
 * subcommand takes for an argument.
 */
function suggestedCommand(command: Command): string {
  const { parent, args } = command;
  const [typed = ''] = args;
  const isDefault =
    parent && defaultChildOf(parent) === command && parent.args[0] === typed;
  const owners = isDefault ? [command, parent] : [command];
  const names = owners
    .filter((owner) => owner.commands.length > 0 && fieldOf(owner, 'suggests'))
    .flatMap((owner) => owner.createHelp().visibleCommands(owner))
    .flatMap((child) => [child.name(), ...child.aliases().slice(0, 1)]);
  const meant = suggestionFor(typed, names);
  return meant === undefined || meant === typed
    ? ''
    : `\n(Did you mean ${meant}?)`;
}

export function reworded(
  command: Command,
  message: string,
  code: string | undefined,
): string {
  switch (code) {
    case 'commander.unknownOption':
    case 'commander.unknownCommand': {
      const [complaint = '', ...hints] = message
        .split(/\n(?=\(Did you mean)/)
        .map(printable);
      // In `lsit --all`, the flag is unknown only because the subcommand is mistyped.
      const meant =
        code === 'commander.unknownOption' && suggestedCommand(command);
      return meant ? complaint + meant : [complaint, ...hints].join('\n');
    }
    case 'commander.excessArguments':
      return printable(message) + suggestedCommand(command);
    case 'commander.noMatchingUsage':
      return message + suggestedCommand(command);
    default:
      return withoutSecretBeingRead(message);
  }
}

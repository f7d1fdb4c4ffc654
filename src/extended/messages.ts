// Makes Commander's errors safe to print.
import type { Command, Option } from 'commander';
import { printable } from '../text/printable.js';
import { wordSeparator } from '../values/tuple.js';
import { withoutSecret } from './secrets.js';

/** `subject` is Commander's sentence, which quotes the value. */
export function refusedValue(subject: string, reason: string): string {
  const typed = subject.replaceAll(wordSeparator, ' ');
  // A parser's own colours and line breaks stay, unless they may be the value's.
  return printable(typed) === typed
    ? `${typed} ${reason}`
    : printable(`${typed} ${reason}`);
}

export function refusedVariable(
  { flags, envVar = '' }: Option,
  reason: string,
): string {
  const safe = withoutSecret(reason, process.env[envVar] ?? '');
  return printable(
    `error: option '${flags}' value from env '${envVar}' is invalid. ${safe}`,
  );
}

export function reworded(
  command: Command,
  message: string,
  code: string | undefined,
): string {
  switch (code) {
    case 'commander.unknownOption':
    case 'commander.unknownCommand':
    case 'commander.excessArguments':
      return message
        .split(/\n(?=\(Did you mean)/)
        .map(printable)
        .join('\n');
    case 'commander.conflictingOption':
      // Commander would name a flag that the user has not typed.
      return command.options
        .filter(
          (option) =>
            command.getOptionValueSource(option.attributeName()) === 'config',
        )
        .reduce(
          (text, { flags }) =>
            text.replace(
              `option '${flags}'`,
              (named) => `${named} from the configuration`,
            ),
          message,
        );
    default:
      return message;
  }
}

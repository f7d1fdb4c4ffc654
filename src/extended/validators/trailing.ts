// For `cp <sources...> <destination>`. Commander gives the variadic argument every remaining word,
// and the argument after it the word at its position. Each gets a parser that corrects this.
import { InvalidArgumentError, type Argument, type Command } from 'commander';
import { printable } from '../../text/printable.js';
import { ownCopyOf } from './own-copy.js';
import { hasOwnValidator } from './validator.js';

function leaveLastWord(command: Command, sources: Argument): void {
  const start = command.registeredArguments.indexOf(sources);
  const parse =
    sources.parseArg?.bind(sources) ??
    ((text: string, previous: unknown): unknown => {
      const items = (previous ?? []) as string[];
      items.push(text);
      return items;
    });
  let words: string[] | undefined;
  let position = start;
  sources.argParser((text: string, previous: unknown) => {
    // Commander makes a new `args` for each parse, which tells when to start counting again.
    if (words !== command.args) [words, position] = [command.args, start];
    return ++position < words.length ? parse(text, previous) : previous;
  });
}

function takeLastWord(command: Command, last: Argument): void {
  const parse = last.parseArg?.bind(last);
  last.argParser((_: string, previous: unknown) => {
    const word = command.args.at(-1) ?? '';
    try {
      return parse ? parse(word, previous) : word;
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      // Commander's own error would quote the wrong word: the one at this argument's position.
      return command.error(
        printable(
          `error: argument '${last.name()}' value '${word}' is invalid. ${error.message}`,
        ),
        error,
      );
    }
  });
}

export function addTrailing(command: Command, last: Argument): void {
  const all = command.registeredArguments as Argument[];
  const declared = all.at(-1);
  if (
    !declared?.variadic ||
    !declared.required ||
    last.variadic ||
    !last.required
  ) {
    throw new Error(
      `trailing argument '${last.name()}' must be a single required argument, declared after a required variadic one such as '<sources...>'`,
    );
  }
  // An argument with a validator has been copied already.
  const sources = hasOwnValidator(declared) ? declared : ownCopyOf(declared);
  all[all.length - 1] = sources;
  leaveLastWord(command, sources);
  takeLastWord(command, last);
  // Commander refuses any argument after one that it knows to be variadic.
  sources.variadic = false;
  command.addArgument(last);
  sources.variadic = true;
}

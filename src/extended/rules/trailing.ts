// The shape of `cp`. Commander hands the variadic argument every remaining word,
// and the one after it a word by position, so each gets a parser that corrects that.
import { InvalidArgumentError, type Argument, type Command } from 'commander';

import { printable } from '../../text/printable.js';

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
    // Each parse makes a new `args`.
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
      // Commander would quote the word at this argument's position.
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
  const sources = command.registeredArguments.at(-1);
  if (
    !sources?.variadic ||
    !sources.required ||
    last.variadic ||
    !last.required
  ) {
    throw new Error(
      `trailing argument '${last.name()}' must be a single required argument, declared after a required variadic one such as '<sources...>'`,
    );
  }
  leaveLastWord(command, sources);
  takeLastWord(command, last);
  sources.variadic = false;
  command.addArgument(last);
  sources.variadic = true;
}

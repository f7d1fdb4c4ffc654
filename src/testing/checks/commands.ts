// Arguments that cannot be left out, and subcommands that cannot be reached.
import type { Command } from 'commander';
import { overloadsOf } from '../../shared/commands.js';
import type { Check, Fault } from '../finding.js';
import { meantAsVariadic } from './usage.js';

const namesOf = (command: Command): string[] => [
  command.name(),
  ...command.aliases(),
];

export function* argumentFaults(command: Command): Iterable<Fault> {
  // With overloads, the visible arguments only sum up those of the classes, which are checked
  // separately.
  if (overloadsOf(command).length > 0) return;
  const { registeredArguments } = command;
  const lastRequired = registeredArguments.findLastIndex(
    ({ required }) => required,
  );
  const optional = registeredArguments
    .slice(0, Math.max(0, lastRequired))
    .find(({ required }) => !required);
  if (optional) {
    yield [
      'required-after-optional',
      `'[${optional.name()}]' cannot be left out, since arguments fill from the left and '<${registeredArguments[lastRequired]?.name()}>' follows: swap them, or make it required`,
    ];
  }
  for (const argument of registeredArguments) {
    const inBrackets = (text: string): string =>
      argument.required ? `<${text}>` : `[${text}]`;
    // Commander has cut off the first and the last character, whatever they were.
    const isOutside = /[>\]] ?\.\.$/.test(argument.name());
    const usage = isOutside
      ? `<${argument.name()}.`
      : inBrackets(argument.name());
    // In `.command('copy <files ...>')`, the space has made an argument of the dots.
    const isSplit = /^\.{3}[>\]]$/.test(argument.name());
    const name = isSplit
      ? 'values'
      : !argument.variadic && meantAsVariadic(usage);
    if (name)
      yield [
        'not-variadic',
        `The argument '${name}' takes one value, because its dots are misplaced: write '${inBrackets(`${name}...`)}'`,
      ];
  }
}

/** Makes the check for names. It remembers those that it has met, so each audit needs a new one. */
export function checkOfNames(): Check {
  const namesBelow = new Map<Command, Map<string, Command>>();
  function firstOwnersBelow(parent: Command): Map<string, Command> {
    if (!namesBelow.has(parent)) {
      const pairs = parent.commands.flatMap((child) =>
        namesOf(child).map((name) => [name, child] as const),
      );
      namesBelow.set(parent, new Map(pairs.reverse()));
    }
    return namesBelow.get(parent) as Map<string, Command>;
  }
  return function* (command) {
    if (!command.parent) return;
    for (const name of namesOf(command)) {
      const owner = firstOwnersBelow(command.parent).get(name);
      if (owner && owner !== command)
        yield [
          'duplicate-command',
          `'${name}' runs the earlier command '${owner.name()}': rename one`,
        ];
    }
    for (const name of namesOf(command).filter((each) => /\s/.test(each)))
      yield [
        'unreachable-command',
        `The name '${name}' is several words, which a shell passes apart: keep the first, and declare the rest with arguments() or as a subcommand`,
      ];
  };
}

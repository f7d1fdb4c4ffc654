// `.strictValues()`: in `--label --dry-run`, Commander takes the second flag for a value.
import type { Command, Option, ParseOptionsResult } from 'commander';
import {
  childNamed,
  flagsOf,
  helpFlagsOf,
  stopsAtSubcommand,
  withAncestors,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import { printable } from '../../text/printable.js';
import { optionIn } from '../validators/arity.js';
import { featuresOf } from './progress.js';

export const hasStrictValues = (command: Command): boolean =>
  withAncestors(command)
    .map((each) => featuresOf(each).hasStrictValues)
    .find((setting) => setting !== undefined) ?? false;

function isFlag(word: string, options: Option[], helpFlags: string[]): boolean {
  // A sentence such as "-p is now required" was quoted, and so meant as a value.
  if (/^[^=]*\s/.test(word)) return false;
  if (helpFlags.includes(word) || optionIn(word, options)[0]) return true;
  const switches = options.flatMap(flagsOf);
  return (
    /^-[^-]/.test(word) &&
    [...word.slice(1)].every((letter) => switches.includes(`-${letter}`))
  );
}

/**
 * Each option that is followed by a separate word as its value. This reads the words as they
 * were typed, because a parent removes its own flags before a subcommand sees the line.
 */
function* separateValues(
  chain: Command[],
  words: string[],
): Iterable<[owner: Command, option: Option, value: string]> {
  let current = chain[0] as Command;
  let readers = chain;
  for (let index = 0; index < words.length && words[index] !== '--'; index++) {
    const word = words[index] as string;
    const child = childNamed(current, word);
    if (child && stopsAtSubcommand(current))
      readers = readers.filter((each) => each !== current);
    current = child ?? current;
    const [option, isAttached] = optionIn(
      word,
      readers.flatMap(({ options }) => options),
    );
    if (!option?.required || isAttached || ++index === words.length) continue;
    const owner = readers.find(({ options }) => options.includes(option));
    yield [owner as Command, option, words[index] as string];
  }
}

/**
 * Refuses a flag that is the value of an option for which `wasGiven` is true. `rest` is what the
 * command has left unread.
 */
export function refuseFlagAsValue(
  command: Command,
  wasGiven: (option: Option, owner: Command) => boolean,
  rest?: ParseOptionsResult,
): void {
  if (!hasStrictValues(command)) return;
  const chain = withAncestors(command).reverse();
  const options = chain.flatMap((each) => each.options);
  const typed = fieldOf(chain[0] as Command, 'rawWords');
  const wordsPassedOn =
    rest && fieldOf(command, 'passesThrough')
      ? rest.operands.length + rest.unknown.length
      : 0;
  const words = typed.slice(0, typed.length - wordsPassedOn);
  const helpFlags = chain.flatMap(helpFlagsOf);
  for (const [owner, option, value] of separateValues(chain, words)) {
    if (!wasGiven(option, owner) || !isFlag(value, options, helpFlags))
      continue;
    const joined = option.long
      ? `${option.long}=${value}`
      : `${option.short}${value}`;
    command.error(
      printable(
        `error: option '${option.flags}' needs a value, and '${value}' is a flag. If it is meant as the value, write ${joined}`,
      ),
      { code: 'commander.optionMissingArgument' },
    );
  }
}

// `.strictValues()`: in `--label --dry-run`, Commander takes the second flag for a value.
import type { Command, Option, ParseOptionsResult } from 'commander';
import {
  childNamed,
  flagsOf,
  helpFlagsOf,
  stopsAtSubcommand,
  withAncestors,
  keyOf,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import { printable } from '../../text/printable.js';
import { optionIn } from '../validators/arity.js';
import { featuresOf, progressOf } from './progress.js';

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
): Iterable<[option: Option, value: string]> {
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
    yield [option, words[index] as string];
  }
}

/** The first flag that each option has been given as its value. `rest` is what the command has left unread. */
function flagsAsValues(
  command: Command,
  rest?: ParseOptionsResult,
): Map<Option, string> {
  const chain = withAncestors(command).reverse();
  const options = chain.flatMap((each) => each.options);
  const typed = fieldOf(chain[0] as Command, 'rawWords');
  const wordsPassedOn =
    rest && fieldOf(command, 'passesThrough')
      ? rest.operands.length + rest.unknown.length
      : 0;
  const words = typed.slice(0, typed.length - wordsPassedOn);
  const helpFlags = chain.flatMap(helpFlagsOf);
  const found = new Map<Option, string>();
  for (const [option, value] of separateValues(chain, words))
    if (!found.has(option) && isFlag(value, options, helpFlags))
      found.set(option, value);
  return found;
}

function refuse(command: Command, option: Option, value: string): never {
  const joined = option.long
    ? `${option.long}=${value}`
    : `${option.short}${value}`;
  return command.error(
    printable(
      `error: option '${option.flags}' needs a value, and '${value}' is a flag. If it is meant as the value, write ${joined}`,
    ),
    { code: 'commander.optionMissingArgument' },
  );
}

/** For an option whose parser is about to get `word`, and would refuse it for a less helpful reason. */
export function refuseFlagForParser(
  command: Command,
  option: Option,
  word: string | undefined,
): void {
  if (word?.[0] !== '-' || !hasStrictValues(command)) return;
  const value = (progressOf(command).flagsAsValues ??=
    flagsAsValues(command)).get(option);
  if (value !== undefined) refuse(command, option, value);
}

/** For all options, once the command has read its flags. */
export function refuseFlagsAsValues(
  command: Command,
  rest: ParseOptionsResult,
): void {
  if (!hasStrictValues(command)) return;
  for (const [option, value] of flagsAsValues(command, rest)) {
    const owner = withAncestors(command).findLast(({ options }) =>
      options.includes(option),
    );
    if (owner?.getOptionValueSource(keyOf(option)) === 'cli')
      refuse(command, option, value);
  }
}

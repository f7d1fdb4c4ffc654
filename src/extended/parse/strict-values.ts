// `.strictValues()`: in `--label --dry-run`, Commander takes the second flag for a value.
import type { Command, Option } from 'commander';
import { flagsOf, helpFlagsOf, withAncestors } from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import { printable } from '../../text/printable.js';
import { optionIn } from '../rules/arity.js';
import { planOf } from './progress.js';

export const hasStrictValues = (command: Command): boolean =>
  withAncestors(command)
    .map((each) => planOf(each).hasStrictValues)
    .find((setting) => setting !== undefined) ?? false;

function isFlag(word: string, options: Option[], helpFlags: string[]): boolean {
  if (helpFlags.includes(word) || optionIn(word, options)[0]) return true;
  const switches = options.flatMap(flagsOf);
  return (
    /^-[^-]/.test(word) &&
    [...word.slice(1)].every((letter) => switches.includes(`-${letter}`))
  );
}

/**
 * Refuses a flag that follows one of the options that `wasGiven`. It reads the words as they
 * were typed, since a parent takes its own flags out before a subcommand sees them.
 */
export function refuseFlagAsValue(
  command: Command,
  wasGiven: (option: Option, owner: Command) => boolean,
  wordsPassedOn = 0,
): void {
  if (!hasStrictValues(command)) return;
  const chain = withAncestors(command);
  const options = chain.flatMap((each) => each.options);
  const takers = chain.flatMap((each) =>
    each.options.filter((option) => option.required && wasGiven(option, each)),
  );
  const typed = fieldOf(chain.at(-1) as Command, 'rawWords');
  const words = typed.slice(0, typed.length - wordsPassedOn);
  const helpFlags = chain.flatMap(helpFlagsOf);
  for (let index = 0; index < words.length && words[index] !== '--'; index++) {
    const [option, isAttached] = optionIn(words[index] as string, options);
    if (!option?.required || isAttached) continue;
    const value = words[++index];
    const taker = takers.find((each) =>
      flagsOf(each).some((flag) => flagsOf(option).includes(flag)),
    );
    if (!taker || value === undefined || !isFlag(value, options, helpFlags))
      continue;
    const joined = taker.long
      ? `${taker.long}=${value}`
      : `${taker.short}${value}`;
    command.error(
      printable(
        `error: option '${taker.flags}' needs a value, and '${value}' is a flag. If it is meant as the value, write ${joined}`,
      ),
      { code: 'commander.optionMissingArgument' },
    );
  }
}

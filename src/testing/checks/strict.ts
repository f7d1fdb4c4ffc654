// Mistakes that often ship, but can be deliberate.
import type { Command, OutputConfiguration } from 'commander';
import { flagsOf, isSwitch, overloadsOf } from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import type { Fault } from '../finding.js';
import { greedyAncestorsOf } from './shadowing.js';

/** A new command of Commander's own class, whichever copy of it the program uses. */
function plainCommandLike(command: object): Command {
  const prototype = Object.getPrototypeOf(command) as object;
  return 'configureOutput' in prototype
    ? plainCommandLike(prototype)
    : new (command.constructor as typeof Command)();
}

function lacksOutputOf(parent: Command, child: Command): boolean {
  const [theirs, own] = [parent.configureOutput(), child.configureOutput()];
  if (theirs === own) return false;
  const usual = plainCommandLike(child).configureOutput();
  // Each command has its own copies of the default functions, so only their text is equal.
  return (Object.keys(usual) as (keyof OutputConfiguration)[]).some(
    (name) =>
      String(own[name]) === String(usual[name]) &&
      String(theirs[name]) !== String(usual[name]),
  );
}

export function* inheritanceFaults(command: Command): Iterable<Fault> {
  const { parent } = command;
  if (!parent || fieldOf(command, 'isExecutable')) return;
  const fix =
    'call copyInheritedSettings(parent) on it, once the parent is set up';
  if (fieldOf(parent, 'exitCallback') && !fieldOf(command, 'exitCallback'))
    yield [
      'setting-not-inherited',
      `'${command.name()}' lacks its parent's exitOverride(), so its errors and its help end the process: ${fix}`,
    ];
  if (lacksOutputOf(parent, command))
    yield [
      'setting-not-inherited',
      `'${command.name()}' lacks its parent's configureOutput(), so it writes to the usual streams: ${fix}`,
    ];
}

export function* greedyOptionFaults(command: Command): Iterable<Fault> {
  const [argument] = command.registeredArguments;
  if (!argument || overloadsOf(command).length > 0) return;
  for (const owner of [command, ...greedyAncestorsOf(command)]) {
    for (const option of owner.options) {
      const flag = flagsOf(option).at(-1) ?? '';
      const fix = option.variadic
        ? `let the flag be repeated instead, as '${flag} <value>' with a parser that collects`
        : `require the value, as '${flag} <value>', and add a separate switch`;
      if (option.variadic || option.optional)
        yield [
          'option-takes-argument',
          `'${option.flags}' takes the argument '${argument.name()}' as a value if that follows it: ${fix}, or tell users to put '--' before the argument`,
        ];
    }
  }
}

/** `.option('--port', 'Port', '8080')` is a switch, though its default shows that a value is meant. */
export function* missingPlaceholderFaults(command: Command): Iterable<Fault> {
  for (const option of command.options) {
    const { flags, negate, parseArg, presetArg, defaultValue } = option;
    const isValue =
      ['string', 'number'].includes(typeof defaultValue) ||
      Array.isArray(defaultValue);
    // With a word such as `dir` after the flag, `ignored-placeholder` has said it already.
    const endsInFlag = flags.trim().endsWith(flagsOf(option).at(-1) ?? '');
    if (
      isSwitch(option) &&
      isValue &&
      endsInFlag &&
      !negate &&
      !parseArg &&
      presetArg === undefined
    )
      yield [
        'missing-placeholder',
        `'${flags}' takes no value, so giving it replaces its default with true: add the missing placeholder, as in '${flags} <value>'`,
      ];
  }
}

// Flags strings that Commander does not read as their author meant.
import type { Command } from 'commander';
import { flagsOf, isSwitch } from '../../shared/commands.js';
import type { Fault } from '../finding.js';

/**
 * The name in `<...files>`, `<files..>` or `<files>...`. In `<a,b,...>` and `<min..max>`, dots
 * mean something else.
 */
export function meantAsVariadic(placeholder: string): string | undefined {
  const [, before, name, inside, after] =
    /^[<[](\.{2,}|…)? ?([a-z_][\w=:/-]*)( ?\.{2,}| ?…)?[>\]]( ?\.{2,}| ?…)?\s*$/i.exec(
      placeholder,
    ) ?? [];
  return (before ?? inside ?? after) ? name : undefined;
}

/** In `[<bind>:]<port>`, only a part is optional, so the value is meant to be required. */
function looksOptional(placeholder: string): boolean {
  const shorter = placeholder.replace(/\[[^[\]]*\]/g, '');
  return shorter === placeholder
    ? !placeholder.includes('<')
    : looksOptional(shorter);
}

/** `.option('-n', '--start <n>')` makes a description of the second half of the flags. */
function* flagsInDescription(command: Command): Iterable<Fault> {
  const declared = command.options.flatMap(flagsOf);
  for (const { flags, long, description } of command.options) {
    const [, flag] =
      /^(--[a-z][\w-]*|-[a-z])(?:[ =]*[<[][^\s]*[>\]])?$/i.exec(
        String(description).trim(),
      ) ?? [];
    // In `.option('--yes', '--force')`, the description may be the name of a flag that is passed
    // to another tool.
    const isSecondName = long && flag?.startsWith('--') && flag === description;
    if (flag && !isSecondName && !declared.includes(flag))
      yield [
        'ignored-placeholder',
        `'${description}' is only the description of '${flags}', so '${flag}' is an unknown option: put both in the first string, with a comma between the flags`,
      ];
  }
}

export function* usageFaults(command: Command): Iterable<Fault> {
  yield* flagsInDescription(command);
  for (const option of command.options) {
    const { flags, required, variadic } = option;
    const placeholder = /[<[].*/s.exec(flags)?.[0] ?? '';
    const flag = flagsOf(option).at(-1) ?? '';
    const [name = flag] = flag.split(/[=<[]/, 1);
    const [word] = flags
      .split(/[ ,|]+/)
      .filter(Boolean)
      .slice(flagsOf(option).length);
    if (name !== flag) {
      yield [
        'ignored-placeholder',
        `'${flags}' has the flag '${flag}', which nobody will type: put a space before the placeholder, as in '${name} <value>'`,
      ];
    } else if (required && looksOptional(placeholder)) {
      yield [
        'value-not-optional',
        `'${flags}' requires its value, because of the '<': write '${flags.replace(/[<>]/g, '')}'`,
      ];
    } else if (isSwitch(option) && word !== undefined) {
      yield [
        'ignored-placeholder',
        `'${flags}' takes no value, because '${word}' has no brackets: write '${flag} <${word}>'`,
      ];
    } else if (!variadic && meantAsVariadic(placeholder)) {
      yield [
        'not-variadic',
        `'${flags}' takes one value, because the dots are misplaced: end it with a name, three dots and the bracket, as in '${flag} <values...>'`,
      ];
    }
  }
}

// Flags strings that Commander reads otherwise than a person does.
import type { Command } from 'commander';
import { flagsOf, isSwitch } from '../../shared/commands.js';
import type { Fault } from '../finding.js';

export function* usageFaults(command: Command): Iterable<Fault> {
  for (const option of command.options) {
    const { flags, required, variadic } = option;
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
    } else if (required && /^[^<]*\[[^\]]*</.test(flags)) {
      yield [
        'value-not-optional',
        `'${flags}' requires its value, because of the '<': write '${flags.replace(/[<>]/g, '')}'`,
      ];
    } else if (isSwitch(option) && word !== undefined) {
      yield [
        'ignored-placeholder',
        `'${flags}' takes no value, because '${word}' has no brackets: write '${flag} <${word}>'`,
      ];
    } else if (
      !variadic &&
      /^[^<[]*[<[][\w-]+(?:[>\]] ?\.\.\.| \.\.\.[>\]]|\.\.\.[>\]]\s+|…[>\]])$/.test(
        flags,
      )
    ) {
      yield [
        'not-variadic',
        `'${flags}' takes one value, because the dots are misplaced: end it with a name, three dots and the bracket, as in '${flag} <values...>'`,
      ];
    }
  }
}

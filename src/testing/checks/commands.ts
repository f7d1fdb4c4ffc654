// Arguments that cannot be left out, and subcommands that cannot be reached.
import type { Command } from 'commander';
import type { Fault } from '../finding.js';

export function* argumentFaults({
  registeredArguments,
}: Command): Iterable<Fault> {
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
    if (/^[\w-]+[>\]] ?\.\.$/.test(argument.name())) {
      const name = argument.name().replace(/[>\]].*/, '');
      yield [
        'not-variadic',
        `The argument '${name}' takes one value, because its dots are outside the bracket: write '${argument.required ? `<${name}...>` : `[${name}...]`}'`,
      ];
    }
  }
}

export function* commandFaults(command: Command): Iterable<Fault> {
  const siblings = command.parent?.commands ?? [];
  const earlier = siblings.slice(0, Math.max(0, siblings.indexOf(command)));
  for (const name of [command.name(), ...command.aliases()]) {
    const owner = earlier.find((each) =>
      [each.name(), ...each.aliases()].includes(name),
    );
    if (owner)
      yield [
        'duplicate-command',
        `'${name}' runs the earlier command '${owner.name()}': rename one`,
      ];
  }
  if (command.parent && /\s/.test(command.name())) {
    yield [
      'unreachable-command',
      `The name '${command.name()}' is several words, which a shell passes apart: keep the first, and declare the rest with arguments() or as a subcommand`,
    ];
  }
}

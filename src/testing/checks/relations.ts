// `conflicts` and `implies` name other options by their keys, and nothing checks those.
import type { Command, Option } from 'commander';
import {
  flagsOf,
  keysOf,
  optionsOf,
  schemaFactsOf,
  withAncestors,
  withDescendants,
} from '../../shared/commands.js';
import { conflictsOf, impliedBy } from '../../shared/internals.js';
import { camelCase, nearest, plainForm, typoOf } from '../../text/names.js';
import type { Fault } from '../finding.js';

/** The key of the option that `name` is a flag or another spelling of. */
function keyMeant(name: string, command: Command): string | undefined {
  const spelt = plainForm(name);
  return command.options
    .find((option) =>
      [option.attributeName(), ...flagsOf(option)].some(
        (each) => plainForm(each) === spelt,
      ),
    )
    ?.attributeName();
}

function conflictFix(name: string, command: Command): string {
  const meant = keyMeant(name, command);
  if (meant) return `write '${meant}'`;
  const relatives = [
    ...withAncestors(command.parent),
    ...withDescendants(command).slice(1),
  ];
  if (relatives.some((each) => keyMeant(name, each)))
    return 'only options of one command can conflict, so check it in a hook';
  return `remove it, or did you mean '${nearest(name, keysOf(command))}'?`;
}

const implies = (option: Option, other: Option): boolean =>
  impliedBy(option).some(
    ([key, value]) => key === other.attributeName() && value !== undefined,
  );

const mustBeGiven = (command: Command, option: Option): boolean =>
  option.mandatory &&
  optionsOf(command, option.attributeName()).every(
    (each) =>
      each.defaultValue === undefined &&
      !schemaFactsOf(each)?.hasDefault &&
      !(each === option && each.negate),
  );

/** A conflict holds both ways, whichever option declares it. */
function* impossiblePairFaults(
  command: Command,
  one: Option,
  other: Option,
): Iterable<Fault> {
  for (const [option, rival] of [
    [one, other],
    [other, one],
  ] as const) {
    if (implies(option, rival))
      yield [
        'always-conflicting',
        `'${option.flags}' both implies '${rival.attributeName()}' and conflicts with it, so it can never be given: remove one`,
      ];
    else if (mustBeGiven(command, rival))
      yield [
        'always-conflicting',
        `'${option.flags}' conflicts with '${rival.flags}', which is mandatory, so it can never be given: make that one optional`,
      ];
  }
  for (const option of command.options)
    if (implies(option, one) && implies(option, other))
      yield [
        'always-conflicting',
        `'${option.flags}' implies both '${one.attributeName()}' and '${other.attributeName()}', which conflict, so it can never be given: remove one`,
      ];
}

export function* relationFaults(command: Command): Iterable<Fault> {
  const options = command.options;
  const keys = keysOf(command);
  for (const option of options) {
    const { flags } = option;
    const conflictsWith = conflictsOf(option);
    const implied = Object.fromEntries(impliedBy(option));
    for (const name of conflictsWith) {
      const rival = options.find((each) => each.attributeName() === name);
      if (!rival) {
        yield [
          'unknown-conflict',
          `'${flags}' conflicts with '${name}', which is not the key of an option, so nothing happens: ${conflictFix(name, command)}`,
        ];
      } else if (name === option.attributeName()) {
        yield [
          'conflicts-with-itself',
          `'${flags}' conflicts with its own key '${name}', so it can never be given: remove that conflict`,
        ];
      } else {
        yield* impossiblePairFaults(command, option, rival);
      }
    }
    for (const name of Object.keys(implied).filter(
      (each) => !keys.includes(each),
    )) {
      // Implying a key that no option has can be deliberate, unless it looks like a misspelling.
      const meant = keyMeant(name, command) ?? typoOf(name, keys);
      if (meant || name !== camelCase(name)) {
        const fix = meant
          ? `write '${meant}'`
          : `write '${camelCase(name.replace(/^-+/, ''))}', and declare that option`;
        yield [
          'unknown-implied',
          `'${flags}' implies '${name}', which is not the key of an option, so no option is set: ${fix}`,
        ];
      }
    }
  }
}

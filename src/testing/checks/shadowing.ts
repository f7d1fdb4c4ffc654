// A command reads the whole line before its subcommand does, and takes the flags it knows.
import type { Command, Option } from 'commander';
import {
  defaultChildOf,
  flagsOf,
  helpFlagsOf,
  isSwitch,
  isVersion,
  overloaded,
  sharedOptions,
  stopsAtSubcommand,
  storingOptionsOf,
  visibleOf,
  withAncestors,
  type Overloading,
} from '../../shared/commands.js';
import { fieldOf } from '../../shared/internals.js';
import type { Fault } from '../finding.js';

/** The ancestors that look for their options after the name of a subcommand too. */
export function greedyAncestorsOf(command: Command): Command[] {
  const owner = (command as Overloading)[overloaded];
  const above = withAncestors((owner ?? command).parent).filter(
    (ancestor) => !stopsAtSubcommand(ancestor),
  );
  return owner ? [owner, ...above] : above;
}

/** The ancestors that run the command without its name, and so take their flags wherever they stand. */
function defaultingAncestorsOf(command: Command): Command[] {
  const { parent } = command;
  return parent && defaultChildOf(parent) === command
    ? [parent, ...defaultingAncestorsOf(parent)]
    : [];
}

function takerOf(
  flag: string,
  ancestors: Command[],
): [Command, Option] | undefined {
  for (const ancestor of [...ancestors].reverse()) {
    const option = ancestor.options.find((each) =>
      flagsOf(each).includes(flag),
    );
    if (option) return [ancestor, option];
  }
  return undefined;
}

const titleOf = (command: Command): string =>
  command.name() ? `'${command.name()}'` : 'the program';

export function* shadowingFaults(command: Command): Iterable<Fault> {
  const greedy = greedyAncestorsOf(command);
  const ancestors = [
    ...greedy,
    ...defaultingAncestorsOf(visibleOf(command)).filter(stopsAtSubcommand),
  ];
  const listShared = Reflect.get(command, sharedOptions) as
    (() => Option[]) | undefined;
  const shared = listShared?.() ?? [];
  for (const option of command.options) {
    if (shared.includes(option)) continue;
    const flags = flagsOf(option).filter((flag) => takerOf(flag, ancestors));
    const [ancestor, taker] = (flags[0] && takerOf(flags[0], ancestors)) || [];
    if (!ancestor || !taker) continue;
    const taken = flags.map((flag) => `'${flag}'`).join(' and ');
    const fix = greedy.includes(ancestor)
      ? `rename one, or call enablePositionalOptions() on ${titleOf(ancestor)}`
      : 'rename one, since a default subcommand runs without its name';
    if (!isVersion(ancestor, taker)) {
      // Under another key, the ancestor's value is of no use to the subcommand.
      const remedies =
        taker.attributeName() === option.attributeName()
          ? `read it there, as optsWithGlobals() does, and ignore this finding; or ${fix}`
          : fix;
      yield [
        'shadowed-option',
        `the value of ${taken} lands on ${titleOf(ancestor)}, which declares '${taker.flags}', and never reaches this command's '${option.flags}': ${remedies}`,
      ];
    } else if (
      !isVersion(command, option) ||
      command.version() !== ancestor.version()
    ) {
      yield [
        'shadowed-by-version',
        `${taken} of '${option.flags}' prints the version of ${titleOf(ancestor)} and exits: ${fix}`,
      ];
    }
  }
  yield* helpFaults(command, greedy);
}

/**
 * A command's own `-h` is fine, as help then shows only `--help`. An ancestor's takes the flag
 * while help still lists it.
 */
function* helpFaults(command: Command, ancestors: Command[]): Iterable<Fault> {
  if (fieldOf(command, 'isExecutable')) return;
  const own = storingOptionsOf(command).flatMap(flagsOf);
  const isHelpOfItsOwn = (taker: Option): boolean =>
    isSwitch(taker) && taker.attributeName() === 'help';
  const taken = helpFlagsOf(command).flatMap((flag) => {
    const [ancestor, taker] = takerOf(flag, ancestors) ?? [];
    return ancestor && taker && !isHelpOfItsOwn(taker) && !own.includes(flag)
      ? [{ flag, ancestor, taker }]
      : [];
  });
  const { ancestor, taker } = taken.at(-1) ?? {};
  if (ancestor && taker)
    yield [
      'shadowed-help',
      `'${taken.map(({ flag }) => flag).join(', ')}' shows no help, since ${titleOf(ancestor)} takes it for '${taker.flags}': rename that option, or change helpOption()`,
    ];
}

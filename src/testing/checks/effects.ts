// Flags that store what is already there, or that get in each other's way.
import type { Command, Option } from 'commander';
import {
  flagsOf,
  isSwitch,
  optionsByKey,
  storingOptionsOf,
} from '../../shared/commands.js';
import { impliedBy } from '../../shared/internals.js';
import type { Fault } from '../finding.js';

const storedBy = (option: Option): unknown =>
  option.presetArg ?? !option.negate;

function* idleFlagFaults(
  command: Command,
  key: string,
  sharing: Option[],
): Iterable<Fault> {
  const all = command.options;
  const initial: unknown = sharing.findLast(
    (option) => option.defaultValue !== undefined,
  )?.defaultValue;
  const isSetOtherwise = all.some((option) =>
    impliedBy(option).some(([other]) => other === key),
  );
  const storesInitial = (option: Option): boolean =>
    isSwitch(option) && !option.parseArg && storedBy(option) === initial;
  if (isSetOtherwise || !sharing.every(storesInitial)) return;
  for (const option of sharing) {
    // Commander adds one listener itself, so only a second is the program's.
    const hasOtherUse =
      impliedBy(option).length > 0 ||
      option.hidden ||
      (command as unknown as NodeJS.EventEmitter).listenerCount(
        `option:${option.name()}`,
      ) > 1;
    if (hasOtherUse) continue;
    const fix = option.negate
      ? 'remove the default, so that it starts as true'
      : `remove the default, or add '--no-${option.name()}'`;
    yield [
      'flag-without-effect',
      `'${option.flags}' changes nothing, since its default is already ${String(initial)}: ${fix}`,
    ];
  }
}

function* sharingFaults([first, ...others]: Option[]): Iterable<Fault> {
  const twin = others.find((other) => other.name() === first?.name());
  if (first && twin) {
    yield [
      'shared-listener',
      `'${first.flags}' and '${twin.flags}' have one name to Commander, so each gets the other's value: rename one, or join them as '${[first, twin].flatMap(flagsOf).join(', ')}'`,
    ];
  }
}

const ownOptionsOf = (command: Command): Option[] =>
  storingOptionsOf(command).filter((option) =>
    command.options.includes(option),
  );

/** Only for `strict`: the default may be worked out, as in `Boolean(process.env.CI)`, and so differ elsewhere. */
export function* idleFaults(command: Command): Iterable<Fault> {
  for (const [key, sharing] of optionsByKey(ownOptionsOf(command)))
    yield* idleFlagFaults(command, key, sharing);
}

export function* effectFaults(command: Command): Iterable<Fault> {
  const own = ownOptionsOf(command);
  for (const sharing of optionsByKey(own).values())
    yield* sharingFaults(sharing.filter(({ negate }) => !negate));
  for (const { flags, required, presetArg } of own) {
    if (required && presetArg !== undefined)
      yield [
        'preset-without-effect',
        `The preset of '${flags}' is never used, since its value is required: write the placeholder in square brackets`,
      ];
  }
}

// Commander gives a flag to the first command that has it, so a parent takes `-v` before
// its subcommand sees it. If the subcommand has a field for that flag, it gets the value too.
import type { Command, Option } from 'commander';
import { engine } from '../extended/engine.js';
import { settingsIn } from '../extended/config/sections.js';
import {
  isVersion,
  optionsOf,
  parsedValuesOf,
  stopsAtSubcommand,
  visibleOf,
  withAncestors,
} from '../shared/commands.js';
import type { Blueprint } from './blueprint.js';
import type { OptionField } from './declare-on.js';
import { eventOf, type Use } from './inputs.js';
import { readerOf } from './overloads/form.js';

/** Whether both classes have the declaration at `index` from one base. */
function isFromOneBase(
  one: Blueprint,
  other: Blueprint,
  index: number,
): boolean {
  const count = Math.max(
    0,
    ...[...one.counts].map(([Base, each]) =>
      other.counts.has(Base) ? each : 0,
    ),
  );
  return index < count && other.finalIndexes[index] === index;
}

const parsesAlike = (one: Option, other: Option): boolean =>
  (engine.validatorOf(one)?.schema ?? one.parseArg) ===
  (engine.validatorOf(other)?.schema ?? other.parseArg);

/** What a command that was made of a class tells its subcommands. */
export interface Parent {
  blueprint: Blueprint;
  /** The flags that it has read in this parse. */
  uses: Use[];
}

interface Sharing {
  ancestor: Command;
  field: OptionField;
  taker: Option;
  parent: Parent | undefined;
  isInherited: boolean;
}

/** Each field whose flags an ancestor has too, with the same meaning. */
export function* sharingsOf(
  command: Command,
  blueprint: Blueprint,
  fields: OptionField[],
  parentOf: (ancestor: Command) => Parent | undefined,
): Iterable<Sharing> {
  for (const ancestor of withAncestors(visibleOf(command).parent).reverse()) {
    const declarer = readerOf(ancestor);
    const parent = parentOf(declarer);
    // After `enablePositionalOptions()`, a parent leaves the subcommand its flags, so the two may
    // mean different things.
    const takesAnywhere = !stopsAtSubcommand(ancestor);
    for (const field of fields) {
      const taker = optionsOf(declarer, field.key).find(
        ({ flags }) => flags === field.options[0].flags,
      );
      if (!taker || isVersion(ancestor, taker)) continue;
      const isInherited =
        !!parent && isFromOneBase(blueprint, parent.blueprint, field.index);
      const canPassOn = parent ?? parsesAlike(field.options[0], taker);
      if (isInherited || (takesAnywhere && canPassOn))
        yield { ancestor, field, taker, parent, isInherited };
    }
  }
}

export function takeFlags(
  command: Command,
  { ancestor, field: { key, options }, taker, parent }: Sharing,
): void {
  if (ancestor.getOptionValueSource(key) !== 'cli') return;
  const value: unknown = parsedValuesOf(ancestor)[key];
  const fits =
    parsesAlike(options[0], taker) &&
    (value !== false || options.some(({ negate }) => negate));
  if (fits) return void command.setOptionValueWithSource(key, value, 'cli');
  const events = options.map(eventOf);
  for (const use of parent?.uses ?? [])
    if (events.includes(use[0]))
      (command as unknown as NodeJS.EventEmitter).emit(...use);
}

/** Gives the subcommand its ancestor's configured value, unless its own section has one. */
export function takeSetting(
  command: Command,
  { ancestor, field: { key }, isInherited }: Sharing,
): void {
  const setting =
    isInherited && settingsIn(engine.progressOf(ancestor).sections).get(key);
  if (setting)
    engine.progressOf(command).sections.unshift({
      settings: new Map([[key, setting]]),
      below: new Map(),
    });
}

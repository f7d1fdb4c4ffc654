// Commander gives a flag to the first command that has it, so a parent takes `-v` before
// its subcommand sees it. If the subcommand has a field for that flag, it gets the value too.
import type { Command, Option } from 'commander';
import { engine } from '../extended/engine.js';
import { optionsOf, visibleOf, withAncestors } from '../shared/commands.js';
import { fieldOf } from '../shared/internals.js';
import { recordingOfBase, withBases, type Blueprint } from './blueprint.js';
import { nameOf } from './construct.js';
import type { OptionField } from './declare-on.js';

/** Whether both classes have the declaration at `index` from one base. */
function isFromOneBase(
  one: Blueprint,
  other: Blueprint,
  index: number,
): boolean {
  const common = withBases(one.Class).find((Base) =>
    withBases(other.Class).includes(Base),
  );
  const count = (common && recordingOfBase(common)?.declarations.length) ?? 0;
  return index < count && other.finalIndexes[index] === index;
}

const parsesAlike = (one: Option, other: Option): boolean =>
  (engine.ruleOf(one)?.schema ?? one.parseArg) ===
  (engine.ruleOf(other)?.schema ?? other.parseArg);

export function takeParentFlags(
  command: Command,
  blueprint: Blueprint,
  fields: OptionField[],
  blueprintOn: (ancestor: Command) => Blueprint | undefined,
): void {
  for (const ancestor of withAncestors(visibleOf(command).parent).reverse()) {
    const declarer = engine.declarerOf(ancestor);
    const theirs = blueprintOn(declarer);
    // A positional parent leaves the subcommand its flags, so the two may mean different things.
    const takesAnywhere =
      !fieldOf(ancestor, 'isPositional') && !fieldOf(ancestor, 'passesThrough');
    for (const { index, key, options } of fields) {
      if (ancestor.getOptionValueSource(key) !== 'cli') continue;
      const [option] = options;
      const taker = optionsOf(declarer, key).find(
        ({ flags }) => flags === option.flags,
      );
      if (!taker) continue;
      const isInherited = theirs && isFromOneBase(blueprint, theirs, index);
      if (!isInherited && !takesAnywhere) continue;
      const value: unknown = engine.parsedValuesOf(ancestor)[key];
      const fits =
        isInherited ||
        (parsesAlike(option, taker) &&
          (value !== false || options.length > 1 || option.negate));
      if (fits) command.setOptionValueWithSource(key, value, 'cli');
      else if (theirs)
        throw new Error(
          `${nameOf(theirs.Class)} takes '${option.flags}' before ${nameOf(blueprint.Class)} sees it, and reads it differently: declare it once, in a base class of both, or call enablePositionalOptions() on the parent`,
        );
    }
  }
}

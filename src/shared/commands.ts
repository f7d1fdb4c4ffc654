// Questions about a tree of commands and their options.
import {
  Command,
  type Argument,
  type Option,
  type OptionValues,
  type OptionValueSource,
} from 'commander';
import { groupedBy } from './grouped.js';
import { fieldOf } from './internals.js';

/** The command, then its parent, and so on. */
export const withAncestors = (command: Command | null): Command[] =>
  command ? [command, ...withAncestors(command.parent)] : [];

/** The command, then all that are below it. */
export const withDescendants = (command: Command): Command[] => [
  command,
  ...command.commands.flatMap(withDescendants),
];

export const childNamed = (
  command: Command,
  name: string | null | undefined,
): Command | undefined =>
  name
    ? command.commands.find(
        (child) => child.name() === name || child.aliases().includes(name),
      )
    : undefined;

export const defaultChildOf = (command: Command): Command | undefined =>
  childNamed(command, fieldOf(command, 'defaultCommandName'));

/** Whether the command stops looking for its own flags at a subcommand's name. */
export const stopsAtSubcommand = (command: Command): boolean =>
  fieldOf(command, 'isPositional') || fieldOf(command, 'passesThrough');

export function helpFlagsOf(command: Command): string[] {
  const option = fieldOf(command, 'helpOption');
  if (option === undefined) return ['-h', '--help'];
  return option ? flagsOf(option) : [];
}

/** Whether one of the words asks this command, or one below it, for help. */
export const mayWantHelp = (command: Command, words: string[]): boolean =>
  withDescendants(command).some((each) => {
    const helpCommand =
      each.commands.length > 0
        ? [fieldOf(each, 'helpCommand')?.name() ?? 'help']
        : [];
    return [...helpFlagsOf(each), ...helpCommand].some((word) =>
      words.includes(word),
    );
  });

export const flagsOf = ({ short, long }: Option): string[] =>
  [short, long].filter((flag) => flag !== undefined);

/** The key under which the option stores its value. */
export const keyOf = (option: Option): string => option.attributeName();

export const sourceOf = (
  command: Command,
  key: string,
): OptionValueSource | undefined => command.getOptionValueSource(key);

export const keysOf = (command: Command): string[] =>
  command.options.map(keyOf);

/** The options that store their value under `key`. */
export const optionsOf = (
  { options }: Pick<Command, 'options'>,
  key: unknown,
): Option[] => options.filter((option) => keyOf(option) === key);

/** As `optionsOf`, for all keys at once. */
export const optionsByKey = (
  options: readonly Option[],
): Map<string, Option[]> => groupedBy(options, keyOf);

/** The options as they were parsed, whatever `.validate()` has made of them since. */
export const parsedValuesOf = (command: Command): OptionValues =>
  Command.prototype.opts.call(command);

export const isSwitch = (option: Option): boolean =>
  !option.required && !option.optional;

/** `--version` prints and exits, and stores nothing. */
export const isVersion = (command: Command, option: Option): boolean =>
  isSwitch(option) && keyOf(option) === fieldOf(command, 'versionKey');

/** On a command with overloads: its hidden commands, one for each class. */
export const overloads = Symbol.for('commander-exact.overloads');
/** On one of those hidden commands: the visible command. */
export const overloaded = Symbol.for('commander-exact.overloaded');

/**
 * On a command made of a class: lists the options that get their value even if an ancestor takes
 * the flag.
 */
export const sharedOptions = Symbol.for('commander-exact.sharedOptions');

export interface Overloading {
  [overloads]?: readonly Command[];
  [overloaded]?: Command;
}

export const overloadsOf = (command: Command): readonly Command[] =>
  (command as Overloading)[overloads] ?? [];

/** The command that the user sees: for an overload's hidden command, its owner. */
export const visibleOf = (command: Command): Command =>
  (command as Overloading)[overloaded] ?? command;

/** The options that store a value, with those of the command's overloads. */
export const storingOptionsOf = (command: Command): Option[] =>
  [command, ...overloadsOf(command)].flatMap((each) =>
    each.options.filter((option) => !isVersion(each, option)),
  );

/** On the parser that the extended entry makes of a schema. It tells whether that has a default. */
export const madeOfSchema = Symbol.for('commander-exact.madeOfSchema');

export const schemaFactsOf = (
  target: Option | Argument,
): { hasDefault: boolean } | undefined =>
  Reflect.get(target.parseArg ?? {}, madeOfSchema) as
    { hasDefault: boolean } | undefined;

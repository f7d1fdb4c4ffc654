// The members that Commander 14 and 15 have, and leave out of their typings. Loading
// configuration, auditing and running in one process have no public way in.
import type {
  Argument,
  Command,
  CommanderError,
  Option,
  OutputConfiguration,
} from 'commander';

export type Pending = void | PromiseLike<void>;

export interface CommandInternals extends Command {
  _allowExcessArguments: boolean;
  _allowUnknownOption: boolean;
  _combineFlagAndOptionalValue: boolean;
  _enablePositionalOptions: boolean;
  _executableHandler: boolean;
  _exitCallback: ((error: CommanderError) => void) | null;
  _helpOption: Option | null | undefined;
  _outputConfiguration: OutputConfiguration;
  _passThroughOptions: boolean;
  _versionOptionName?: string;
  _callParseArg(
    target: Option | Argument,
    value: string,
    previous: unknown,
    message: string,
  ): unknown;
  _checkForConflictingLocalOptions(): void;
  _dispatchSubcommand(
    name: string,
    operands: string[],
    unknown: string[],
  ): Pending;
  _excessArguments(received: string[]): void;
  _findCommand(name: string): CommandInternals | undefined;
  _getHelpCommand(): Command | null;
  _parseCommand(operands: string[], unknown: string[]): Pending;
  _parseOptionsEnv(): void;
  _parseOptionsImplied(): void;
  _prepareForParse(): void;
  _processArguments(): void;
  listenerCount(event: string): number;
  missingMandatoryOptionValue(option: Option): void;
  unknownOption(flag: string): void;
}

export interface OptionInternals extends Option {
  conflictsWith: string[];
  implied: Record<string, unknown> | undefined;
}

export const internalsOf = (command: Command): CommandInternals =>
  command as CommandInternals;

/** The command, then its parent, and so on. */
export const withAncestors = (command: Command | null): CommandInternals[] =>
  command ? [internalsOf(command), ...withAncestors(command.parent)] : [];

/** The command, then all that are below it. */
export const withDescendants = (command: Command): CommandInternals[] => [
  internalsOf(command),
  ...command.commands.flatMap(withDescendants),
];

/** The flags that ask for help. Commander's own method would make the option. */
export function helpFlagsOf(command: Command): string[] {
  const option = internalsOf(command)._helpOption;
  if (option === undefined) return ['-h', '--help'];
  return option ? flagsOf(option) : [];
}

export const flagsOf = ({ short, long }: Option): string[] =>
  [short, long].filter((flag) => flag !== undefined);

export const keysOf = (command: Command): string[] =>
  command.options.map((option) => option.attributeName());

/** The options that store their value under `key`. */
export const optionsOf = (command: Command, key: unknown): Option[] =>
  command.options.filter((option) => option.attributeName() === key);

export const isSwitch = (option: Option): boolean =>
  !option.required && !option.optional;

/** `--version` prints and exits, and stores nothing. */
export const isVersion = (command: Command, option: Option): boolean =>
  isSwitch(option) &&
  option.attributeName() === internalsOf(command)._versionOptionName;

/** Marks a command that parses with one of several commands, which it holds. */
export const overloads = Symbol.for('commander-exact.overloads');
/** Marks one of those, and holds the command that it stands in for. */
export const overloaded = Symbol.for('commander-exact.overloaded');

export interface Overloading {
  [overloads]?: readonly Command[];
  [overloaded]?: Command;
}

export const overloadsOf = (command: Command): readonly Command[] =>
  (command as Overloading)[overloads] ?? [];

/** The options that store a value, with those of the command's overloads. */
export const storingOptionsOf = (command: Command): Option[] =>
  [command, ...overloadsOf(command)].flatMap((each) =>
    each.options.filter((option) => !isVersion(each, option)),
  );

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then ===
  'function';

/** Goes on at once, unless there is something to wait for, as Commander does. */
export const after = <Value>(
  first: Value | PromiseLike<Value>,
  next: (value: Value) => Pending,
): Pending =>
  isPromise(first) ? (first as PromiseLike<Value>).then(next) : next(first);

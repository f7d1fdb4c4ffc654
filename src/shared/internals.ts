// All that is used of Commander's private members. Configuration, auditing and running
// in one process have no public way in. A test holds each name to Commander 14 and 15.
import {
  Command,
  Option,
  type Argument,
  type ParseOptionsResult,
} from 'commander';
import type { Pending } from './pending.js';

/** The steps that can be wrapped, in their order. All but the first belong to a parse. */
export interface Steps {
  register(option: Option): void;
  prepare(): void;
  parse(operands: string[], words: string[]): Pending;
  /** The one public method among them. */
  readFlags(words: string[]): ParseOptionsResult;
  callParser(
    target: Option | Argument,
    text: string,
    previous: unknown,
    complaint: string,
  ): unknown;
  readEnvironment(): void;
  applyImplied(): void;
  dispatch(name: string, operands: string[], words: string[]): Pending;
  reportMissing(option: Option): void;
  checkConflicts(): void;
  reportUnknown(flag: string): void;
  processArguments(): void;
  reportExcess(operands: string[]): void;
  /** Runs the next hook or the action, once the earlier one has finished. */
  goOn(earlier: Pending, next: () => Pending): Pending;
}

export const privateMethods: Record<keyof Steps, string> = {
  register: '_registerOption',
  prepare: '_prepareForParse',
  parse: '_parseCommand',
  readFlags: 'parseOptions',
  callParser: '_callParseArg',
  readEnvironment: '_parseOptionsEnv',
  applyImplied: '_parseOptionsImplied',
  dispatch: '_dispatchSubcommand',
  reportMissing: 'missingMandatoryOptionValue',
  checkConflicts: '_checkForConflictingLocalOptions',
  reportUnknown: 'unknownOption',
  processArguments: '_processArguments',
  reportExcess: '_excessArguments',
  goOn: '_chainOrCall',
};

/** For each step, what runs in its place. `proceed` is the step as it was. */
export type Wrappers<Subject extends Command> = {
  [Name in keyof Steps]?: (
    command: Subject,
    proceed: Steps[Name],
    ...parameters: Parameters<Steps[Name]>
  ) => ReturnType<Steps[Name]>;
};

type Method = (...parameters: unknown[]) => unknown;

/** Wraps steps permanently, on one command or on a class's prototype. */
export function wrapSteps<Subject extends Command>(
  target: Subject,
  wrappers: Wrappers<Subject>,
): void {
  for (const [step, wrapper] of Object.entries(wrappers)) {
    const name = privateMethods[step as keyof Steps];
    const original = Reflect.get(target, name) as Method;
    Object.defineProperty(target, name, {
      value(this: Subject, ...parameters: unknown[]) {
        return (wrapper as Method)(this, original.bind(this), ...parameters);
      },
      configurable: true,
      writable: true,
    });
  }
}

export const stepOf = <Name extends keyof Steps>(
  command: Command,
  step: Name,
): Steps[Name] =>
  (Reflect.get(command, privateMethods[step]) as Method).bind(
    command,
  ) as Steps[Name];

export const privateFields = {
  allowsExcess: '_allowExcessArguments',
  allowsUnknown: '_allowUnknownOption',
  combinesFlagAndValue: '_combineFlagAndOptionalValue',
  defaultCommandName: '_defaultCommandName',
  exitCallback: '_exitCallback',
  helpCommand: '_helpCommand',
  helpOption: '_helpOption',
  isExecutable: '_executableHandler',
  isPositional: '_enablePositionalOptions',
  passesThrough: '_passThroughOptions',
  rawWords: 'rawArgs',
  suggests: '_showSuggestionAfterError',
  versionKey: '_versionOptionName',
} as const;

interface Fields {
  allowsExcess: boolean;
  allowsUnknown: boolean;
  combinesFlagAndValue: boolean;
  defaultCommandName: string | null;
  exitCallback: ((error: Error) => void) | null;
  /** Commander makes the default help command and option only when it needs them. */
  helpCommand: Command | undefined;
  helpOption: Option | null | undefined;
  isExecutable: boolean;
  isPositional: boolean;
  passesThrough: boolean;
  rawWords: string[];
  suggests: boolean;
  versionKey: string | undefined;
}

export const fieldOf = <Name extends keyof Fields>(
  command: Command,
  name: Name,
): Fields[Name] => Reflect.get(command, privateFields[name]) as Fields[Name];

/** The keys that `.conflicts()` was given. */
export const conflictsOf = (option: Option): string[] =>
  Reflect.get(option, 'conflictsWith') as string[];

/** The keys and values that `.implies()` was given. */
export const impliedBy = (option: Option): [string, unknown][] =>
  Object.entries((Reflect.get(option, 'implied') as object | undefined) ?? {});

/** Throws if the installed Commander lacks a private field or one of `methods`, which would be ignored in silence. */
export function requireInternals(methods: string[] = []): void {
  const [command, option] = [new Command().version('1'), new Option('-a')];
  const missing =
    [...methods, ...Object.values(privateFields)].find(
      (name) => !(name in command),
    ) ?? ['conflictsWith', 'implied'].find((name) => !(name in option));
  if (missing)
    throw new Error(
      `commander-exact needs Commander 14 or 15: the installed one has no '${missing}'`,
    );
}

let hasFields = false;

/** For the testing entry, which calls no private method. It checks only once. */
export function requireFields(): void {
  if (!hasFields) requireInternals();
  hasFields = true;
}

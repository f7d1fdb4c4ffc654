import type { Command } from 'commander';

/** A command from Commander itself, from this package or from its peer. */
export interface AnyCommand {
  name(): string;
  parseAsync(
    argv?: readonly string[],
    options?: { from: 'user' },
  ): Promise<unknown>;
}

export const findingCodes = [
  'shadowed-option',
  'shadowed-by-version',
  'shadowed-help',
  'unknown-conflict',
  'unknown-implied',
  'conflicts-with-itself',
  'always-conflicting',
  'default-not-in-choices',
  'preset-not-in-choices',
  'implied-not-in-choices',
  'impossible-choices',
  'flag-without-effect',
  'preset-without-effect',
  'value-not-optional',
  'ignored-placeholder',
  'not-variadic',
  'shared-listener',
  'required-after-optional',
  'duplicate-command',
  'unreachable-command',
] as const;

export type FindingCode = (typeof findingCodes)[number];

export const strictCodes = [
  'setting-not-inherited',
  'option-takes-argument',
  'missing-placeholder',
] as const;

/** The codes that only `{ strict: true }` gives. */
export type StrictCode = (typeof strictCodes)[number];

export interface Finding<Code = FindingCode> {
  /** The kind of fault. It stays the same from one release to the next. */
  code: Code;
  /** The command's path: its name after those of its ancestors, as in `'git remote add'`. */
  command: string;
  /** What is wrong, with the flag, and how to fix it. */
  message: string;
}

export type Fault = [code: FindingCode | StrictCode, message: string];

export type Check = (command: Command) => Iterable<Fault>;

import type { ErrorOptions } from 'commander';

/** What `command.error()` is told beside the message, so that no code has to read that. */
export interface Grounds extends ErrorOptions {
  /** What a schema threw, if that is why it refused a value. */
  cause?: unknown;
  /** Whether a variable or the configuration takes part in a conflict. */
  isBeyondWords?: boolean;
}

/** Bad input whose report is delayed, so that `--help` still works with a broken configuration. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly code = 'commander.invalidConfig',
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

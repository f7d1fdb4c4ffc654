// A value from the environment or a file must not be printed. So each of our own errors records
// which part of its message could quote the value.
import { InvalidArgumentError } from 'commander';

/** A message in two parts, for when the value is secret. */
export interface Wording {
  /** Our own words, which are the same whatever the value is. */
  own: string;
  /** The rest, which a schema or a parser wrote, and so may quote the value. */
  foreign: string;
  /** The names of the fields that it speaks of, which may stay. */
  names?: string[] | undefined;
}

/** The code of Commander's `InvalidArgumentError`. Any other error from a parser is its own bug. */
export const refusalCode = 'commander.invalidArgument';

export const refusal = (
  message: string,
  wording: Wording = { own: message, foreign: '' },
): InvalidArgumentError =>
  Object.assign(new InvalidArgumentError(message), { wording });

export function messageOf(thrown: unknown): string {
  const { message } = Object(thrown) as { message?: unknown };
  return typeof message === 'string' ? message : String(thrown);
}

export const wordingOf = (thrown: unknown): Wording =>
  (Object(thrown) as { wording?: Wording }).wording ?? {
    own: '',
    foreign: messageOf(thrown),
  };

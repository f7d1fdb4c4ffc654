// An error may say what was wrong with a value, yet a value from the environment or a
// file must not be printed. So our own refusals tell which of their words could quote it.
import { InvalidArgumentError } from 'commander';

/** A message in two parts, for when the value is secret. */
export interface Wording {
  /** Ours, and the same whatever the value is. */
  own: string;
  /** What follows. Someone else wrote it, so it may quote the value. */
  foreign: string;
}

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

// A value from the environment or from a file may be a token, and errors end up in logs. So such
// values are hidden in each message that this package has not written. docs/config.md has the rule.
import { inspect } from 'node:util';
import { isArray } from '../../shared/is-object.js';
import { wordingOf } from '../../text/refusal.js';
import { Excerpts, folded } from './excerpts.js';

const shortestRun = 7;
const shortestStart = 8;
const shortestWord = 4;

/** Where a quotation of up to six characters starts. A longer one counts as a run. */
const shortQuotation =
  /(?<=(?<![a-z\d])["'`‘“])(?=(.{1,6}?)\\?["'`’”](?![a-z\d]))/g;
const word = /[a-z\d\u00c0-\uffff]/;
const separator = /[ "'`,|()[\]]/;

export class Secrets {
  readonly #all: Excerpts;

  /** `values` is all that the variables and the configuration have given. */
  constructor(values: unknown) {
    this.#all = new Excerpts(values);
  }

  /**
   * The message with `***` for each secret. What is `shown` anyway, such as the choices, stays.
   *
   * A message is likely to quote the `refused` value, so any part of that is hidden. What it has in
   * common with another value is more often chance, such as "works with", and so more is asked for.
   */
  hideIn(
    message: string,
    refused = new Excerpts([]),
    shown: readonly string[] = [],
  ): string {
    const text = folded(message);
    const isHidden = new Uint8Array(text.length);
    const hide = (start: number, length: number): unknown =>
      isHidden.fill(1, start, start + length);

    for (let at = 0; at < text.length; at++) {
      const next = (length: number): string => text.slice(at, at + length);
      const run = next(shortestRun);
      if (
        run.length === shortestRun &&
        (refused.has(run) ||
          (this.#all.has(run) &&
            (isHidden[at - 1] ||
              !separator.test(run) ||
              this.#all.hasStart(next(shortestStart)))))
      )
        hide(at, shortestRun);
      for (let length = shortestWord; length < shortestRun; length++)
        if (
          at + length <= text.length &&
          refused.texts.has(next(length)) &&
          !word.test(text.charAt(at - 1) + text.charAt(at + length))
        )
          hide(at, length);
    }
    for (const { 1: part = '', index } of text.matchAll(shortQuotation))
      if (this.#all.texts.has(part) || (word.test(part) && refused.has(part)))
        hide(index, part.length);

    const known = folded(shown.join());
    return isHidden.join('').replace(/0+|1+/g, (marks, at: number) => {
      const part = message.slice(at, at + marks.length);
      const isKnown = (each: string): boolean => known.includes(each);
      return !isHidden[at] || folded(part).split(separator).every(isKnown)
        ? part
        : part.replace(/[^\s"'`](?:.*[^\s"'`])?/s, '***');
    });
  }

  /** Why a value was refused. Our own words never quote a value, and stay as they are. */
  reasonIn(thrown: unknown, refused: unknown, choices: string[] = []): string {
    const { own, foreign, names = [] } = wordingOf(thrown);
    const isCommanders =
      foreign === `Allowed choices are ${choices.join(', ')}.`;
    return (
      own +
      (isCommanders
        ? foreign
        : this.hideIn(foreign, new Excerpts(refused), [...choices, ...names]))
    );
  }

  /**
   * For the exception of a parser's own bug, which is thrown on and may be printed whole. An error
   * is changed in place, so that a `catch` still knows it. The data on it is copied.
   */
  hideOn(thrown: unknown, value: unknown): unknown {
    const refused = new Excerpts(value);
    const cleaned = new Map<unknown, unknown>();
    const clean = (part: unknown): unknown => {
      if (cleaned.has(part)) return cleaned.get(part);
      const isData =
        isArray(part) || (part as object)?.constructor?.name === 'Object';
      if (!isData && !('stack' in Object(part))) {
        const text =
          typeof part === 'string' ? part : inspect(part, { depth: 8 });
        const safe = this.hideIn(text, refused);
        return safe === text ? part : safe;
      }
      const source = part as Record<string, unknown>;
      const target = !isData ? source : isArray(part) ? [] : {};
      cleaned.set(part, target);
      for (const name of isData
        ? Object.keys(source)
        : Object.getOwnPropertyNames(source)) {
        const old = source[name];
        // The frames of a stack hold no value.
        const now =
          name === 'stack'
            ? String(old).replace(/.*?(?=\n +at |$)/s, clean as () => string)
            : clean(old);
        if (isData) Reflect.set(target, name, now);
        else if (name !== 'code' && name !== 'envVar' && now !== old)
          Reflect.defineProperty(target, name, { value: now });
      }
      return target;
    };
    return clean(thrown);
  }
}

let beingRead: unknown[] = [];

/** Runs a parser on a secret. Should it call `command.error()`, the secret is hidden there too. */
export function readingSecret<Result>(
  value: unknown,
  read: () => Result,
): Result {
  const outer = beingRead;
  beingRead = [...outer, value];
  try {
    return read();
  } finally {
    beingRead = outer;
  }
}

export const withoutSecretBeingRead = (message: string): string =>
  beingRead.length > 0
    ? new Secrets(beingRead).hideIn(message, new Excerpts(beingRead))
    : message;

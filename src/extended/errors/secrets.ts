// A value from the environment or from a file may be a token, and errors end up in logs.
//
// Any such value is hidden where a message has eight or more characters of its start, in any
// letter case, plain or escaped. The value that is being refused is also hidden where it stands
// in quotes, or whole as a word of four characters or more.
import { isObject } from '../../shared/is-object.js';
import { wordingOf } from '../../text/refusal.js';

const shortestStart = 8;
const shortestWord = 4;

/** Each text and number in a value, however deep. */
function textsIn(value: unknown): string[] {
  const parts = new Set([value]);
  const texts: string[] = [];
  for (const part of parts) {
    if (part instanceof Date || part instanceof URL)
      texts.push(String(part), String(part.toJSON()));
    else if (['string', 'number', 'bigint'].includes(typeof part))
      texts.push(String(part));
    else if (typeof part === 'object' && part)
      for (const each of part instanceof Set || part instanceof Map
        ? part
        : Object.values(part))
        parts.add(each);
  }
  return texts;
}

/** In lower case and on one line. Each character stays at its position. */
const folded = (text: string): string =>
  text.replace(/\s/g, ' ').replace(/[^\u0130]+/g, (part) => part.toLowerCase());

const formsOf = (value: unknown): Set<string> =>
  new Set(
    textsIn(value)
      .flatMap((text) => [text, JSON.stringify(text).slice(1, -1)])
      .map((text) => folded(text).trim())
      .filter(Boolean),
  );

const isInWord = (character = ''): boolean =>
  /[a-z\d\u00c0-\uffff]/.test(character);

export class Secrets {
  readonly #byStart = new Map<string, string[]>();

  constructor(values: unknown) {
    for (const form of formsOf(values)) {
      const start = form.slice(0, shortestStart);
      if (!this.#byStart.has(start)) this.#byStart.set(start, []);
      if (start.length === shortestStart) this.#byStart.get(start)?.push(form);
    }
  }

  /** The message with `***` for each secret. The `choices`, which help shows, stay. */
  hideIn(message: string, refused?: unknown, choices: string[] = []): string {
    const text = folded(message);
    const shown = folded(choices.join());
    const isHidden = new Uint8Array(text.length);
    const hide = (start: number, end: number): void => {
      if (!shown.includes(text.slice(start, end))) isHidden.fill(1, start, end);
    };
    for (let start = 0; start < text.length; start++)
      for (const form of this.#byStart.get(
        text.slice(start, start + shortestStart),
      ) ?? []) {
        let length = shortestStart;
        while (length < form.length && form[length] === text[start + length])
          length++;
        hide(start, start + length);
      }
    for (const form of formsOf(refused))
      for (
        let at = text.indexOf(form);
        at !== -1;
        at = text.indexOf(form, at + 1)
      ) {
        const [before = '', after] = [text[at - 1], text[at + form.length]];
        const isQuoted = /["'`]/.test(before) && after === before;
        if (
          isQuoted ||
          (form.length >= shortestWord && !isInWord(before) && !isInWord(after))
        )
          hide(at, at + form.length);
      }
    return message.replace(/./gs, (character, at: number) =>
      !isHidden[at] ? character : isHidden[at - 1] ? '' : '***',
    );
  }

  /** Why a value was refused. Our own words never quote a value, and stay as they are. */
  reasonIn(thrown: unknown, refused: unknown, choices?: string[]): string {
    const { own, foreign } = wordingOf(thrown);
    const isCommanders =
      foreign === `Allowed choices are ${choices?.join(', ')}.`;
    return (
      own + (isCommanders ? foreign : this.hideIn(foreign, refused, choices))
    );
  }

  /** For the exception of a parser's own bug, which is thrown on and may be printed whole. */
  hideOn(error: unknown, refused: unknown): void {
    if (!isObject(error)) return;
    for (const name of Object.getOwnPropertyNames(error)) {
      const text: unknown = Reflect.get(error, name);
      if (name === 'cause') this.hideOn(text, refused);
      if (typeof text !== 'string' || name === 'code') continue;
      // The frames of a stack hold no value.
      const frames = name === 'stack' ? text.search(/\n +at |$/) : text.length;
      Reflect.set(
        error,
        name,
        this.hideIn(text.slice(0, frames), refused) + text.slice(frames),
      );
    }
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
    ? new Secrets(beingRead).hideIn(message, beingRead)
    : message;

// A value from the environment or from a file may be a token, and errors end up in logs.
// A schema's message may quote such a value whole, cut short, escaped or in another case.
import { wordingOf } from '../../text/refusal.js';

const hidden = '***';

/** A message is taken to quote a secret if the two share this many characters in a row. */
const shortestQuote = 4;
/** Inside a longer word, a shared run of fewer characters than this is taken for chance. */
const shortestQuoteInWord = 6;

/** Each text and number in a value, however deep. */
export function textsIn(value: unknown, seen = new Set<unknown>()): string[] {
  if (['string', 'number', 'bigint'].includes(typeof value))
    return [String(value)];
  if (Object(value) !== value || seen.has(value)) return [];
  seen.add(value);
  if (value instanceof Date || value instanceof URL)
    return [String(value), String(value.toJSON())];
  const parts =
    value instanceof Set || value instanceof Map
      ? [...value]
      : Object.values(value as object);
  return parts.flatMap((part) => textsIn(part, seen));
}

const lower = (text: string): string =>
  text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
const words = /[a-z\d\u00c0-\uffff]+/g;
const isInWord = (character = ''): boolean => character.search(words) === 0;

export class Secrets {
  readonly #whole = new Set<string>();
  readonly #windows = new Set<string>();
  readonly #shortWords = new Set<string>();

  constructor(values: unknown[]) {
    for (const text of textsIn(values)) {
      this.#whole.add(text.trim());
      for (const form of new Set(
        [text, JSON.stringify(text).slice(1, -1)].map(lower),
      )) {
        for (let at = 0; at + shortestQuote <= form.length; at++)
          this.#windows.add(form.slice(at, at + shortestQuote));
        for (const word of form.match(words) ?? [])
          if (word.length < shortestQuote) this.#shortWords.add(word);
      }
    }
  }

  /** The message with `***` for each part of a secret. The `choices`, which help shows, stay. */
  hideIn(message: string, choices: string[] = []): string {
    const text = lower(message);
    const isHidden = new Uint8Array(text.length);
    for (let start = 0; start < text.length; start++) {
      let last = start;
      while (this.#windows.has(text.slice(last, last + shortestQuote))) last++;
      if (last === start) continue;
      const end = last + shortestQuote - 1;
      const isChance =
        end - start < shortestQuoteInWord &&
        (isInWord(text[start - 1]) || isInWord(text[end]));
      if (!isChance || this.#whole.has(message.slice(start, end)))
        isHidden.fill(1, start, end);
      start = last;
    }
    for (const { 0: word, index } of text.matchAll(words))
      if (this.#shortWords.has(word))
        isHidden.fill(1, index, index + word.length);
    for (const { 2: quoted = '', index } of message.matchAll(
      /(["'`])([^"'`]{1,3})\1/g,
    ))
      if (this.#whole.has(quoted))
        isHidden.fill(1, index + 1, index + 1 + quoted.length);
    const shown = new Set(choices.filter((choice) => !this.#whole.has(choice)));
    for (const { 0: item, index } of message.matchAll(
      /[^\s"'`,|()]*[^\s"'`,|().]/g,
    ))
      if (shown.has(item)) isHidden.fill(0, index, index + item.length);
    return message.replace(/./gs, (character, at: number) =>
      !isHidden[at] ? character : isHidden[at - 1] ? '' : hidden,
    );
  }

  /**
   * Why a value was refused, with the secrets hidden. Our own words never quote a value, and
   * stay as they are.
   */
  reasonIn(thrown: unknown, choices?: string[]): string {
    const { own, foreign } = wordingOf(thrown);
    const isCommanders =
      foreign === `Allowed choices are ${choices?.join(', ')}.`;
    return own + (isCommanders ? foreign : this.hideIn(foreign, choices));
  }

  /**
   * Hides the secrets in an exception from a bug in a parser, since it is thrown on and may be
   * printed whole.
   */
  hideOn(error: unknown): void {
    if (Object(error) !== error) return;
    for (const name of Object.getOwnPropertyNames(error)) {
      const text: unknown = Reflect.get(error as object, name);
      if (name === 'cause') this.hideOn(text);
      if (typeof text !== 'string' || name === 'code') continue;
      // The frames of a stack hold no value.
      const frames = name === 'stack' ? text.search(/\n +at |$/) : text.length;
      Reflect.set(
        error as object,
        name,
        this.hideIn(text.slice(0, frames)) + text.slice(frames),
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
  beingRead.length > 0 ? new Secrets(beingRead).hideIn(message) : message;

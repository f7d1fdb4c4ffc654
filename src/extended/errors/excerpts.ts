import { isSetOrMap } from '../../shared/is-object.js';

/** In lower case and on one line. Each character stays at its position. */
export const folded = (text: string): string =>
  text.replace(/\s/g, ' ').replace(/[^\u0130]+/g, (part) => part.toLowerCase());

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
      for (const each of isSetOrMap(part) ? part : Object.values(part))
        parts.add(each);
  }
  return texts;
}

/**
 * Tells whether a few characters of a message, once `folded`, come from a value. The value is
 * indexed, so that the time is linear however often that is asked.
 */
export class Excerpts {
  /** The value's texts, plain, and escaped as in JSON or in a URL. */
  readonly texts: Set<string>;
  readonly #byLength: Set<string>[] = [];
  readonly #starts = new Set<string>();

  constructor(value: unknown) {
    this.texts = new Set(
      textsIn(value)
        .flatMap((text) => {
          const escaped = JSON.stringify(text).slice(1, -1);
          return [text, escaped, encodeURIComponent(escaped), unescape(text)];
        })
        .map((text) => folded(text).trim()),
    );
    for (const text of this.texts) this.#starts.add(text.slice(0, 8));
  }

  /** Whether it occurs anywhere in a text. */
  has(excerpt: string): boolean {
    const { length } = excerpt;
    let all = this.#byLength[length];
    if (!all) {
      all = this.#byLength[length] = new Set();
      for (const text of this.texts)
        for (let at = 0; at + length <= text.length; at++)
          all.add(text.slice(at, at + length));
    }
    return all.has(excerpt);
  }

  /** Whether a text starts with these eight characters. */
  hasStart(excerpt: string): boolean {
    return this.#starts.has(excerpt);
  }
}

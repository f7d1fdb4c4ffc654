import { homedir } from 'node:os';
import { valueType, type ValueType } from './value-type.js';

/** The global `URL`, which is declared only by the DOM's or Node's types. */
export type Url = typeof globalThis extends {
  URL: { prototype: infer Instance };
}
  ? Instance
  : { href: string };

// `URL` would take the host in `localhost:3000`, or the drive in `C:\dir`, for a scheme.
const schemeless =
  /^(?!tel:|sms:|urn:)(?:[^:/]+:\d+(?:[/?#]|$)|[a-z]:|[^:]*$)/i;

/** An absolute URL, as a `URL`. */
export const url: ValueType<Url> = /* @__PURE__ */ valueType({
  expected: 'a URL such as https://example.com',
  read(text, refuse) {
    if (/\p{Cc}/u.test(text)) refuse('it holds a control character');
    if (schemeless.test(text)) refuse('it has no scheme');
    return URL.canParse(text) ? new URL(text) : refuse('it is malformed');
  },
});

/** A file path as it was typed, with a leading `~` expanded. It need not exist. */
export const path: ValueType<string> = /* @__PURE__ */ valueType({
  expected: 'a path',
  read(text, refuse) {
    if (text.includes('\0')) refuse('it holds a null character');
    // No shell expands the tilde in `--out=~/dir` or in an env file.
    return /^~(?:[/\\]|$)/.test(text) ? homedir() + text.slice(1) : text;
  },
});

const isMailbox = (word: string): boolean =>
  /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u.test(word);
const isLabel = (word: string): boolean =>
  /^[\p{L}\p{M}\p{N}-]+$/u.test(word) &&
  !word.startsWith('-') &&
  !word.endsWith('-');

/** An email address of the usual form, `name@example.com`. */
export const email: ValueType<string> = /* @__PURE__ */ valueType({
  expected: 'an email address such as name@example.com',
  read(text, refuse) {
    const [name = '', domain, extra] = text.split('@', 3);
    if (domain === undefined) return refuse('it has no @');
    if (extra !== undefined) refuse('it has more than one @');
    if (!name.split('.').every(isMailbox))
      refuse('the name before the @ is malformed');
    if (!domain.includes('.') || !domain.split('.').every(isLabel)) {
      refuse('the domain after the @ is malformed');
    }
    return text;
  },
});

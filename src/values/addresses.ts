import { homedir } from 'node:os';
import {
  isInQuotes,
  keptQuotes,
  builtIn,
  type ValueType,
} from './value-type.js';

/** The global `URL`, which is declared only by the DOM's or Node's types. */
export type Url = typeof globalThis extends {
  URL: { prototype: infer Instance };
}
  ? Instance
  : { href: string };

// `URL` would take for a scheme the host in `localhost:3000`, the user in
// `user:pass@db`, or the drive in `C:\dir`.
const takesAnyText =
  /^(?:acct|bitbucket|data|gist|github|gitlab|im|jsr|mailto|npm|pkg|sips?|sms|tel|urn|xmpp)$/i;

const isControl = (character: string): boolean =>
  character < ' ' || (character >= '\x7f' && character <= '\x9f');

function hasScheme(text: string): boolean {
  const [, scheme, rest = ''] = /^([^:/]{2,}):(.+)$/s.exec(text) ?? [];
  if (scheme === undefined) return false;
  if (/^(?:\/\/|\?)/.test(rest) || takesAnyText.test(scheme)) return true;
  // A password may hold any character, so an `@` counts unless a `//` is before it.
  const [beforeHost = ''] = rest.split('//', 1);
  if (beforeHost.includes('@')) return scheme.toLowerCase() === 'file';
  if (rest.startsWith('/')) return true;
  const isHost = scheme.includes('.') || scheme.toLowerCase() === 'localhost';
  const [beforePath = ''] = rest.split(/[/?#]/, 1);
  return !isHost && !/^\d+(?::|$)/.test(beforePath);
}

/** An absolute URL, as a `URL`. */
export const url: ValueType<Url> = /* @__PURE__ */ builtIn({
  expected: 'a URL such as https://example.com',
  read(text, refuse) {
    if ([...text].some(isControl)) refuse('it holds a control character');
    if (!hasScheme(text))
      refuse(
        /^[^:/]+:.*@/s.test(text)
          ? 'it has no scheme, if what is before its @ is a user and a password'
          : 'it has no scheme',
      );
    return URL.canParse(text) ? new URL(text) : refuse('it is malformed');
  },
  adopt: (value) => (value instanceof URL ? value : undefined),
});

/** A file path as it was typed, with a leading `~` expanded. It need not exist. */
export const path: ValueType<string> = /* @__PURE__ */ builtIn({
  expected: 'a path',
  read(text, refuse) {
    if (text.includes('\0')) refuse('it holds a null character');
    if (isInQuotes(text)) refuse(keptQuotes);
    // No shell expands the tilde in `--out=~/dir` or in an env file.
    return /^~(?:[/\\]|$)/.test(text) ? homedir() + text.slice(1) : text;
  },
});

// Built on demand. As literals, these patterns would be compiled on import, and take half of its
// time.
const isMadeOf = (symbols: string, word: string): boolean =>
  new RegExp(`^[\\p{L}\\p{M}\\p{N}${symbols}]+$`, 'u').test(word);
const isMailbox = (word: string): boolean =>
  isMadeOf("!#$%&'*+/=?^_`{|}~-", word);
const isLabel = (word: string): boolean =>
  isMadeOf('-', word) && !word.startsWith('-') && !word.endsWith('-');

/** An email address of the usual form, `name@example.com`. */
export const email: ValueType<string> = /* @__PURE__ */ builtIn({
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

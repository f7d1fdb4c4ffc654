// Finds a key that a hand-written type has in place of a declared one.
import type * as Message from '../text/sentences.js';
import type { CamelCase, PlainForm } from '../text/strings.js';

/**
 * The sentence for each key of `Written` that misspells a declared key which it
 * lacks; `never` if there is none. An index signature on either side allows any key.
 */
export type Misspelling<
  Written,
  Opts,
  Declared,
  Known = keyof Opts,
> = string extends keyof Opts | KeysOfAny<Written>
  ? never
  : SentenceFor<
      Exclude<keyof Written, Known> & string,
      Exclude<keyof Opts, KeysOfAny<Written>> & string,
      Declared
    >;

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

type SentenceFor<
  Extra extends string,
  Lacking extends string,
  Declared,
> = Extra extends unknown
  ? Lacking extends unknown
    ? PlainForm<Extra> extends PlainForm<Lacking>
      ? Message.Misspelt<Extra, Lacking>
      : PlainForm<Extra> extends `no${PlainForm<Lacking>}`
        ? Message.MisspeltNegation<
            Extra,
            Lacking,
            NegationOf<Lacking, Declared>
          >
        : never
    : never
  : never;

type NegationOf<Key, Declared> = Declared extends `--no-${infer Long}`
  ? CamelCase<Long> extends Key
    ? Declared
    : never
  : never;

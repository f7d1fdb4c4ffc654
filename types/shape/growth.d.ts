// The options are flattened after each call, so that a hover shows one object. That would make a
// long chain quadratic, so after 16 calls they pile up as an intersection instead. The state's
// `size` is the number of calls until then, and the `Piled` keys afterwards. In an annotation it
// is `number`.
import type { Flatten } from './options-object.js';

// prettier-ignore
export interface Successor {
  0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9;
  9: 10; 10: 11; 11: 12; 12: 13; 13: 14; 14: 15; 15: 16;
}

export type Growth<Size> = number extends Size
  ? 'unknown'
  : Size extends keyof Successor
    ? 'flat'
    : 'piled';

export type FlatIfShort<Opts, Size> =
  Growth<Size> extends 'flat' ? Flatten<Opts> : Opts;

export type NextSize<Size, Keys, Key> =
  Growth<Size> extends 'flat'
    ? Successor[Size & keyof Successor]
    : Piled<Keys | Key>;

// An interface and not a tuple, for which the compiler would work out all the methods of an array.
export interface Piled<out Keys> {
  keys: Keys;
}

/**
 * The keys of the options. A long chain keeps them in `Size`, as `keyof` would cost as much as
 * flattening.
 */
export type KeysOf<Opts, Size> = Size extends number
  ? keyof Opts
  : Size extends Piled<infer Keys>
    ? Keys
    : keyof Opts;

export type ChainLength = 'short' | 'long';

export type LengthOf<Size> = Size extends Piled<unknown> ? 'long' : 'short';

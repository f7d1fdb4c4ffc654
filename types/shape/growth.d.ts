// A short options object is flattened at each link, so that it hovers as one object.
// That would make a long chain quadratic, so after 16 links the entries pile up as an
// intersection. The state's `size` is the number of links, or then the keys.
// An annotation leaves it at `number`.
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

// A tuple would have all the members of an array worked out.
export interface Piled<out Keys> {
  keys: Keys;
}

/** Asking a long intersection for its keys would cost as much as flattening it. */
export type KeysOf<Opts, Size> = Size extends number
  ? keyof Opts
  : Size extends Piled<infer Keys>
    ? Keys
    : keyof Opts;

/** The options as a user reads them. */
export type Flat<Opts, Size> = Size extends Successor[keyof Successor]
  ? Opts
  : Flatten<Opts>;

export type ChainLength = 'short' | 'long';

export type LengthOf<Size> = Size extends Piled<unknown> ? 'long' : 'short';

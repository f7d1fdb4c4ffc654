// What `.option()` and `.addOption()` return. This runs for every option in a program:
// each alias, `infer` and comparison has a price, so the usual case is written flat.
import type { AddParsedOption } from '../shape/add-option.js';
import type { Box, IsGeneric } from '../shape/generic-options.js';
import type { ChainLength, Growth, Successor } from '../shape/growth.js';
import type { Flatten } from '../shape/options-object.js';
import type {
  AnySimpleOption,
  SimpleEntry,
  SimpleNote,
  SimpleOptionOf,
} from '../shape/simple-option.js';
import type { AnyState, State } from '../shape/state.js';
import type { AnyFlags } from '../usage/parsed-flags.js';
import type { AnyOptionSettings } from '../value/option-value.js';

import type { Become, Indexable, Rebuilt, StateOf, Unbound } from './state.js';

/** `Self` with one more option. `Length` is known even while `Self` is generic. */
export type WithParsedOption<
  Length extends ChainLength,
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = {
  short: OnceParsed<Self, Parsed, Settings>;
  long: OnLongChain<Self, Parsed, Settings>;
}[Length];

type OnLongChain<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = Parsed extends unknown
  ? IsGeneric<Self, Parsed> extends true
    ? AndWaiting<Self, [Parsed, Settings], Parsed>
    : Declaring<Self, Parsed, Settings>
  : Self;

/** Waits while the flags are generic. */
export type OnceParsed<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = Parsed extends unknown ? Declaring<Self, Parsed, Settings> : Self;

/**
 * `Self` with an option. It waits while `Self` is generic, so that a helper's result
 * is worked out for each caller, and meanwhile passes for `Self`, as `Become` does.
 */
export type Declaring<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = Self extends infer Known extends Indexable
  ? Link<
      Known,
      StateOf<Known>,
      Parsed,
      Settings,
      SimpleOptionOf<Parsed['kind'], Settings>
    > & {}
  : Unbound<Self>;

/** The usual case is a short chain, and an option with a key of its own. */
type Link<
  Self extends Indexable,
  Before extends Indexable,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
  Simple extends AnySimpleOption,
> =
  Growth<Before['size']> extends 'flat'
    ?
        | (Parsed['key'] & keyof Before['opts'])
        | (Parsed['positive'] & Before['declared'])
        | Parsed['special']
        | Simple['special'] extends never
      ? Rebuilt<
          Self,
          Before,
          Flatten<
            Before['opts'] &
              SimpleEntry<Parsed['key'], Simple['present'], Simple['value']>
          >,
          Before['declared'] | Parsed['names'],
          Successor[Before['size']],
          Before['notes'] | SimpleNote<Simple['noted'], Parsed['key']>
        >[Before['kind']]
      : TheLongWay<Self, Parsed, Settings>
    : TheLongWay<Self, Parsed, Settings>;

/** While `Self` is generic this is `any`, which the compiler leaves out of `Declaring`. */
type TheLongWay<
  Self extends Indexable,
  Parsed,
  Settings extends AnyOptionSettings,
> = unknown extends Self['args']
  ? any
  : Become<Self, AddParsedOption<StateOf<Self>, Parsed, Settings>>;

// Past the first links of a generic helper, options wait in one flat list, since
// nesting them would run into the compiler's depth limit.

/** `Self` with each option of a list. */
export type DeclaringEach<Self, List> = Self extends unknown
  ? Become<Self, AddEach<StateOf<Self>, List>>
  : never;

type AndWaiting<Self, Added, Guard> = [Box<Self>, Guard] extends [
  Box<DeclaringEach<infer Start, infer List>> | {},
  unknown,
]
  ? List extends unknown[]
    ? DeclaringEach<Start, [...List, Added]>
    : DeclaringEach<Self, [Added]>
  : never;

// The state is written out for the reason that `OptionsAfter` gives.
type AddEach<Before, List> = Before extends AnyState
  ? List extends [
      [infer Parsed, infer Settings extends AnyOptionSettings],
      ...infer Rest,
    ]
    ? AddEach<
        AddParsedOption<
          State<
            Before['args'],
            Before['opts'],
            Before['globals'],
            Before['declared'],
            Before['size'],
            Before['notes']
          >,
          Parsed,
          Settings
        >,
        Rest
      >
    : Before
  : never;

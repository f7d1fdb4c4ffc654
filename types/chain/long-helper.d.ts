// In a generic helper, each option's type wraps the one before: `Declaring<Declaring<Cmd, …>, …>`.
// Some 70 of those would reach the compiler's depth limit. So after the first 16, the options are
// queued in one flat list, which is applied when the helper is called.
import type { AddParsedOption } from '../shape/add-option.js';
import type { Box, IsGeneric } from '../shape/generic-options.js';
import type { ChainLength } from '../shape/growth.js';
import type { AnyState, State } from '../shape/state.js';
import type { AnyFlags } from '../usage/parsed-flags.js';
import type { AnyOptionSettings } from '../value/option-value.js';
import type { Become } from './become.js';
import type { StateOf } from './state.js';
import type { Declaring, OnceParsed } from './with-option.js';

/**
 * `Self` with one more option. `Length` chooses between adding it now and queuing it.
 */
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
    ? QueueOption<Self, [Parsed, Settings], Parsed>
    : Declaring<Self, Parsed, Settings>
  : Self;

/** `Self` with each option of a list. */
export type DeclaringEach<Self, List> = Self extends unknown
  ? Become<Self, AddEach<StateOf<Self>, List>>
  : never;

type QueueOption<Self, Added, Guard> = [Box<Self>, Guard] extends [
  Box<DeclaringEach<infer Start, infer List>> | {},
  unknown,
]
  ? List extends unknown[]
    ? DeclaringEach<Start, [...List, Added]>
    : DeclaringEach<Self, [Added]>
  : never;

// The state is written out member by member for the reason given in `OptionsAfter`.
export type AddEach<Before, List> = Before extends AnyState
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

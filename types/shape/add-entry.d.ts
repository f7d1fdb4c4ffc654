// Adds one key to the options of a state. It runs for every option in a program, so
// the usual case comes first and is kept to few steps.
import type { IsOneCharacter } from '../text/strings.js';
import type { AnySlot } from '../value/option-value.js';
import type { FlatIfShort, KeysOf, NextSize } from './growth.js';
import type { IsOnlyImplied, Noted, NoteOn } from './notes.js';
import type { Entry, StartTrue } from './options-object.js';
import type {
  DeclaredKeys,
  EarlierSlot,
  SharedSlot,
  Without,
} from './shared-key.js';
import type { AddMarks, AnyState, State } from './state.js';

/**
 * What brings the key in: `''` for an ordinary flag, `'--x'` for the flag `--no-x`, `'implied'`
 * for another option's `implies`, and `'alias'` for the first flag of `--ws, --workspace`.
 */
export type Origin = string;

/** The state `Before` with one more key, when its options are not generic. */
export type AddKnownEntry<
  Before extends AnyState,
  Names,
  Key extends string,
  Added extends AnySlot,
  From extends Origin,
> = From extends 'alias'
  ? EndLoneNegation<Before, Names, Key, Added>
  : From extends 'implied'
    ? AddSlot<Before, Names, Key, Added, Noted<Key, Added>>
    : From extends '' | Before['declared']
      ? AddSlot<Before, Names, Key, Added, NoteOn<Key, Added>>
      : AddSlot<
          Before,
          Names,
          Key,
          StartTrue<Added, From>,
          NoteOn<Key, StartTrue<Added, From>>
        >;

/**
 * After `--no-x` alone, `x` starts as `true`. `--x, --long` removes that default, though its own
 * key is `long`.
 */
type EndLoneNegation<
  Before extends AnyState,
  Alias,
  Key extends string,
  Added extends AnySlot,
> =
  Key extends DeclaredKeys<Before['opts'], Key>
    ? [Alias] extends [EarlierSlot<Before, Key>['positive']]
      ? WithReplacedEntry<
          Before,
          Alias,
          Key,
          SharedSlot<Before, Alias, Key, Added>
        >
      : [Extract<Before['declared'], `-${string}`>] extends [never]
        ? WithReplacedEntry<
            Before,
            Alias,
            Key,
            SharedSlot<Before, Alias, Key, Added>
          >
        : Before
    : Before;

type AddSlot<
  Before extends AnyState,
  Names,
  Key extends string,
  Added extends AnySlot,
  Note,
> =
  // Without the template, the compiler would narrow `Key` in each branch, which recurses deeply.
  `${Key}` extends KeysOf<Before['opts'], Before['size']>
    ? string extends Key
      ? Before
      : `${Key}` extends DeclaredKeys<Before['opts'], Key>
        ? AddsNothing<Before, Key, Added, Note> extends true
          ? AddMarks<Before, Names>
          : WithReplacedEntry<
              Before,
              Names,
              Key,
              SharedSlot<Before, Names, Key, Added>
            >
        : WithNewEntry<
            Before,
            Before['opts'],
            Names,
            Key,
            Added,
            Before['notes'] | Note
          >
    : WithNewEntry<
        Before,
        Before['opts'],
        Names,
        Key,
        Added,
        Before['notes'] | Note
      >;

/**
 * Whether the key is optional and allows the option's values already, as it does after
 * `new Command<[], Options>()`. Merging would then be much work for no change.
 */
type AddsNothing<
  Before extends AnyState,
  Key extends string,
  Added extends AnySlot,
  Note,
> =
  | Added['form']
  | Note
  | Extract<Before['notes'], { key: Key }> extends 'optional'
  ? Added['value'] | undefined extends Before['opts'][Key]
    ? IsOneCharacter<Key> extends true
      ? false
      : true
    : false
  : false;

type WithReplacedEntry<
  Before extends AnyState,
  Names,
  Key extends string,
  Merged extends AnySlot,
> = WithNewEntry<
  Before,
  Without<Before['opts'], Key>,
  Names,
  Key,
  Merged,
  | Exclude<Before['notes'], { key: Key }>
  | ([Names, IsOnlyImplied<Key, Before['notes']>] extends [never, true]
      ? Noted<Key, Merged>
      : NoteOn<Key, Merged>)
>;

type WithNewEntry<
  Before extends AnyState,
  Opts,
  Names,
  Key extends string,
  Added extends AnySlot,
  Notes,
> = State<
  Before['args'],
  FlatIfShort<Opts & Entry<Key, Added>, Before['size']>,
  Before['globals'],
  Before['declared'] | Names,
  NextSize<Before['size'], KeysOf<Before['opts'], Before['size']>, Key>,
  Notes
>;

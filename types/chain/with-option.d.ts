// What `.option()` and `.addOption()` return. The usual option takes a short path, which
// runs for nearly every option in a program. Any other takes the general one.
import type { AddParsedOption } from '../shape/add-option.js';
import type { Successor } from '../shape/growth.js';
import type { Flatten } from '../shape/options-object.js';
import type {
  AnySimpleOption,
  SimpleEntry,
  SimpleNote,
  SimpleOptionOf,
} from '../shape/simple-option.js';
import type { AnyState } from '../shape/state.js';
import type { AnyFlags } from '../usage/parsed-flags.js';
import type { AnyOptionSettings } from '../value/option-value.js';
import type { Become, HolderOf, ResultWithoutThis } from './become.js';
import type { Command } from './command.js';
import type { Indexable } from './holding.js';
import type {
  CommandState,
  Declarations,
  StateOf,
  StateOfOne,
} from './state.js';
import type { Extras } from './subclass.js';

/** `Self` with one more option. While the flags are generic, the result is assignable to `Self`. */
export type OnceParsed<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = Parsed extends unknown ? Declaring<Self, Parsed, Settings> : Self;

/**
 * `Self` with one more option. While `Self` is generic it is not evaluated, so that a helper's
 * result is worked out anew for each caller. Meanwhile it is assignable to `Self`, by the same
 * means as `Become`.
 */
export type Declaring<
  Self,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
> = Self extends infer Known extends Indexable
  ? ChoosePath<
      Known,
      StateOfOne<Known>,
      Parsed,
      Settings,
      SimpleOptionOf<Parsed['kind'], Settings>
    > & {}
  : ResultWithoutThis<Self>;

// The usual option fails each test in turn, since the compiler steps into a false
// branch more cheaply than into a true one.
type ChoosePath<
  Self extends Indexable,
  Before extends AnyState,
  Parsed extends AnyFlags,
  Settings extends AnyOptionSettings,
  Simple extends AnySimpleOption,
> =
  // The chain is long, or began on an annotation.
  unknown extends Successor[Before['size']]
    ? GeneralPath<Self, Parsed, Settings>
    : // The key is taken. Special flags have the key `never`, and so go this way too.
      Parsed['key'] extends keyof Before['opts']
      ? GeneralPath<Self, Parsed, Settings>
      : // This is `--no-x`, and `--x` is declared under another key.
        Parsed['positive'] extends Before['declared']
        ? GeneralPath<Self, Parsed, Settings>
        : // Its value is generic, or it is a negation with settings.
          true extends Simple['special']
          ? GeneralPath<Self, Parsed, Settings>
          : // The receiver is a command and nothing more.
            HolderOf<Before> extends Self
            ? ShortPath<Before, Parsed, Simple>[Before['kind']]
            : Before['kind'] extends 'subclass'
              ? Extras<Self, Before['subclass']> &
                  ShortPath<Before, Parsed, Simple>['subclass']
              : GeneralPath<Self, Parsed, Settings>;

/**
 * The next command, for each kind of command. The compiler works out only the member that is
 * read.
 */
interface ShortPath<
  in out Before extends AnyState,
  in out Parsed extends AnyFlags,
  in out Simple extends AnySimpleOption,
> {
  root: Command<
    Before['args'],
    Flatten<
      Before['opts'] &
        SimpleEntry<Parsed['key'], Simple['present'], Simple['value']>
    >,
    Before['globals'],
    Before['declared'] | Parsed['names'],
    Successor[Before['size']],
    Before['notes'] | SimpleNote<Simple['noted'], Parsed['key']>,
    'short'
  >;
  subclass: Declarations<
    Before['args'],
    Flatten<
      Before['opts'] &
        SimpleEntry<Parsed['key'], Simple['present'], Simple['value']>
    >,
    Before['globals'],
    Before['declared'] | Parsed['names'],
    Successor[Before['size']],
    Before['notes'] | SimpleNote<Simple['noted'], Parsed['key']>
  >;
  extended: CommandState<
    Before['args'],
    Flatten<
      Before['opts'] &
        SimpleEntry<Parsed['key'], Simple['present'], Simple['value']>
    >,
    Before['globals'],
    Before['declared'] | Parsed['names'],
    Successor[Before['size']],
    Before['notes'] | SimpleNote<Simple['noted'], Parsed['key']>
  >[ExtendedKind];
}

/** `'extended'`, once that entry has added it. */
type ExtendedKind = 'extended' & keyof CommandState<[], {}, {}, never>;

/**
 * The `any` keeps the result assignable to `Self` while that is generic, as explained at
 * `Become`.
 */
type GeneralPath<
  Self extends Indexable,
  Parsed,
  Settings extends AnyOptionSettings,
> = unknown extends Self['args']
  ? any
  : Become<Self, AddParsedOption<StateOf<Self>, Parsed, Settings>>;

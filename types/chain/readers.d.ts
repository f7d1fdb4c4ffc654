// The types of what a command has parsed.
import type { WithGlobals } from '../shape/globals.js';
import type { NamedIfEmpty, ReadOptions } from '../shape/no-options.js';
import type { NamedKeys } from '../shape/options-object.js';
import type { AnyState } from '../shape/state.js';
import type { Indexable } from './holding.js';
import type { StateOfList } from './option-list.js';
import type { StateOf } from './state.js';

/**
 * What a command's `opts()` returns. Given a tuple of `Option`s or flags, it is what a command
 * with those options would return.
 *
 * @example
 * import { Command, type OptionsOf } from 'commander-exact';
 *
 * const build = new Command('build').option('--out <dir>');
 * const options: OptionsOf<typeof build> = { out: 'dist' };
 * const listed: OptionsOf<['--debug', '-p, --port <n>']> = { port: '80' };
 */
export type OptionsOf<Cmd> = Cmd extends readonly unknown[]
  ? OptionsIn<StateOfList<Cmd>>
  : Cmd extends Indexable
    ? OptionsIn<StateOf<Cmd>>
    : never;

export type OptionsIn<Of extends AnyState> = ReadOptions<
  Of['opts'],
  Of['size']
>;

/**
 * What a command's `optsWithGlobals()` returns. It is also the third type
 * argument for a subcommand that is built apart from that command.
 *
 * @example
 * import { Command, type OptionsWithGlobalsOf } from 'commander-exact';
 *
 * const site = new Command().option('--verbose');
 * const build = new Command<[], {}, OptionsWithGlobalsOf<typeof site>>('build');
 * const verbose: true | undefined = build.optsWithGlobals().verbose;
 */
export type OptionsWithGlobalsOf<Cmd> = Cmd extends Indexable
  ? NamedIfEmpty<
      WithGlobals<StateOf<Cmd>['opts'], StateOf<Cmd>['globals']>,
      StateOf<Cmd>['size']
    >
  : never;

/**
 * A command's arguments, as a tuple.
 *
 * @example
 * import { Command, type ArgumentsOf } from 'commander-exact';
 *
 * const copy = new Command('copy').arguments('<from> [to]');
 * const paths: ArgumentsOf<typeof copy> = ['a.txt', undefined];
 */
export type ArgumentsOf<Cmd> = Cmd extends Indexable
  ? StateOf<Cmd>['args']
  : never;

// `Erased` is a method's type parameter that no call infers. It is `any` while the compiler compares
// two commands, and the test for that saves it from working out the rest. It needs a default, or it
// would also be `any` in a JavaScript file.

export type OwnValues<Cmd, Values, Erased> = 0 extends 1 & Erased
  ? any
  : OptionsOf<Cmd> & IfOpen<Cmd, Values>;

export type AllValues<Cmd, Values, Erased> = 0 extends 1 & Erased
  ? any
  : OptionsWithGlobalsOf<Cmd> & IfGlobalsOpen<Cmd, Values>;

/** A command's keys, which the editor suggests. Any other string is allowed too, as in Commander. */
export type KeyOn<
  Cmd,
  Erased,
  Part extends 'opts' | 'globals' = 'opts',
> = 0 extends 1 & Erased ? string : KeysIn<StateOf<Cmd>[Part]> | (string & {});

type KeysIn<Values> = Values extends unknown ? keyof Values & string : never;

/**
 * `Values` if the command may be any command, so that `opts()` allows any key, as in plain
 * Commander.
 */
export type IfOpen<Cmd, Values, Closed = unknown> = Cmd extends Indexable
  ? IsOpenState<StateOf<Cmd>> extends true
    ? Values
    : Closed
  : never;

/** As `IfOpen`, for `optsWithGlobals()`, which is also open under a parent that may be any command. */
export type IfGlobalsOpen<Cmd, Values> = Cmd extends Indexable
  ? IsOpenState<StateOf<Cmd>> extends true
    ? Values
    : string extends keyof Values
      ? unknown
      : 0 extends 1 & StateOf<Cmd>['globals'][string]
        ? Values
        : unknown
  : never;

/** True of a bare annotation, and of `CommandUnknownOpts`. */
export type IsOpenState<Of extends AnyState> = IsOpen<
  Of['size'],
  Of['opts'],
  Of['declared'],
  Of['args'][number] | keyof Of['globals']
>;

// `Opts` stands only on the left of `extends`. On the right, it would make `Command`
// invariant in it, and each comparison of two commands would go member by member.
type IsOpen<Size, Opts, Declared, Others> = number extends Size
  ? [keyof Opts] extends [never]
    ? [Declared | Others] extends [never]
      ? true
      : false
    : [Declared | NamedKeys<Opts>] extends [never]
      ? true
      : false
  : false;

export type ValueOf<Cmd, Key> = Cmd extends unknown
  ? Key extends keyof OptionsOf<Cmd>
    ? OptionsOf<Cmd>[Key]
    : IfOpen<Cmd, any>
  : never;

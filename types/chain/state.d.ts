// Reads the state off a command's type, and makes the type for the next state.
import type { OptionValues } from '#commander';
import type { IsGeneric } from '../shape/generic-options.js';

import type { Held, OpenIfDefault, Unmeasured } from './assignability.js';
import type { Command, CommandUnknownOpts } from './command.js';
import type { Extras, Receiver } from './subclass.js';

/**
 * A class's type arguments, for inference. It is callable because inference reads the
 * last signature of an intersection: in `Subclass & Declarations<…>`, the newest.
 * The `{}` keeps it from having a say in assignability.
 */
export interface CommandState<
  Args,
  Opts,
  GlobalOpts,
  Declared,
  Size = unknown,
  Notes = unknown,
  Kind = unknown,
> {
  ():
    | {
        args: Args;
        opts: Opts;
        globals: GlobalOpts;
        declared: Declared;
        size: Size;
        notes: Notes;
        kind: Kind;
      }
    | {};
}

/** The same as a `State`, with what a link asks of it. Indexing is cheaper than inference. */
export interface HeldState<
  Args extends any[],
  Opts extends OptionValues,
  Globals extends OptionValues,
  Declared,
  Size,
  Notes,
  Kind extends Kinds,
> {
  args: Args;
  opts: Opts;
  globals: Globals;
  declared: Declared;
  size: Size;
  notes: Notes;
  kind: Kind;
  /** The type that has this state and nothing more. */
  holder: StateHolders<Args, Opts, Globals, Declared, Size, Notes>[Kind];
}

/** An annotation holds `unknown`, which gives way in an intersection and infers nothing. */
export type UnlessCounted<Size> = Unmeasured<
  number extends Size ? string : 'never'
>;

/**
 * What a chain has declared on a subclass of `Command`, as in `App & Declarations<…>`.
 * Its type parameters are those of `Command`.
 */
export interface Declarations<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  Declared = never,
  Size = number,
  Notes = never,
> {
  /** Types only: never set. */
  readonly '~state'?: CommandState<
    Args,
    Opts,
    GlobalOpts,
    Declared,
    Size,
    Notes,
    'subclass'
  >;
  /** Types only: never set. */
  readonly '~held'?: Held<
    | HeldState<Args, Opts, GlobalOpts, Declared, Size, Notes, 'subclass'>
    | UnlessCounted<Size>
  >;
  /** The arguments after parsing, with parsers and defaults applied. */
  processedArgs: OpenIfDefault<Args, [], unknown[]>;
}

/** The types that hold a state, by kind. The extended entry adds its own. */
export interface StateHolders<
  Args extends any[],
  Opts extends OptionValues,
  Globals extends OptionValues,
  Declared,
  Size,
  Notes,
> {
  root: Command<Args, Opts, Globals, Declared, Size, Notes>;
  subclass: Declarations<Args, Opts, Globals, Declared, Size, Notes>;
}

type Kinds = keyof StateHolders<[], {}, {}, never, 0, never>;

/** Any object. Unlike `object`, it can be indexed by the phantom members. */
export type Indexable = Record<string, any>;

/** The state of a command. */
export type StateOf<Cmd> = HeldBy<Cmd & {}>;

type HeldBy<Cmd extends Indexable> = Cmd extends unknown
  ? StateFrom<Cmd, (Cmd['~held'] & {})['value']> & {}
  : never;

/** An annotation has no value here, and two holders in one intersection have `never`. */
type StateFrom<Cmd extends Indexable, Value extends Indexable> =
  IsKind<Value['kind']> extends true ? Value : StateIn<Cmd['~state'] & {}>;

type IsKind<Kind> = [Kind] extends [never]
  ? false
  : unknown extends Kind
    ? false
    : true;

/** A plain command, or none, may have anything declared. */
export type StateIn<Phantom> =
  Phantom extends CommandState<
    infer Args extends any[],
    infer Opts extends {},
    infer Globals extends {},
    infer Declared,
    infer Size,
    infer Notes,
    infer Kind extends Kinds
  >
    ? HeldState<Args, Opts, Globals, Declared, Size, Notes, Kind>
    : HeldState<
        unknown[],
        OptionValues,
        OptionValues,
        never,
        number,
        never,
        'root'
      >;

/**
 * `Self` in the state `After`. While either is generic, `Known` is not inferred and
 * the compiler leaves the `any` branch out, so the result passes for `Self`. The
 * `& {}` stops it from adding further branches.
 */
export type Become<Self, After> = After extends infer Known extends Indexable
  ? (unknown extends Known['size']
      ? any
      : Rebuild<
          Self & {},
          StateOf<Self>,
          StateHolders<
            Known['args'],
            Known['opts'],
            Known['globals'],
            Known['declared'],
            Known['size'],
            Known['notes']
          >
        >) & {}
  : Self;

/**
 * `Rebuild` in fewer steps, by kind, for a change to the options. Only the member that is
 * read is worked out, and inference looks into none.
 */
export interface Rebuilt<
  Self extends Indexable,
  Before extends Indexable,
  Opts extends {},
  Declared,
  Size,
  Notes,
> {
  root: Before['holder'] extends Self
    ? Command<
        Before['args'],
        Opts,
        Before['globals'],
        Declared,
        Size,
        Notes,
        'short'
      >
    : this['extended'];
  extended: Rebuild<
    Self,
    Before,
    StateHolders<Before['args'], Opts, Before['globals'], Declared, Size, Notes>
  >;
  subclass: Extras<Self, Before['holder']> &
    Declarations<
      Before['args'],
      Opts,
      Before['globals'],
      Declared,
      Size,
      Notes
    >;
}

/** `Self`, which holds the state `Before`, with the same kind of holder from `After`. */
export type Rebuild<
  Self extends Indexable,
  Before extends Indexable,
  After extends Indexable,
> = Before['kind'] extends 'subclass'
  ? Extras<Self, Before['holder']> & After['subclass']
  : Before['holder'] extends Self
    ? IsSuper<Self, Before['size']> extends true
      ? Receiver<Self> & After['subclass']
      : After[Before['kind']]
    : KeepExtras<Self, Extras<Self, Before['holder']>, Before['kind'], After>;

/** In `super.option()` the receiver is the base class, with a generic `this`. */
type IsSuper<Self extends Indexable, Size> = number extends Size
  ? IsGeneric<Self['~self'], Size>
  : false;

type KeepExtras<
  Self,
  Rest,
  Kind extends string,
  After extends Indexable,
> = unknown extends Rest
  ? Receiver<Self> & After['subclass']
  : Rest extends Self
    ? Receiver<Self> & After['subclass']
    : Rest & After[Kind];

/** A bound method has no receiver to read, and may return any command. */
export type Unbound<Self> = Self extends infer Known
  ? (unknown extends Known ? any : CommandUnknownOpts) & {}
  : Self;

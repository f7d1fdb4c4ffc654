// Makes the type of a command in its next state, and keeps its subclass.
import type { IsGeneric } from '../shape/generic-options.js';
import type { AnyState } from '../shape/state.js';
import type { CommandUnknownOpts } from './command.js';
import type { Indexable } from './holding.js';
import type { CommandState, StateOf } from './state.js';
import type { Extras, Receiver } from './subclass.js';

/**
 * The command `Self` in the state `After`.
 *
 * While `After` is generic, the compiler cannot evaluate this. It must still be assignable to
 * `Self`, or `quiet(): this { return this.argument('[x]'); }` would not compile. To check that,
 * the compiler looks at both branches without inferring `Known`, and leaves out a branch that is
 * `any`. So only `Self` is left. The `& {}` stops it from looking at the inner branches as well.
 */
export type Become<Self, After> = After extends infer Known extends Indexable
  ? (unknown extends Known['size']
      ? any
      : Rebuild<Self & {}, StateOf<Self>, Known>) & {}
  : Self;

/** The plain type that carries this state, such as `Command<…>`, without any subclass. */
export type HolderOf<Of extends AnyState> = Of[Of['kind']];

/**
 * `Self` with its state `Before` replaced by `After`. Whatever else `Self` is, such as a
 * subclass, stays.
 */
type Rebuild<
  Self extends Indexable,
  Before extends AnyState,
  After extends AnyState,
> = Before['kind'] extends 'subclass'
  ? Extras<Self, HolderOf<Before>> & Holders<After>['subclass']
  : HolderOf<Before> extends Self
    ? IsSuper<Self, Before['size']> extends true
      ? Receiver<Self> & Holders<After>['subclass']
      : Holders<After>[Before['kind']]
    : KeepExtras<
        Self,
        Extras<Self, HolderOf<Before>>,
        Before['kind'],
        Holders<After>
      >;

type Holders<Of extends AnyState> = CommandState<
  Of['args'],
  Of['opts'],
  Of['globals'],
  Of['declared'],
  Of['size'],
  Of['notes']
>;

/**
 * Whether this is a call such as `super.argument(…)`. `Self` is then the base class, and its
 * `this` is generic.
 */
type IsSuper<Self extends Indexable, Size> = number extends Size
  ? IsGeneric<Self['~self'], Size>
  : false;

/**
 * `Command & Mixin` keeps `Mixin` beside the new command. A subclass `App` becomes
 * `App & Declarations<…>`.
 */
type KeepExtras<
  Self,
  Rest,
  Kind extends string,
  After extends AnyState,
> = unknown extends Rest
  ? Receiver<Self> & After['subclass']
  : Rest extends Self
    ? Receiver<Self> & After['subclass']
    : Rest & After[Kind];

/**
 * The result of a call such as `const option = cmd.option.bind(cmd); option('-a')`. There is no
 * `this` to read the state from, so it may be any command.
 */
export type ResultWithoutThis<Self> = Self extends infer Known
  ? (unknown extends Known ? any : CommandUnknownOpts) & {}
  : Self;

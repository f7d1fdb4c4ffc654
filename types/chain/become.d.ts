// Makes the type of a command in its next state, and keeps its subclass.
import type { IsGeneric } from '../shape/generic-options.js';
import type { AnyState } from '../shape/state.js';
import type { CommandUnknownOpts } from './command.js';
import type { Indexable } from './holding.js';
import type { CommandState, StateOf } from './state.js';
import type { Extras, Receiver } from './subclass.js';

/**
 * `Self` in the state `After`.
 *
 * While `After` is generic, this waits. It must still be assignable to `Self`, as in
 * `quiet(): this { return this.argument('[x]'); }`. To check that, the compiler looks at both
 * branches without inferring `Known`, and leaves out a branch that is `any`.
 * The `& {}` stops it from adding the inner branches as well.
 */
export type Become<Self, After> = After extends infer Known extends Indexable
  ? (unknown extends Known['size']
      ? any
      : Rebuild<Self & {}, StateOf<Self>, Known>) & {}
  : Self;

/** The type that holds a state and is nothing more, such as `Command<…>`. */
export type HolderOf<Of extends AnyState> = Of[Of['kind']];

/** `Self`, which holds the state `Before`, with the same kind of holder for `After`. */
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

/** In `super.option()` the receiver is the base class, with a generic `this`. */
type IsSuper<Self extends Indexable, Size> = number extends Size
  ? IsGeneric<Self['~self'], Size>
  : false;

/** Members added by intersection stay beside the new command. A subclass gains `Declarations`. */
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

/** A bound method has no receiver to read, and may return any command. */
export type Unbound<Self> = Self extends infer Known
  ? (unknown extends Known ? any : CommandUnknownOpts) & {}
  : Self;

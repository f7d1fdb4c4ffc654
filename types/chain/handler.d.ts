// The function that `.action()` takes, and the check of its annotations.
import type { Misspelling } from '../shape/misspelling.js';
import type { NamedKeys } from '../shape/options-object.js';
import type { AnyState } from '../shape/state.js';
import type { ArgumentsFor } from './forgotten-arguments.js';
import type { OptionsIn } from './readers.js';
import type { Holding } from './holding.js';
import type { StateOf } from './state.js';

/**
 * The function that a command's `action()` takes.
 *
 * @example
 * import { Command, type ActionOf } from 'commander-exact';
 *
 * const greet = new Command('greet').argument('<name>').option('--loud');
 * const run: ActionOf<typeof greet> = (name, { loud }) => {
 *   console.log(loud ? name.toUpperCase() : name);
 * };
 * greet.action(run);
 */
export type ActionOf<Cmd> = Action<Cmd>['handler'];

// The handler is wrapped in an object, since the compiler reads a generic object's members from
// its constraint. Without that, no handler could be passed while `Cmd` or `Args` is generic.
type Action<Cmd> = Cmd extends unknown
  ? Handling<Cmd, StateOf<Cmd>['args'], OptionsIn<StateOf<Cmd>>> & {}
  : never;

// A handler returns `any`, so that the compiler need not work out what it really returns. In
// `const cmd = new Command().action(() => cmd.opts())` that would be circular.
type Handling<Cmd, Args extends unknown[], Opts> = Args extends unknown
  ? (number extends Args['length']
      ? // Nobody knows where the options are, so the rest is `any`, as in Commander.
        { handler(this: Cmd, ...args: [...Leading<Args>, ...any[]]): any }
      : {
          handler: (
            this: Cmd,
            ...args: [...args: Args, options: Opts, command: Cmd]
          ) => any;
        }) & {}
  : never;

/** The arguments whose positions are known. */
type Leading<Args> = Args extends [infer First, ...infer Rest]
  ? [First, ...Leading<Rest>]
  : [];

/**
 * A `this` parameter from which the command's state is inferred. For a generic command, such as
 * `this` in a subclass, that gives the state of its constraint, so an error in the handler names
 * ordinary types and not our helpers.
 */
export interface Stateful<in out State> {
  '~state'?: Holding<State>;
  args: unknown;
}

/**
 * The type that a handler must have, if its parameters are `Given`. The first part is
 * `unknown`, and is only there for `Given` to be inferred from.
 */
export type ValidHandler<
  Given extends unknown[],
  Cmd,
  State extends AnyState,
> = (State extends undefined ? (...args: Given) => any : unknown) &
  HandlerVerdict<Given, Cmd, State>['handler'];

// Where `action` is only referenced, as in `Parameters<typeof cmd.action>`, the state is not
// inferred. And `Given` is still `never` while the compiler types the unannotated parameters. In
// both cases there is no annotation to check.
type HandlerVerdict<
  Given extends unknown[],
  Cmd,
  State extends AnyState,
> = State extends unknown
  ? unknown extends State['size']
    ? OutsideCall<Given, Cmd, State>
    : Given & {} extends never
      ? Action<Cmd>
      : Verdict<Given, Cmd, State>
  : never;

interface AnyHandler {
  handler: (this: any, ...args: any[]) => any;
}

// `State` or the parameters are `any` while the compiler compares two commands. Their handlers must
// not count then, or no two commands with different options would be assignable. `Known` is
// `unknown` while it looks at the method before a call, where the handler's type is of no use.
type OutsideCall<
  Given extends unknown[],
  Cmd,
  State,
> = Given & {} extends infer Known
  ? unknown extends Known
    ? AnyHandler
    : 0 extends 1 & (State | Given[number])
      ? AnyHandler
      : Referenced<Cmd>
  : never;

type Referenced<Cmd> = Cmd extends unknown
  ? DeclaresNothing<StateOf<Cmd>> extends true
    ? AnyHandler
    : Action<Cmd>
  : never;

/**
 * Whether no declaration is known. The command may have been built in separate statements, so
 * its handler's annotations are taken on trust.
 */
type DeclaresNothing<Of extends AnyState> = keyof Of['opts'] extends never
  ? Of['args'][number] | NamedKeys<Of['globals']> extends never
    ? true
    : false
  : false;

/**
 * The handler's type, or the message for a misspelt key. `Written` is the user's annotation on
 * the options.
 */
type Verdict<
  Given extends unknown[],
  Cmd,
  Of extends AnyState,
  Written = Given[Of['args']['length']],
> =
  DeclaresNothing<Of> extends true
    ? // The handler is taken as it is. A hover on a parameter shows the type found here.
      { handler: (this: any, ...args: Given) => any }
    : AnnotatedKeys<Written> extends keyof Of['opts']
      ? ExpectedHandler<Written, Cmd, Of>
      : Scrutinised<Given, Cmd, Of, ArgumentsFor<Given, Of>>;

type AnnotatedKeys<Written> = unknown extends Written
  ? PropertyKey
  : keyof (Written & {});

/** For an annotation with keys that are not declared: it may be misspelt, or be an argument's. */
type Scrutinised<
  Given extends unknown[],
  Cmd,
  Of extends AnyState,
  Args extends unknown[],
  Written = Given[Args['length']],
> = [MisspeltIn<Written & {}, Of>] extends [never]
  ? Args['length'] extends Of['args']['length']
    ? ExpectedHandler<Written, Cmd, Of>
    : WithoutCommand<Args, Of>
  : { handler: MisspeltIn<Written & {}, Of> };

/** The type that the handler is compared with. */
type ExpectedHandler<
  Written,
  Cmd,
  Of extends AnyState,
> = Of['opts'] extends Written
  ? Action<Cmd>
  : [Written] extends [undefined]
    ? Action<Cmd>
    : number extends Of['args']['length']
      ? Action<Cmd>
      : OptionsIn<Of> extends Written
        ? Action<Cmd>
        : WithoutCommand<Of['args'], Of>;

/** The command is left out, since it would fill an error with hundreds of characters. */
type WithoutCommand<Args extends unknown[], Of extends AnyState> = {
  handler: (
    ...args: [...args: Args, options: OptionsIn<Of>, command: any]
  ) => any;
};

type MisspeltIn<
  Written,
  Of extends AnyState,
> = number extends Of['args']['length']
  ? never
  : Misspelling<
      Written,
      Of['opts'],
      Of['declared'],
      keyof Of['opts'] | NamedKeys<Of['globals']>
    >;

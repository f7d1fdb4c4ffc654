// The function that `.action()` takes, and the check of its annotations.
import type { Misspelling } from '../shape/misspelling.js';
import type { AnyState } from '../shape/state.js';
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

// The compiler reads a generic object by its constraint, so wrapping the handler
// lets one be passed while `Cmd` or `Args` is generic.
type Action<Cmd> = Cmd extends unknown
  ? Handling<Cmd, StateOf<Cmd>['args'], OptionsIn<StateOf<Cmd>>> & {}
  : never;

// The result is `any` so that the compiler does not work out the handler's own,
// which may well depend on the command that it is part of.
type Handling<Cmd, Args extends unknown[], Opts> = Args extends unknown
  ? (number extends Args['length']
      ? // A method's parameters are bivariant, so unknown ones may be annotated.
        { handler(this: Cmd, ...args: Args): any }
      : {
          handler: (
            this: Cmd,
            ...args: [...args: Args, options: Opts, command: Cmd]
          ) => any;
        }) & {}
  : never;

/**
 * Infers the receiver's state. For a generic receiver, such as `this` in a subclass, that
 * is the state of its constraint, so an error in the handler names plain types.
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

// Outside a call, as for a wrapper or for `Parameters`, the state is not inferred. `Given` is
// `never` while the compiler works out the types of unannotated parameters.
type HandlerVerdict<
  Given extends unknown[],
  Cmd,
  State extends AnyState,
> = State extends unknown
  ? unknown extends State['size']
    ? OutsideCall<Cmd, State>
    : Given & {} extends never
      ? Action<Cmd>
      : Verdict<Given, Cmd, State>
  : never;

interface AnyHandler {
  handler: (this: any, ...args: any[]) => any;
}

// While two commands are compared, `State` is `any`, and the handler must have no say.
type OutsideCall<Cmd, State> = 0 extends 1 & State
  ? AnyHandler
  : Cmd extends unknown
    ? DeclaresNothing<StateOf<Cmd>> extends true
      ? AnyHandler
      : Action<Cmd>
    : never;

/** Such a command may be any command, or one built in separate statements. */
type DeclaresNothing<Of extends AnyState> = keyof Of['opts'] extends never
  ? Of['args'][number] | keyof Of['globals'] extends never
    ? true
    : false
  : false;

/** `Written` is the type of the options parameter. */
type Verdict<
  Given extends unknown[],
  Cmd,
  Of extends AnyState,
  Written = Given[Of['args']['length']],
> =
  DeclaresNothing<Of> extends true
    ? // The handler is taken as it is. A hover on a parameter shows the type found here.
      { handler: (this: any, ...args: Given) => any }
    : keyof (Written & {}) extends keyof Of['opts']
      ? UnlessWrong<Written, Cmd, Of>
      : [MisspeltIn<Written & {}, Of>] extends [never]
        ? UnlessWrong<Written, Cmd, Of>
        : { handler: MisspeltIn<Written & {}, Of> };

/** A wrong annotation is held against a type without the command, for a short error. */
type UnlessWrong<Written, Cmd, Of extends AnyState> = Of['opts'] extends Written
  ? Action<Cmd>
  : [Written] extends [undefined]
    ? Action<Cmd>
    : number extends Of['args']['length']
      ? Action<Cmd>
      : OptionsIn<Of> extends Written
        ? Action<Cmd>
        : {
            handler: (
              ...args: [
                ...args: Of['args'],
                options: OptionsIn<Of>,
                command: any,
              ]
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
      keyof Of['opts'] | keyof Of['globals']
    >;

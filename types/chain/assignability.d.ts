// Lets this package's classes and Commander's own be assigned to each other, and lets users
// override, bind or wrap a method with Commander's signature.
import type { Box } from '../shape/generic-options.js';
import type { Successor } from '../shape/growth.js';

/**
 * `Open` while `Parameter` still has its default, and else `Specific`. Without it,
 * `const c: Command = new Command().argument('<a>')` would be refused, since `[string]` is not
 * `[]`. It is an indexed access so that the compiler infers nothing from it.
 */
export type OpenIfDefault<Parameter, Default, Open, Specific = Parameter> = {
  open: Open;
  specific: Specific;
}[[Parameter] extends [Default] ? 'open' : 'specific'];

/**
 * The compiler compares two instances of a class by their type arguments alone, and would refuse
 * `Command<[string]>` for a bare `Command`. With this type in the class it then tries again
 * member by member, where `OpenIfDefault` lets the command through.
 *
 * The mapped type marks the variance as unreliable, which causes that second try.
 * The conditional type cuts short its work on the variance of `Keys`.
 */
export type CompareByMembers<Keys extends PropertyKey> = [
  { [_ in Keys as never]: 0 },
  never extends Keys ? 0 : 0,
];

/**
 * `any` for an annotation, and `0` for a command that is being built. An annotated command is
 * then assignable to a new one, but is not its subtype. If it were, the compiler would reduce
 * `command.parent ?? program` to the type of `program`, whose `opts()` has no keys.
 */
export type AssignableOnly<Size> = Size extends keyof Successor ? 0 : any;

/**
 * Without this, a plain `Command` could be assigned to a subclass whose own members are all
 * optional.
 */
export type SubclassGuard<Keys> = (key: Keys) => void;

// A method's last type parameter, `Call`, is `true` when the method is called. When the method is
// only referenced, as in `cmd.addOption.bind(cmd)` or in an override, `Call` is not inferred. The
// types below then give the method Commander's own signature.

/**
 * For a constraint: `InCall` in a call, and Commander's type `Plain` where the method is only
 * referenced.
 */
export type AsPlain<Call, Plain, InCall = unknown> = (Call extends infer Known
  ? unknown extends Known
    ? { type: Plain }
    : { type: InCall }
  : never)['type'];

/**
 * For a union: nothing in a call, and else `Plain`, so that `override addOption(option: Option)`
 * compiles.
 */
export type OrPlain<Call, Plain> = AsPlain<Call, Plain, never>;

/**
 * Adds nothing to a union. It is there so that `Self` is inferred from the `this` that
 * Commander's own method returns, when the two are compared.
 */
export type AsThis<Call, Self> = Call extends undefined ? Self : never;

/**
 * `unknown` in a call, and `never` while the compiler compares two signatures, because it then
 * leaves out the branch that is `any`. Without it,
 * `app.addOption = function (this: App, option) {…}` would be refused for its `this`.
 */
export type AnyReceiver<Call> = Record<string, unknown>[Call extends unknown
  ? any
  : never];

/** For `this`: `Self` is inferred from it, but in a call it is `any`, so a hover does not print the command once more. */
export type OnlyInferred<Call, Self> = Call extends true ? any : Self;

/** `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<Type> = Box<Type>[Type extends unknown
  ? 'content'
  : never];

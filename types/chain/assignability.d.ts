// Lets typed and plain instances pass for each other, and methods be overridden,
// bound and wrapped with Commander's own signatures.
import type { Successor } from '../shape/growth.js';

/**
 * `Specific`, or `Open` while `Parameter` still has its default, so that a bare
 * annotation accepts every instance. The indexed access blocks inference.
 */
export type OpenIfDefault<Parameter, Default, Open, Specific = Parameter> = {
  open: Open;
  specific: Specific;
}[[Parameter] extends [Default] ? 'open' : 'specific'];

/**
 * The compiler compares two instances of a class by their type arguments, which is quick.
 * With this in the class, it goes on to compare them member by member where that fails,
 * which lets `OpenIfDefault` take effect. The mapped type marks the variance of `Keys` as
 * unreliable, and the conditional ends its measurement early.
 */
export type CompareByMembers<Keys extends PropertyKey> = [
  { [_ in Keys as never]: 0 },
  never extends Keys ? 0 : 0,
];

/**
 * `any` in an annotation, which is then assignable to a new command's type without being its
 * subtype. Otherwise `command.parent ?? program` would have the closed type of `program`.
 */
export type AssignableOnly<Size> = Size extends keyof Successor ? 0 : any;

/** Keeps a class from passing for a subclass whose members are all optional. */
export type SubclassGuard<Keys> = (key: Keys) => void;

// A method's last type parameter, `Call`, is `true` in a call. Where the method is
// only looked at, it is not inferred, and the types below bring in the plain one.

/** As a constraint: `Plain` outside a call, where a wrapper reads the parameter. */
export type AsPlain<Call, Plain, InCall = unknown> = (Call extends infer Known
  ? unknown extends Known
    ? { type: Plain }
    : { type: InCall }
  : never)['type'];

/** In a union: `Plain` outside a call, where an override must fit. */
export type OrPlain<Call, Plain> = AsPlain<Call, Plain, never>;

/** In a union, nothing. Against Commander's signature, it infers `Self` from `this`. */
export type AsThis<Call, Self> = Call extends undefined ? Self : never;

/**
 * `unknown`, yet `never` while two signatures are compared, so that a wrapper may be written
 * as `function (this: App, …)`. The compiler then leaves out the branch that is `any`.
 */
export type AnyReceiver<Call> = Record<string, unknown>[Call extends unknown
  ? any
  : never];

/** `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

// How a chain carries its types. docs/design.md explains the devices used here.

/**
 * Holds a class's type arguments. It is callable because inference reads the
 * last signature of an intersection: in `Subclass & Command<…>`, the newest.
 * The `{}` keeps it from having a say in assignability.
 */
export interface CommandState<Args, Opts, GlobalOpts, Declared> {
  (): { args: Args; opts: Opts; globals: GlobalOpts; declared: Declared } | {};
}

/** As `CommandState`, for an option. */
export interface OptionState<Usage, Settings, Implied> {
  (): { usage: Usage; settings: Settings; implied: Implied } | {};
}

/** As `CommandState`, for an argument. */
export interface ArgumentState<Usage, Settings> {
  (): { usage: Usage; settings: Settings } | {};
}

/**
 * `Specific`, or `Open` while `Parameter` still has its default, so that a bare
 * annotation accepts every instance. The indexed access blocks inference.
 */
export type OpenIfDefault<Parameter, Default, Open, Specific = Parameter> = {
  open: Open;
  specific: Specific;
}[[Parameter] extends [Default] ? 'open' : 'specific'];

/**
 * Makes the compiler compare two instances member by member when their type
 * arguments differ, which lets `OpenIfDefault` take effect: a mapped type marks
 * the variance as unreliable, and the conditional ends its measurement early.
 */
export type CompareByMembers<Keys extends PropertyKey> = [
  { [_ in Keys as never]: 0 },
  never extends Keys ? 0 : 0,
];

/** Keeps a class from passing for a subclass whose members are all optional. */
export type SubclassGuard<Keys> = (key: Keys) => void;

/**
 * What `Self` is besides `Known`: a subclass, or else `unknown`.
 * `Rest` comes first, as in `Self`, so that no new intersection is made.
 */
export type Extras<Self, Known> = Self extends (infer Rest & Known) | {}
  ? Rest
  : never;

/** Moves `Self` from the class type `Before` to `After`, keeping a subclass. */
export type KeepSubclass<Self, Before, After> = {
  kept: Receiver<Extras<Self, Before>> & After;
}[Self extends unknown ? 'kept' : never];

/** In `super.option()` the receiver is the base class, and this finds `this`. */
export type Receiver<Self> = '~self' extends keyof Self
  ? NonNullable<Self['~self' & keyof Self]>
  : Self;

/** `NoInfer`, which TypeScript 5.0 lacks. */
export type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/**
 * The parameters of an overload that a call reaches only when `Condition` is
 * not `never`. Otherwise the arity is wrong, which keeps it out of error text.
 */
export type OnlyIf<Condition, Parameters extends unknown[]> = {
  reachable: Parameters;
  unreachable: Unreachable;
}[[Condition] extends [never] ? 'unreachable' : 'reachable'];

export type Unreachable = [never, never, never, never, never];

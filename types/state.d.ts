// How a chain carries its types. docs/design.md explains the devices used here.

/** An instance of one of the three classes. */
export interface Stateful {
  readonly '~state'?: unknown;
  readonly '~usage'?: string;
  readonly '~added'?: unknown;
}

/**
 * Holds a class's type arguments. It is callable because inference reads the
 * last signature of an intersection: in `Subclass & Command<…>`, the newest.
 * The `{}` keeps it from having a say in assignability.
 */
export interface CommandState<Args, Opts, GlobalOpts, Declared> {
  (): [Args, Opts, GlobalOpts, Declared] | {};
}

/** As `CommandState`, for an option or an argument. */
export interface UsageState<Usage, Settings> {
  (): [Usage, Settings] | {};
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
 * arguments differ, which is what lets `OpenIfDefault` take effect.
 */
export type CompareByMembers<Parameter> = {
  [Key in keyof Parameter as never]: Parameter[Key];
};

/** What `Self` is besides `Known`: a subclass, or else `unknown`. */
export type Extras<Self, Known> = Self extends (Known & (infer Rest)) | {}
  ? Rest
  : never;

/** Moves `Self` from the class type `Before` to `After`, keeping a subclass. */
export type KeepSubclass<Self, Before, After> = Before extends Self
  ? After
  : Receiver<Extras<Self, Before>> & After;

/** In `super.option()` the receiver is the base class, and this finds `this`. */
export type Receiver<Self> = '~self' extends keyof Self
  ? NonNullable<Self['~self' & keyof Self]>
  : Self;

/**
 * The parameters of an overload that a call reaches only when `Condition` is
 * not `never`. Otherwise the arity is wrong, which keeps it out of error text.
 */
export type OnlyIf<Condition, Parameters extends unknown[]> = {
  reachable: Parameters;
  unreachable: Unreachable;
}[[Condition] extends [never] ? 'unreachable' : 'reachable'];

export type Unreachable = [never, never, never, never, never];

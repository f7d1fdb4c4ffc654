// Along a chain, a subclass has the type `App & Declarations<…>`. A mapped type would lose its
// private members.

/**
 * What `Self` is besides `Known`: the `App` of `App & Declarations<…>`, or else `unknown`.
 * `Rest` comes first, as it does in `Self`, so that the compiler makes no new intersection.
 */
export type Extras<Self, Known> = Self extends (infer Rest & Known) | {}
  ? Rest
  : never;

/** Moves `Self` from the class type `Before` to `After`, keeping a subclass. */
export type KeepSubclass<Self, Before, After> = {
  kept: Receiver<Extras<Self, Before>> & After;
}[Self extends unknown ? 'kept' : never];

/**
 * The type of `this`. In `super.option()`, `Self` is the base class, and this finds the subclass
 * again.
 */
export type Receiver<Self> = '~self' extends keyof Self
  ? NonNullable<Self['~self' & keyof Self]>
  : Self;

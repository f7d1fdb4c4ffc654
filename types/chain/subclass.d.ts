// A subclass is an intersection along the chain, which keeps its private members.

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

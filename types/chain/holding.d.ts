// How a command, an option or an argument carries its state in its type. Each has an
// optional member `~state`, which is never set and exists only for the compiler.

/**
 * The type of `~state`.
 *
 * It is a function because inference reads the last signature of an intersection. In
 * `App & Declarations<…>` both sides have a state, and the last is the newer one.
 *
 * With `{}` in the result, any `Holding` is assignable to any other. Without it,
 * `const command: Command = new Command().option('-a')` would not compile.
 */
export interface Holding<State> {
  (): (State & {}) | {};
}

/** Any object. Unlike `object`, it may be indexed by a name such as `'~state'`. */
export type Indexable = Record<string, any>;

/** The state that `Self` holds, or `Otherwise` if it is one of Commander's own types. */
export type HeldBy<Self extends Indexable, Otherwise> = Self['~state'] extends
  Holding<infer State extends Indexable> | undefined
  ? State
  : Otherwise;

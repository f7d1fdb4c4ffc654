import type { IsGeneric } from './generic-options.js';
import type { Successor } from './growth.js';
import type { Flatten } from './options-object.js';

/**
 * The options of a command whose chain of calls declares none. Options that are declared in a
 * separate statement, or before a `: Command` annotation, are not seen. Chain the calls and keep
 * the result, or name the flags: `opts<OptionsOf<['--debug']>>()`.
 */
// A mapped type, since an alias of `{}` loses its name and an interface does not fit a `Record`.
export type NoOptionsInThisChain = { [_ in never]: never };

/** `Opts`, or a name that says why it is empty. `Guard` is as for `IsGeneric`. */
export type NamedIfEmpty<Opts, Guard> =
  IsGeneric<Opts, Guard> extends true
    ? Opts
    : Opts extends unknown
      ? keyof Opts extends never
        ? NoOptionsInThisChain
        : Opts
      : never;

/** The sizes at which the options are flat already. At 1, a command may have only its name. */
type FlatSize = Exclude<Successor[keyof Successor], 1>;

/** The options as a user reads them. */
export type ReadOptions<Opts, Size> = Size extends FlatSize
  ? Opts
  : NamedIfEmpty<Size extends 1 ? Opts : Flatten<Opts>, Size>;

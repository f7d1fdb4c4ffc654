import type { IsGeneric } from './generic-options.js';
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

/** The options as a user reads them. From size 2 to 16 they are flat already. At 1, a command may have only its name. */
export type ReadOptions<Opts, Size> = Size extends 0 | 1
  ? NamedIfEmpty<Size extends 1 ? Opts : Flatten<Opts>, Size>
  : Size extends (number extends Size ? never : number)
    ? Opts
    : NamedIfEmpty<Flatten<Opts>, Size>;

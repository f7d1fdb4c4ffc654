import type { OptionValues } from '#commander';
import type { Flatten, NamedKeys, OmitKey } from './options-object.js';

/** As `optsWithGlobals()` combines them: a global that is set wins. */
export type WithGlobals<Opts, Globals> = Opts extends unknown
  ? 0 extends 1 & Globals
    ? WithGlobals<Opts, OptionValues>
    : Globals extends unknown
      ? Flatten<
          [keyof Opts & keyof Globals] extends [never]
            ? Globals & Opts
            : Overlay<Opts, Globals, SharedKeys<Opts, Globals>>
        >
      : never
  : never;

type SharedKeys<Opts, Globals> = NamedKeys<Opts> & NamedKeys<Globals>;

type Overlay<Opts, Globals, Shared> = OmitKey<Opts, Shared> &
  OmitKey<Globals, Shared> & {
    [
      Key in keyof Globals as Key extends Shared
        ? {} extends Pick<Globals, Key>
          ? never
          : Key
        : never
    ]: Globals[Key];
  } & {
    [
      Key in keyof Opts as Key extends Shared & keyof Globals
        ? {} extends Pick<Globals, Key>
          ? Key
          : never
        : never
    ]: Opts[Key] | Required<Globals>[Key & keyof Globals];
  };

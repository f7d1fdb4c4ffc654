// An option with a default and a mandatory one look alike in `opts`, but only the first has a value
// when a loader runs. So an option that may have a default adds its key to the flags in `declared`.
import type { Internal } from 'commander-exact';

/** The flags, with their key among the names. An interface costs less than a second `Flag`. */
export interface Keyed<
  in out Parsed extends Internal.AnyFlags,
  in out Mandatory,
> {
  '~usage': string;
  '~added': unknown;
  names: true extends Mandatory
    ? Parsed['names']
    : Parsed['names'] | Parsed['key'];
  key: Parsed['key'];
  kind: Parsed['kind'];
  positive: Parsed['positive'];
  special: Parsed['special'];
}

/** As the root's `WithParsedOption`, with the key among the names unless the option is mandatory. */
export type WithMarkedOption<
  Length extends Internal.ChainLength,
  Self,
  Parsed extends Internal.AnyFlags,
  Settings extends Internal.AnyOptionSettings,
> = Parsed extends unknown
  ? Internal.WithParsedOption<
      Length,
      Self,
      Keyed<Parsed, Settings['mandatory']>,
      Settings
    >
  : Self;

// What the methods of `Option` and `Argument` share.
import type { Widen } from '../value/defaults.js';
import type { StartingFrom, TextOf } from '../value/parser.js';
import type { KeepSubclass } from './subclass.js';

/** `Self` as the member `Setting` of a table of changes. */
export type Changed<
  Self,
  Changes extends { before: unknown },
  Setting extends keyof Changes,
> = Changes['before'] extends Self
  ? Changes[Setting]
  : KeepSubclass<Self, Changes['before'], Changes[Setting]>;

export type PlainParser = (value: string, previous: any) => any;

/** In `argParser<Value>(…)` nothing is inferred, and `Inferred` stays `never`. */
export type Explicit<Inferred, Then, Otherwise> = [Inferred] extends [never]
  ? Then
  : Otherwise;

/** The type of `previous` in an unannotated `argParser`: an earlier default's. */
export type PreviousOf<Self> = Self extends {
  '~state'?: () => { settings: infer Settings } | {};
  required: unknown;
}
  ? Settings extends { default: infer Default }
    ? StartingFrom<Default>
    : unknown
  : unknown;

/** What an option's parser may get first: text, an earlier preset, or nothing. */
export type FirstParameter<Self> = Self extends {
  '~state'?: () => { usage: infer Usage; settings: infer Settings } | {};
  required: unknown;
}
  ? Usage extends '' | `${string}<${string}`
    ? string
    : Settings extends { preset: infer Preset extends {} }
      ? string | Widen<Preset>
      : TextOf<Usage>
  : string;

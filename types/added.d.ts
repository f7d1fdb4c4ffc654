// Reads the `Option` or `Argument` that `addOption` or `addArgument` is given.
import type { AnyArgumentSettings, ArgumentSettings } from './argument-list.js';
import type { Declare, With } from './chain.js';
import type { PossibleValue, ValuesFrom } from './declare-option.js';
import type { Clash } from './messages.js';
import type { WithOption } from './with-option.js';
import type { AnyOptionSettings, OptionSettings } from './option-value.js';
import type { Stateful, UsageState } from './state.js';

/** Enough to tell an `Option`, at a fraction of the cost of the whole class. */
export interface OptionLike extends Stateful {
  flags: string;
  attributeName(): string;
}

/** Enough to tell an `Argument`. */
export interface ArgumentLike extends Stateful {
  variadic: boolean;
  argRequired(): unknown;
}

export interface Described<Usage extends string, Settings> {
  usage: Usage;
  settings: Settings;
}

/** A plain or bare instance, whose usage is `''`, could be anything. */
type Describe<Added extends Stateful, Unknown> = Added extends unknown
  ? '~state' extends keyof Added
    ? Added['~state'] extends
        | UsageState<infer Usage extends string, infer Settings>
        | undefined
      ? '' extends Usage
        ? Described<string, Usage extends '' ? Unknown : Settings>
        : Described<Usage, Settings>
      : never
    : Described<string, Unknown>
  : never;

export type DescribeArgument<Added extends Stateful> = Describe<
  Added,
  ArgumentSettings<undefined, unknown>
>;

/** `Self` after `.addOption()`. */
export type WithAddedOption<
  Self extends Stateful,
  Added extends Stateful,
  AllAdded extends Stateful = Added,
> = Added extends unknown
  ? // So it stands while the compiler has yet to infer it.
  OptionLike extends Added ? Self : Added['~state'] extends
      | UsageState<
          infer Flags extends string,
          infer Settings extends AnyOptionSettings
        >
      | undefined
    ? AllAdded[] extends Added[]
      ? '' extends Flags
        ? WithOption<Self, string, Settings>
        : keyof Settings['implied'] extends never
          ? WithOption<Self, Flags, Settings>
          : WithImplied<WithOption<Self, Flags, Settings>, Settings['implied']>
      : WithOneOf<Self, AllAdded>
    : WithOption<Self, string, OptionSettings>
  : never;

/** Keeps a clash in sight, which any further declaration would drop. */
type WithImplied<Self extends Stateful, Values> = With<Self, 'values', Values> &
  (Self extends { '~added': infer Sentence extends string }
    ? Clash<Sentence>
    : unknown);

type WithOneOf<Self extends Stateful, Added extends Stateful> = Declare<
  Self,
  'values',
  ValuesFrom<PossiblePairs<Describe<Added, OptionSettings>>>
>;

type PossiblePairs<Description> =
  Description extends Described<
    infer Flags,
    infer Settings extends AnyOptionSettings
  >
    ? PossibleValue<Flags, Settings> | Pairs<Settings['implied']>
    : never;

type Pairs<Values> = { [Key in keyof Values]: [Key, Values[Key]] }[keyof Values];

/** `Self` after `.addArgument()`. */
export type WithAddedArgument<Self extends Stateful, Description> =
  Description extends Described<
    infer Usage,
    infer Settings extends AnyArgumentSettings
  >
    ? With<Self, 'argument', Usage, Settings>
    : Self;

import type { Option as PlainOption, OptionValues } from '#commander';
import type { AnyValue, Mutable, ParserResult } from './defaults.js';
import type { Checked, CheckSpelling } from './diagnostics.js';
import type { AnyOptionSettings, OptionSettings } from './option-value.js';
import type { Flatten } from './options-object.js';
import type { Changed, PreviousOf } from './settings.js';
import type {
  CompareByMembers,
  OnlyIf,
  OpenIfDefault,
  Stateful,
  UsageState,
} from './state.js';

/** An option whose type follows its flags and settings. */
export interface Option<
  Usage extends string = '',
  PresetT = undefined,
  DefaultT = undefined,
  CoerceT = undefined,
  Mandatory extends boolean = false,
  ChoicesT = undefined,
  Implied = {},
> extends PlainOption {
  /** Types only: never set. */
  readonly '~state'?: UsageState<
    Usage,
    OptionSettings<DefaultT, CoerceT, Mandatory, PresetT, ChoicesT, Implied>
  >;
  /** Types only: never set. */
  readonly '~self'?: this;
  /** Types only: never set. */
  readonly '~fits'?: CompareByMembers<[Usage]> &
    OpenIfDefault<
      string extends Usage ? '' : Usage,
      '',
      unknown,
      [Usage, PresetT, DefaultT, CoerceT, Mandatory, ChoicesT, Implied]
    >;

  /** Sets the value for when the option is absent, and how help describes it. */
  default<const Self extends Stateful, Value extends AnyValue>(
    this: Self,
    value: Value,
    description?: string,
  ): ConfigureOption<Self, 'default', Value>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  default<Explicit = never>(
    ...args: OnlyIf<Explicit, [value: unknown, description?: string]>
  ): any;

  /** Sets the value for when the flag comes without one. A parser still runs. */
  preset<const Self extends Stateful, Value extends AnyValue>(
    this: Self,
    value: Value,
  ): ConfigureOption<Self, 'preset', Value>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  preset<Explicit = never>(...args: OnlyIf<Explicit, [value: unknown]>): any;

  /** Sets the function that turns text into the value. It replaces `choices`. */
  argParser<const Self extends Stateful, Parsed, Previous = PreviousOf<Self>>(
    this: Self,
    parser: (value: string, previous: Previous) => Parsed,
  ): ConfigureOption<
    Self,
    'parser', ParserResult<Parsed>
  >;
  /** Sets a parser whose result type is given as a type argument. */
  argParser<Value = never>(
    ...args: OnlyIf<Value, [parser: (value: string, previous: Value) => Value]>
  ): ConfigureOption<this, 'parser', Value>;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends Stateful, Choice extends string>(
    this: Self,
    values: readonly Choice[],
  ): ConfigureOption<Self, 'choices', Choice>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  choices<Explicit = never>(
    ...args: OnlyIf<Explicit, [values: readonly string[]]>
  ): any;

  /** Makes it an error for the option to have no value after parsing. */
  makeOptionMandatory<const Self extends Stateful, Value extends boolean = true>(
    this: Self,
    mandatory?: Value,
  ): ConfigureOption<Self, 'mandatory', Value>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  makeOptionMandatory<Explicit = never>(
    ...args: OnlyIf<Explicit, [mandatory?: boolean]>
  ): any;

  /** Sets other options' values when this one is given and they are not. */
  implies<const Self extends Stateful, const Values extends OptionValues | string>(
    this: Self,
    values: Values,
  ): ConfigureOption<Self, 'implied', Values>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  implies<Explicit = never>(
    ...args: OnlyIf<Explicit, [values: OptionValues]>
  ): any;
}

/**
 * Makes an option from its flags, such as `'-p, --port <number>'`, to pass to
 * `addOption`.
 */
export declare const Option: {
  // Not a class: its default `Usage` would be '', and `new Option('')` is an error.
  new <
    Usage extends string = string,
    PresetT = undefined,
    DefaultT = undefined,
    CoerceT = undefined,
    Mandatory extends boolean = false,
    ChoicesT = undefined,
    Implied = {},
  >(
    flags: Checked<Usage, CheckSpelling<Usage>>,
    description?: string,
  ): Option<Usage, PresetT, DefaultT, CoerceT, Mandatory, ChoicesT, Implied>;
  prototype: Option;
};

/** Makes an option, as `new Option(flags, description)` does. */
export declare function createOption<Flags extends string>(
  flags: Checked<Flags, CheckSpelling<Flags>>,
  description?: string,
): Option<Flags>;

/** `Self` with one setting changed. While generic, it passes for `Self`. */
export type ConfigureOption<
  Self extends Stateful,
  What extends keyof ChangedOption<'', OptionSettings, never>,
  Value,
> = Self extends unknown
  ? Self['~state'] extends
      | UsageState<infer Usage extends string, infer Now extends AnyOptionSettings>
      | undefined
    ? AnyOptionSettings extends Now
      ? any
      : Changed<Self, ChangedOption<Usage, Now, Value>, What>
    : Self
  : never;

interface ChangedOption<Usage extends string, Now extends AnyOptionSettings, Value> {
  unchanged: Option<Usage, Now['preset'], Now['default'], Now['parsed'], Now['mandatory'], Now['choices'], Now['implied']>;
  default: Option<Usage, Now['preset'], Value, Now['parsed'], Now['mandatory'], Now['choices'], Now['implied']>;
  choices: Option<Usage, Now['preset'], Now['default'], undefined, Now['mandatory'], Value, Now['implied']>;
  parser: Option<Usage, Now['preset'], Now['default'], Value, Now['mandatory'], undefined, Now['implied']>;
  preset: Option<Usage, Value, Now['default'], Now['parsed'], Now['mandatory'], Now['choices'], Now['implied']>;
  mandatory: Option<Usage, Now['preset'], Now['default'], Now['parsed'], Value & boolean, Now['choices'], Now['implied']>;
  implied: Option<Usage, Now['preset'], Now['default'], Now['parsed'], Now['mandatory'], Now['choices'], AlsoImplied<Now['implied'], Value>>;
}

type AlsoImplied<Implied, Values> = Flatten<
  Omit<Implied, keyof ImpliedBy<Values>> & ImpliedBy<Values>
>;

/** Commander takes a lone key to mean `true`. */
type ImpliedBy<Values> = Values extends string
  ? { [_ in Values]: true }
  : { -readonly [Key in keyof Values]: Mutable<Values[Key]> };

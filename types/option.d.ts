import type { Option as PlainOption, OptionValues } from '#commander';
import type { AnyValue, Mutable, ParserResult } from './defaults.js';
import type { Checked, CheckSpelling } from './diagnostics.js';
import type { OptionSettings } from './option-value.js';
import type { Flatten } from './options-object.js';
import type { PreviousOf } from './previous.js';
import type {
  CompareByMembers,
  KeepSubclass,
  OnlyIf,
  OpenIfDefault,
  SubclassGuard,
  Uninferred,
  OptionState,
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
> extends OptionMethods {
  /** Types only: never set. */
  readonly '~fits'?: [
    CompareByMembers<Usage>,
    OpenIfDefault<
      string extends Usage ? '' : Usage,
      '',
      unknown,
      [Usage, PresetT, DefaultT, CoerceT, Mandatory, ChoicesT, Implied]
    >,
    SubclassGuard<keyof this>,
  ];
  /** Types only: never set. */
  readonly '~state'?: OptionState<
    Usage,
    OptionSettings<DefaultT, CoerceT, Mandatory, PresetT, ChoicesT>,
    Implied
  >;
  /** Types only: never set. */
  readonly '~self'?: this;
}

// Kept apart because the name `Option` is declared twice, which would make the
// compiler copy each of these signatures for each option.
export interface OptionMethods extends PlainOption {
  /** Sets the value for when the option is absent, and how help describes it. */
  default<const Self extends object, Value extends AnyValue>(
    this: Self,
    value: Value,
    description?: string,
  ): ConfigureOption<Self, 'default', Uninferred<Value>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  default<Explicit = never>(
    ...args: OnlyIf<Explicit, [value: unknown, description?: string]>
  ): any;

  /** Sets the value for when the flag comes without one. A parser still runs. */
  preset<const Self extends object, Value extends AnyValue>(
    this: Self,
    value: Value,
  ): ConfigureOption<Self, 'preset', Uninferred<Value>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  preset<Explicit = never>(...args: OnlyIf<Explicit, [value: unknown]>): any;

  /** Sets the function that turns text into the value. It replaces `choices`. */
  argParser<const Self extends object, Parsed, Previous = PreviousOf<Self>>(
    this: Self,
    parser: (value: string, previous: Previous) => Parsed,
  ): ConfigureOption<Self, 'parser', ParserResult<Parsed>>;
  /** Sets a parser whose result type is given as a type argument. */
  argParser<Value = never, Erased = unknown>(
    ...args: OnlyIf<
      Value,
      [
        parser: (
          value: string,
          previous: Uninferred<Value>,
        ) => Uninferred<Value>,
      ]
    >
  ): ConfigureOption<this, 'parser', Value> & Erased;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends object, Choice extends string>(
    this: Self,
    values: readonly Choice[],
  ): ConfigureOption<Self, 'choices', Uninferred<Choice>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  choices<Explicit = never>(
    ...args: OnlyIf<Explicit, [values: readonly string[]]>
  ): any;

  /** Makes it an error for the option to have no value after parsing. */
  makeOptionMandatory<const Self extends object, Value extends boolean = true>(
    this: Self,
    mandatory?: Value,
  ): ConfigureOption<Self, 'mandatory', Uninferred<Value>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  makeOptionMandatory<Explicit = never>(
    ...args: OnlyIf<Explicit, [mandatory?: boolean]>
  ): any;

  /** Sets other options' values when this one is given and they are not. */
  implies<
    const Self extends object,
    const Values extends OptionValues | string,
  >(
    this: Self,
    values: Values,
  ): ConfigureOption<Self, 'implied', Uninferred<Values>>;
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
export type ConfigureOption<Self, What, Value> = Self extends {
  '~state'?: OptionState<
    infer Usage extends string,
    OptionSettings<
      infer Default,
      infer Parsed,
      infer Mandatory,
      infer Preset,
      infer Choices
    >,
    infer Implied
  >;
  required: unknown;
}
  ? (unknown extends Implied
      ? any
      : Option<
            Usage,
            Preset,
            Default,
            Parsed,
            Mandatory,
            Choices,
            Implied
          > extends Self
        ? What extends 'default'
          ? Option<Usage, Preset, Value, Parsed, Mandatory, Choices, Implied>
          : What extends 'choices'
            ? Option<
                Usage,
                Preset,
                Default,
                undefined,
                Mandatory,
                Value,
                Implied
              >
            : What extends 'parser'
              ? Option<
                  Usage,
                  Preset,
                  Default,
                  Value,
                  Mandatory,
                  undefined,
                  Implied
                >
              : What extends 'preset'
                ? Option<
                    Usage,
                    Value,
                    Default,
                    Parsed,
                    Mandatory,
                    Choices,
                    Implied
                  >
                : What extends 'mandatory'
                  ? Option<
                      Usage,
                      Preset,
                      Default,
                      Parsed,
                      Value & boolean,
                      Choices,
                      Implied
                    >
                  : Option<
                      Usage,
                      Preset,
                      Default,
                      Parsed,
                      Mandatory,
                      Choices,
                      AlsoImplied<Implied, Value>
                    >
        : KeepSubclass<
            Self,
            Option<Usage, Preset, Default, Parsed, Mandatory, Choices, Implied>,
            ConfigureOption<
              Option<
                Usage,
                Preset,
                Default,
                Parsed,
                Mandatory,
                Choices,
                Implied
              >,
              What,
              Value
            >
          >) & {}
  : Self;

type AlsoImplied<Implied, Values> = Flatten<
  Omit<Implied, keyof ImpliedBy<Values>> & ImpliedBy<Values>
>;

/** Commander takes a lone key to mean `true`. */
type ImpliedBy<Values> = Values extends string
  ? { [_ in Values]: true }
  : { -readonly [Key in keyof Values]: Mutable<Values[Key]> };

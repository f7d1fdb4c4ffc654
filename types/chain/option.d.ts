import type { Option as PlainOption, OptionValues } from '#commander';
import type { Flatten } from '../shape/options-object.js';
import type { AnyValue, Mutable, StatedLiterals } from '../value/defaults.js';
import type { OptionSettings } from '../value/option-value.js';
import type { Parser, ParserResult } from '../value/parser.js';
import type {
  CompareByMembers,
  OpenIfDefault,
  OrPlain,
  SubclassGuard,
  Uninferred,
  Held,
} from './assignability.js';
import type {
  Explicit,
  FirstParameter,
  PlainParser,
  PreviousOf,
} from './configured.js';
import type { WellFormed } from './parameters.js';
import type { FlagsOf } from './added-option.js';
import type { KeepSubclass } from './subclass.js';
import type { Indexable } from './state.js';

/** As `CommandState`, for an option. */
export interface OptionState<Usage, Settings, Implied> {
  (): { usage: Usage; settings: Settings; implied: Implied } | {};
}

/** An option whose type follows its flags and settings. */
export interface Option<
  Usage extends string = '',
  PresetT = undefined,
  DefaultT = undefined,
  CoerceT = undefined,
  Mandatory extends boolean = false,
  ChoicesT = undefined,
  Implied = {},
  Stated = never,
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
    OptionSettings<DefaultT, CoerceT, Mandatory, PresetT, ChoicesT, Stated>,
    Implied
  >;
  /** Types only: never set. */
  readonly '~held'?: Held<
    HeldOption<
      Usage,
      PresetT,
      DefaultT,
      CoerceT,
      Mandatory,
      ChoicesT,
      Implied,
      Stated
    >
  >;
  /** Types only: never set. */
  readonly '~self'?: this;
}

// Kept apart because the name `Option` is declared twice, which would make the
// compiler copy each of these signatures for each option.
export interface OptionMethods extends PlainOption {
  /** Sets the value for when the option is absent, and how help describes it. */
  default<
    const Self extends object,
    Value extends AnyValue,
    Loose,
    Call = true,
  >(
    this: Self,
    value: Value | Loose,
    description?: string,
  ):
    | OptionWith<Self, 'default', Uninferred<Value>, StatedLiterals<Loose>>
    | OrPlain<Call, Option>;

  /** Sets the value for when the flag comes without one. A parser still runs. */
  preset<const Self extends object, Value extends AnyValue, Loose, Call = true>(
    this: Self,
    value: Value | Loose,
  ):
    | OptionWith<Self, 'preset', Uninferred<Value>, StatedLiterals<Loose>>
    | OrPlain<Call, Option>;

  /** Sets the function that turns text into the value. It replaces `choices`. */
  argParser<
    Parsed,
    const Self extends object = this,
    Inferred = never,
    Previous = Explicit<Inferred, Parsed, PreviousOf<Self>>,
    Call = true,
  >(
    this: Self | { required: Inferred },
    parser:
      | Parser<FirstParameter<Self>, Previous, Parsed>
      | OrPlain<Call, PlainParser>,
  ): OptionWith<Self, 'parser', ParserResult<Parsed>> | OrPlain<Call, Option>;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends object, Choice extends string, Call = true>(
    this: Self,
    values: readonly Choice[],
  ): OptionWith<Self, 'choices', Uninferred<Choice>> | OrPlain<Call, Option>;

  /** Makes it an error for the option to have no value after parsing. */
  makeOptionMandatory<
    const Self extends object,
    Value extends boolean = true,
    Call = true,
  >(
    this: Self,
    mandatory?: Value,
  ): OptionWith<Self, 'mandatory', Uninferred<Value>> | OrPlain<Call, Option>;

  /** Sets other options' values when this one is given and they are not. */
  implies<
    const Self extends object,
    const Values extends OptionValues | string,
    Call = true,
  >(
    this: Self,
    values: Values | OrPlain<Call, OptionValues>,
  ): OptionWith<Self, 'implied', Uninferred<Values>> | OrPlain<Call, Option>;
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
    flags: WellFormed<Usage>,
    description?: string,
  ): Option<Usage, PresetT, DefaultT, CoerceT, Mandatory, ChoicesT, Implied>;
  prototype: Option;
};

/** Makes an option, as `new Option(flags, description)` does. */
export declare function createOption<Flags extends string>(
  flags: WellFormed<Flags>,
  description?: string,
): Option<Flags>;

/** An option's type arguments, and what it declares, to be read by index. */
export interface HeldOption<
  Usage extends string,
  Preset,
  Default,
  Parsed,
  Mandatory extends boolean,
  Choices,
  Implied,
  Stated,
> {
  usage: Usage;
  preset: Preset;
  default: Default;
  parser: Parsed;
  mandatory: Mandatory;
  choices: Choices;
  implied: Implied;
  stated: Stated;
  parsed: FlagsOf<Usage, Implied>;
  settings: OptionSettings<Default, Parsed, Mandatory, Preset, Choices, Stated>;
  holder: Option<
    Usage,
    Preset,
    Default,
    Parsed,
    Mandatory,
    Choices,
    Implied,
    Stated
  >;
}

/** The newest state of an option, even in `Subclass & Option<…>`. */
export type HeldIn<Self extends Indexable> =
  Self['~state'] & {} extends OptionState<
    infer Usage extends string,
    OptionSettings<
      infer Default,
      infer Parsed,
      infer Mandatory,
      infer Preset,
      infer Choices,
      infer Stated
    >,
    infer Implied
  >
    ? HeldOption<
        Usage,
        Preset,
        Default,
        Parsed,
        Mandatory,
        Choices,
        Implied,
        Stated
      >
    : HeldOption<
        '',
        undefined,
        undefined,
        undefined,
        false,
        undefined,
        {},
        never
      >;

/** `Self` with one setting changed. While generic, it passes for `Self`, as `Become` does. */
export type OptionWith<
  Self,
  Setting extends OptionSetting,
  Value,
  Literals = never,
> = Self extends infer Known extends Indexable
  ? (unknown extends Known['flags']
      ? any
      : Changed<
          Known,
          (Known['~held'] & {})['value'],
          Setting,
          Value,
          Literals
        >) & {}
  : Self;

type Changed<
  Self extends Indexable,
  Of extends Indexable,
  Setting extends OptionSetting,
  Value,
  Literals,
> =
  HolderOf<Of> extends Self
    ? Changes<Of, Value, Literals>[Setting]
    : KeepSubclass<
        Self,
        HeldIn<Self>['holder'],
        Changes<HeldIn<Self>, Value, Literals>[Setting]
      >;

/** Two holders in one intersection leave `never`, which must not pass for the option. */
export type HolderOf<Of extends Indexable> =
  Of['holder'] | IfNever<Of['mandatory']>;

type IfNever<Type> = [Type] extends [never] ? 0 : never;

export type OptionSetting = keyof Changes<{}, 0, 0>;

/** The option after each method. Only the member that is read is made. */
interface Changes<Of extends Indexable, Value, Literals> {
  default: Option<
    Of['usage'],
    Of['preset'],
    Value,
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    Of['implied'],
    Of['stated'] | Literals
  >;
  preset: Option<
    Of['usage'],
    Value,
    Of['default'],
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    Of['implied'],
    Of['stated'] | Literals
  >;
  parser: Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Value,
    Of['mandatory'],
    undefined,
    Of['implied'],
    Of['stated']
  >;
  choices: Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    undefined,
    Of['mandatory'],
    Value,
    Of['implied'],
    Of['stated']
  >;
  mandatory: Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Of['parser'],
    Value & boolean,
    Of['choices'],
    Of['implied'],
    Of['stated']
  >;
  implied: Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    AlsoImplied<Of['implied'], Value>,
    Of['stated']
  >;
}

type AlsoImplied<Implied, Values> = Flatten<
  Omit<Implied, keyof ImpliedBy<Values>> & ImpliedBy<Values>
>;

/** Commander takes a lone key to mean `true`. */
type ImpliedBy<Values> = Values extends string
  ? { [_ in Values]: true }
  : { -readonly [Key in keyof Values]: Mutable<Values[Key]> };

import type { Option as PlainOption, OptionValues } from '#commander';
import type { OptionWith } from './changes.js';
import type { AnyValue, StatedLiterals } from '../value/defaults.js';
import type { OptionSettings } from '../value/option-value.js';
import type { Parser, ParserResult } from '../value/parser.js';
import type {
  CompareByMembers,
  OpenIfDefault,
  OrPlain,
  SubclassGuard,
  Uninferred,
} from './assignability.js';
import type {
  IfTypeArgumentGiven,
  FirstParameter,
  PlainParser,
  PreviousOf,
} from './arg-parser.js';
import type { WellFormed } from './parameters.js';
import type { FlagsOf } from './added-option.js';
import type { HeldBy, Holding, Indexable } from './holding.js';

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
  readonly '~state'?: Holding<
    HeldOption<
      Usage,
      PresetT,
      DefaultT,
      CoerceT,
      Mandatory,
      ChoicesT,
      Implied,
      Stated,
      Option<
        Usage,
        PresetT,
        DefaultT,
        CoerceT,
        Mandatory,
        ChoicesT,
        Implied,
        Stated
      >
    >
  >;
  /** Types only: never set. */
  readonly '~self'?: this;
}

// The methods have an interface of their own. `Option` names both an interface and a constant, and
// in such an interface the compiler would copy each signature for each option.
export interface OptionMethods extends PlainOption {
  /**
   * Sets the value for when the option is absent, and how help describes it.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--out <dir>').default('.')).opts();
   * // { out: string }
   */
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

  /**
   * Sets the value for when the flag comes without one. A parser still runs.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--log [file]').preset('a.log')).opts();
   * // { log?: string }
   */
  preset<const Self extends object, Value extends AnyValue, Loose, Call = true>(
    this: Self,
    value: Value | Loose,
  ):
    | OptionWith<Self, 'preset', Uninferred<Value>, StatedLiterals<Loose>>
    | OrPlain<Call, Option>;

  /**
   * Sets the function that turns text into the value. It replaces `choices`.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--jobs <n>').argParser(Number)).opts();
   * // { jobs?: number }
   */
  argParser<
    Parsed,
    const Self extends object = this,
    Inferred = never,
    Previous = IfTypeArgumentGiven<Inferred, Parsed, PreviousOf<Self>>,
    Call = true,
    Text = FirstParameter<Self>,
  >(
    this: Self | { required: Inferred },
    parser:
      Parser<Uninferred<Text>, Previous, Parsed> | OrPlain<Call, PlainParser>,
  ): OptionWith<Self, 'parser', ParserResult<Parsed>> | OrPlain<Call, Option>;

  /**
   * Allows only these values. It replaces a parser.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--size <s>').choices(['s', 'l'])).opts();
   * // { size?: 's' | 'l' }
   */
  choices<const Self extends object, Choice extends string, Call = true>(
    this: Self,
    values: readonly Choice[],
  ): OptionWith<Self, 'choices', Uninferred<Choice>> | OrPlain<Call, Option>;

  /**
   * Makes it an error for the option to have no value after parsing.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--key <k>').makeOptionMandatory()).opts();
   * // { key: string }
   */
  makeOptionMandatory<
    const Self extends object,
    Value extends boolean = true,
    Call = true,
  >(
    this: Self,
    mandatory?: Value,
  ): OptionWith<Self, 'mandatory', Uninferred<Value>> | OrPlain<Call, Option>;

  /**
   * Sets other options' values when this one is given and they are not.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--ci').implies({ quiet: true })).opts();
   * // { ci?: true; quiet?: true }
   */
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
  // `Option` is not a class. A class would give `new Option('')` the default `Usage`, which is
  // `''`, and so let it compile, though Commander cannot use it.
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

/** An option's type arguments and what it declares, to be read by name, as in `Of['usage']`. */
export interface HeldOption<
  in out Usage extends string,
  in out Preset,
  in out Default,
  in out Parsed,
  in out Mandatory extends boolean,
  in out Choices,
  in out Implied,
  in out Stated,
  in out Holder,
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
  /** The plain `Option<…>` with these type arguments, without any subclass. */
  holder: Holder;
}

/**
 * The state of an option. Commander's own `Option` has none, and counts as one that may have any
 * flags.
 */
export type OptionStateOf<Self extends Indexable> = HeldBy<
  Self,
  HeldOption<
    '',
    undefined,
    undefined,
    undefined,
    false,
    undefined,
    {},
    never,
    Option
  >
>;

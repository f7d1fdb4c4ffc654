import type {
  AnyValue,
  ArgumentSettings,
  ArgumentValue,
  Internal,
} from 'commander-exact';
import type { Command } from 'commander-exact/extended';
import type {
  ArgumentFourthSettings,
  ArgumentKindOf,
  ArgumentValidatorOrDefault,
  ArgumentThirdSettings,
  FourthSettings,
  RuledArgument,
  ValidatorOrDefault,
  ValidatorOrParser,
  ThirdSettings,
  WideningValue,
} from '../../extended/types/validator.js';
import type {
  AddedArgumentField,
  DescriptionOrValidator,
  FlagsSource,
  KindOfSource,
  OptionField,
  OptionSource,
  OwnSettings,
  TextOfSource,
  ValidSource,
} from './field.js';

/** A class whose fields declare a command, and whose `run` is its action. */
export type CommandClass = new () => { run(command: Command): unknown };

/**
 * Makes an ordinary command of a class. Given several, it runs the one that accepts the input.
 *
 * @example
 * import { argument, commandOf, option } from 'commander-exact/fields';
 *
 * class Greet {
 *   #name = argument('<name>');
 *   #loud = option('--loud');
 *
 *   run() {
 *     console.log(this.#loud ? this.#name.toUpperCase() : this.#name);
 *   }
 * }
 *
 * await commandOf('greet', Greet).parseAsync();
 */
export declare function commandOf(
  name: string,
  ...classes: [CommandClass, ...CommandClass[]]
): Command;

interface DeclaresOption<Mandatory extends boolean> {
  /** Declares an option, from flags or from an `Option`, which may be given a validator. */
  <const Source extends OptionSource, Second extends AnyValue = undefined>(
    flags: ValidSource<Source>,
    descriptionOrValidator?: DescriptionOrValidator<
      Source,
      Second,
      KindOfSource<Source>
    >,
  ): OptionField<Source, OwnSettings<Source, Second, Mandatory>>;
  /** Declares an option with a value type, a schema, choices, a parser or a default. */
  <
    const Source extends FlagsSource,
    Third extends AnyValue = Internal.LenientParser<
      TextOfSource<Source>,
      unknown,
      unknown
    >,
    Loose extends WideningValue<Source> = never,
  >(
    flags: ValidSource<Source>,
    description: string | undefined,
    validatorOrDefault: ValidatorOrDefault<Third, Loose, KindOfSource<Source>>,
  ): OptionField<
    Source,
    ThirdSettings<Third, Loose, Mandatory, KindOfSource<Source>>
  >;
  /** Declares an option with a value type, a schema, choices or a parser, and a default. */
  <
    const Source extends FlagsSource,
    Parsed,
    Third extends AnyValue = undefined,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Internal.Accumulator<Loose>,
  >(
    flags: ValidSource<Source>,
    description: string | undefined,
    validator: ValidatorOrParser<
      Third,
      KindOfSource<Source>,
      Internal.Parser<TextOfSource<Source>, Previous, Parsed>
    >,
    defaultValue: Default | Loose,
  ): OptionField<
    Source,
    FourthSettings<Third, Parsed, Default, Mandatory, KindOfSource<Source>>
  >;
  /**
   * Declares an option whose value is the part that matches a pattern.
   *
   * @deprecated Use a value type, a schema or choices.
   */
  <const Source extends FlagsSource, Given extends unknown[] = [unknown]>(
    flags: ValidSource<Source>,
    description: string | undefined,
    ...patternAndDefault: Internal.PatternAndDefault<Given>
  ): OptionField<Source, Internal.PatternSettings<Given[1], Mandatory>>;
}

/** Declares an option. */
export declare const option: DeclaresOption<false>;

/** Declares an option that must have a value. */
export declare const requiredOption: DeclaresOption<true>;

/** Declares an argument, from its usage or from an `Argument`, which may be given a validator. */
export declare function argument<
  const Source extends string | Internal.ArgumentLike,
  Second extends AnyValue = undefined,
  Call = true,
>(
  name: Internal.ValidAddedArgument<Source, Command, Call>,
  descriptionOrValidator?: DescriptionOrValidator<Source, Second, 'required'>,
): Source extends string
  ? ArgumentValue<Source, ArgumentSettings>
  : AddedArgumentField<RuledArgument<Source, Second>>;
/** Declares an argument with a value type, a schema, choices, a parser or a default. */
export declare function argument<
  Usage extends string,
  Third extends AnyValue = Internal.LenientParser<string, unknown, unknown>,
  Loose extends WideningValue<Usage> = never,
>(
  name: Usage,
  description: string | undefined,
  validatorOrDefault: ArgumentValidatorOrDefault<Usage, Third, Loose>,
): ArgumentValue<
  Usage,
  ArgumentThirdSettings<Third, Loose, ArgumentKindOf<Usage>>
>;
/** Declares an argument with a value type, a schema, choices or a parser, and a default. */
export declare function argument<
  Usage extends string,
  Parsed,
  Third extends AnyValue = undefined,
  Default extends AnyValue = undefined,
  Loose = Parsed,
  Previous = Internal.Accumulator<Loose>,
>(
  name: Usage,
  description: string | undefined,
  validator: ValidatorOrParser<
    Third,
    ArgumentKindOf<Usage>,
    (value: string, previous: Previous) => Parsed
  >,
  defaultValue: Default | Loose,
): ArgumentValue<
  Usage,
  ArgumentFourthSettings<Third, Parsed, Default, ArgumentKindOf<Usage>>
>;

/** Declares one required argument after a variadic one, as in `cp <sources...> <destination>`. */
export declare function trailingArgument<
  Usage extends `<${string}>`,
  Third extends AnyValue = undefined,
>(
  name: Usage,
  description?: string,
  validator?: ValidatorOrParser<Third, 'required', (text: string) => unknown>,
): ArgumentValue<Usage, ArgumentThirdSettings<Third, never, 'required'>>;

// The extended command as its users see it.
import {
  Command as RootCommand,
  type AnyValue,
  type ArgumentSettings,
  type CommandState,
  type CommandUnknownOpts,
  type Internal,
  type OptionSettings,
  type OptionValues,
  type ReadFlags,
  type Uninferred,
  type WithAddedArgument,
  type WithArgument,
  type WithMarks,
} from 'commander-exact';
import type { OutputOf, Schema } from '../../schema/standard.js';
import type { WithMarkedOption } from './not-mandatory.js';
import type {
  Loader,
  MergedAction,
  Used,
  Validated,
  ValidSchema,
} from './whole-options.js';
import type {
  ArgumentKindOf,
  ArgumentValidatorOrDefault,
  ArgumentThirdSettings,
  ArgumentFourthSettings,
  FourthSettings,
  KindOf,
  RuledArgument,
  RuledOption,
  ValidatorOrDefault,
  ValidatorOrParser,
  ThirdSettings,
  WideningValue,
  ValidValidator,
} from './validator.js';

// Another name for the extended `Command`, since inside the `declare module` block that name means
// the root's.
interface Extended<
  Args extends any[],
  Opts extends OptionValues,
  Globals extends OptionValues,
  Declared,
  Size,
  Notes,
> {
  command: Command<Args, Opts, Globals, Declared, Size, Notes>;
}

declare module 'commander-exact' {
  interface CommandState<Args, Opts, GlobalOpts, Declared, Size, Notes> {
    extended: Extended<
      Args,
      Opts,
      GlobalOpts,
      Declared,
      Size,
      Notes
    >['command'];
  }
}

/** A command with validation, configuration and coloured help, which its subcommands inherit. */
export declare class Command<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  in Declared = never,
  out Size = number,
  in Notes = never,
  Length extends Internal.ChainLength = Internal.LengthOf<Size>,
> extends RootCommand<Args, Opts, GlobalOpts, Declared, Size, Notes, Length> {
  /** Types only: never set. */
  readonly '~state'?: Internal.Holding<
    CommandState<Args, Opts, GlobalOpts, Declared, Size, Notes, 'extended'>
  >;
  /** Types only: never set. */
  readonly '~names'?: true;

  /**
   * Declares an option from its flags, such as `'-p, --port <number>'`.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * new Command().option('-o, --out <dir>').opts();
   * // { out?: string }
   */
  option<const Self, Flags extends string>(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description?: string,
  ): Internal.WithParsedOption<Length, Self, ReadFlags<Flags>, OptionSettings>;
  /**
   * Declares an option with a value type, a schema, choices, a parser or a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * new Command().option('--size <s>', 'Size', ['s', 'l']).opts();
   * // { size?: 's' | 'l' }
   */
  option<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = Internal.LenientParser<
      Internal.TextOf<Flags>,
      Value,
      Value
    >,
    Loose extends WideningValue<Flags> = never,
  >(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    validatorOrDefault: ValidatorOrDefault<Third, Loose, KindOf<Flags>>,
  ): WithMarkedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    ThirdSettings<Third, Loose, false, KindOf<Flags>>
  >;
  /**
   * Declares an option with a value type, a schema, choices or a parser, and a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().option('--jobs <n>', 'Jobs', int, 1).opts();
   * // { jobs: number }
   */
  option<
    Parsed,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = undefined,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Internal.Accumulator<Loose>,
  >(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    validator: ValidatorOrParser<
      Third,
      KindOf<Flags>,
      Internal.Parser<Internal.TextOf<Flags>, Previous, Parsed>
    >,
    defaultValue: Default | Loose,
  ): WithMarkedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    FourthSettings<Third, Parsed, Default, false, KindOf<Flags>>
  >;
  /**
   * Declares an option whose value is the part that matches a pattern.
   *
   * @deprecated Use a value type, a schema or choices.
   */
  option<const Self, Flags extends string, Given extends unknown[] = [unknown]>(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    ...patternAndDefault: Internal.PatternAndDefault<Given>
  ): Internal.WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    Internal.PatternSettings<Given[1], false>
  >;

  /**
   * Declares an option that must have a value after parsing.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * new Command().requiredOption('--token <token>').opts();
   * // { token: string }
   */
  requiredOption<const Self, Flags extends string>(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description?: string,
  ): Internal.WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionSettings<undefined, undefined, true>
  >;
  /**
   * Declares a mandatory option with a value type, a schema, choices, a parser or a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().requiredOption('--id <n>', 'Record', int).opts();
   * // { id: number }
   */
  requiredOption<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = Internal.LenientParser<
      Internal.TextOf<Flags>,
      Value,
      Value
    >,
    Loose extends WideningValue<Flags> = never,
  >(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    validatorOrDefault: ValidatorOrDefault<Third, Loose, KindOf<Flags>>,
  ): Internal.WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    ThirdSettings<Third, Loose, true, KindOf<Flags>>
  >;
  /**
   * Declares a mandatory option with a value type, a schema, choices or a parser, and a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().requiredOption('--id <n>', 'Record', int, 1).opts();
   * // { id: number }
   */
  requiredOption<
    Parsed,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = undefined,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Internal.Accumulator<Loose>,
  >(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    validator: ValidatorOrParser<
      Third,
      KindOf<Flags>,
      Internal.Parser<Internal.TextOf<Flags>, Previous, Parsed>
    >,
    defaultValue: Default | Loose,
  ): Internal.WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    FourthSettings<Third, Parsed, Default, true, KindOf<Flags>>
  >;
  /**
   * Declares a mandatory option whose value is the part that matches a pattern.
   *
   * @deprecated Use a value type, a schema or choices.
   */
  requiredOption<
    const Self,
    Flags extends string,
    Given extends unknown[] = [unknown],
  >(
    this: Self,
    flags: Internal.ValidFlags<Flags, Self>,
    description: string | undefined,
    ...patternAndDefault: Internal.PatternAndDefault<Given>
  ): Internal.WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    Internal.PatternSettings<Given[1], true>
  >;

  /**
   * Declares an `Option`, such as one with `.env()`, and gives it a value type, a schema or
   * choices.
   *
   * @example
   * import { Command, Option } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().addOption(new Option('--jobs <n>').env('JOBS'), int).opts();
   * // { jobs?: number }
   */
  addOption<
    const Self extends Internal.AsPlain<Call, RootCommand, object | void>,
    Added extends {},
    Validator extends AnyValue = undefined,
    Call = true,
  >(
    this: Self & Internal.AnyReceiver<Call>,
    option: Internal.ValidOption<Added, Self, Call>,
    validator?: ValidValidator<
      Validator,
      RuledOption<Added, undefined>['parsed']['kind']
    >,
  ):
    | WithMarkedOption<
        Length,
        Self,
        RuledOption<Added, Uninferred<Validator>>['parsed'],
        RuledOption<Added, Uninferred<Validator>>['settings']
      >
    | Internal.OrPlain<Call, any>
    | Internal.AsThis<Call, Self>;

  /**
   * Declares an argument: `<required>`, `[optional]` or `<variadic...>`.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * new Command().argument('<from>').argument('[to]').processedArgs;
   * // [string, string | undefined]
   */
  argument<const Self, Usage extends string>(
    this: Self,
    name: Internal.ValidArgument<Usage, Self>,
    description?: string,
  ): WithArgument<Self, Usage, ArgumentSettings>;
  /**
   * Declares an argument with a value type, a schema, choices, a parser or a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().argument('<ids...>', 'Records', int).processedArgs;
   * // [number[]]
   */
  argument<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Usage extends string = string,
    Third extends AnyValue = Internal.LenientParser<string, Value, Value>,
    Loose extends WideningValue<Usage> = never,
  >(
    this: Self,
    name: Internal.ValidArgument<Usage, Self>,
    description: string | undefined,
    validatorOrDefault: ArgumentValidatorOrDefault<Usage, Third, Loose>,
  ): WithArgument<
    Self,
    Usage,
    ArgumentThirdSettings<Third, Loose, ArgumentKindOf<Usage>>
  >;
  /**
   * Declares an argument with a value type, a schema, choices or a parser, and a default.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().argument('[n]', 'Count', int, 1).processedArgs;
   * // [number]
   */
  argument<
    Parsed,
    const Self = CommandUnknownOpts,
    Usage extends string = string,
    Third extends AnyValue = undefined,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Internal.Accumulator<Loose>,
  >(
    this: Self,
    name: Internal.ValidArgument<Usage, Self>,
    description: string | undefined,
    validator: ValidatorOrParser<
      Third,
      ArgumentKindOf<Usage>,
      (value: string, previous: Previous) => Parsed
    >,
    defaultValue: Default | Loose,
  ): WithArgument<
    Self,
    Usage,
    ArgumentFourthSettings<Third, Parsed, Default, ArgumentKindOf<Usage>>
  >;

  /**
   * Declares an `Argument`, and gives it a value type, a schema or choices.
   *
   * @example
   * import { Argument, Command } from 'commander-exact/extended';
   * import { int } from 'commander-exact/values';
   * new Command().addArgument(new Argument('<n>'), int).processedArgs;
   * // [number]
   */
  addArgument<
    const Self extends Internal.AsPlain<Call, RootCommand, object | void>,
    Added extends Internal.ArgumentLike,
    Validator extends AnyValue = undefined,
    Call = true,
  >(
    this: Self & Internal.AnyReceiver<Call>,
    argument: Internal.ValidAddedArgument<Added, Self, Call>,
    validator?: ValidValidator<Validator, 'required'>,
  ):
    | WithAddedArgument<Self, RuledArgument<Added, Validator>>
    | Internal.OrPlain<Call, any>;

  /**
   * Declares one required argument after a variadic one, as in `cp <sources...> <destination>`.
   *
   * @example
   * import { Command } from 'commander-exact/extended';
   * new Command().argument('<from...>').trailingArgument('<to>').processedArgs;
   * // [string[], string]
   */
  trailingArgument<
    const Self,
    Usage extends `<${string}>`,
    Third extends AnyValue = undefined,
  >(
    this: Self,
    name: Usage,
    description?: string,
    validator?: ValidatorOrParser<Third, 'required', (text: string) => unknown>,
  ): WithTrailing<Self, Usage, Third>;

  /**
   * Reads option values from what `load` returns. It is given the options from the
   * command line and the environment, which win over it.
   */
  config<Self = this>(
    this: Self,
    load: Loader<Self>,
    settings?: ConfigSettings,
  ): this;

  /**
   * Refuses a flag as the value of an option, as in `--label --dry-run`, here and in each
   * subcommand. `--label=--dry-run` still passes.
   */
  strictValues(isStrict?: boolean): this;

  /**
   * Checks all of this command's options together, before the action. From then
   * on, the options are the schema's output.
   */
  validate<const Self, Source extends Schema<unknown, object>>(
    this: Self,
    schema: ValidSchema<Source, Self>,
  ): Validated<Self, OutputOf<Source>>;

  /** Applies a function that adds shared declarations, and goes on with the command that it returns. */
  use<const Self, Result>(
    this: Self,
    helper: (command: Self) => Result,
  ): Used<Self, Result>;

  /** Sets the function to run. It receives arguments, options and global options in one object. */
  actionMerged<const Self, Written = never>(
    this: Self,
    handler: MergedAction<Self, Written>,
  ): this;

  /** Makes the command that `.command()` returns. Override it to use a subclass. */
  createCommand(name?: string): Command;
}

export interface ConfigSettings {
  /** `'ignore'` is for a file that holds other settings too. The default is `'refuse'`. */
  unknownKeys?: 'refuse' | 'ignore' | undefined;
}

/** `Self` after `.trailingArgument()`, which no other argument may follow. */
export type WithTrailing<Self, Usage extends string, Third> = WithMarks<
  WithArgument<Self, Usage, ArgumentThirdSettings<Third, never, 'required'>>,
  Internal.VariadicMark
>;

/** Makes a command, as `new Command(name)` does. */
export declare function createCommand(
  name?: string,
): Command<[], {}, {}, never, 0>;

/** A ready-made top command. */
export declare const program: Command<[], {}, {}, never, 0>;

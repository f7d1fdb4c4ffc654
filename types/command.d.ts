import {
  Command as PlainCommand,
  CommandOptions,
  ExecutableCommandOptions,
  HookEvent,
  OptionValues,
  OptionValueSource,
} from '#commander';
import type {
  ArgumentLike,
  DescribeArgument,
  WithAddedArgument,
  WithAddedOption,
} from './added.js';
import type { ArgumentSettings, SplitArguments } from './argument-list.js';
import type { Argument } from './argument.js';
import type { AfterCommand, With, WithVersion } from './chain.js';
import type {
  Accumulator,
  AnyValue,
  DefaultValue,
  Parser,
  ParserResult,
} from './defaults.js';
import type {
  CheckedValue,
  CheckAddedArgument,
  CheckArgument,
  CheckArguments,
  CheckCommand,
  CheckDefault,
  Checked,
  CheckFlags,
  CheckSpelling,
} from './diagnostics.js';
import type { ParseFlags } from './flags.js';
import type {
  ActionOf,
  KeyOf,
  OptionsOf,
  OptionsWithGlobalsOf,
  TrustedAction,
  ValueOf,
} from './helpers.js';
import type { OptionSettings } from './option-value.js';
import type { WithOption } from './with-option.js';
import type { Option } from './option.js';
import type {
  CommandState,
  CompareByMembers,
  OnlyIf,
  OpenIfDefault,
  SubclassGuard,
  Uninferred,
} from './state.js';
import type {
  ArgumentThird,
  OptionThird,
  OnlyIfRegExp,
  OnlyIfUnknown,
  PatternSettings,
} from './third-parameter.js';

/**
 * A command whose type follows its declarations.
 *
 * @typeParam Args - The arguments, as a tuple.
 * @typeParam Opts - The command's own options.
 * @typeParam GlobalOpts - The options of its ancestors.
 * @typeParam Declared - The flags in use. Leave it to inference.
 */
export declare class Command<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  Declared = never,
> extends PlainCommand {
  /** Types only: never set. */
  readonly '~fits'?: [
    CompareByMembers<keyof Args>,
    OpenIfDefault<Opts, never, never>,
    OpenIfDefault<GlobalOpts, never, never>,
    SubclassGuard<keyof this>,
  ];
  /** Types only: never set. */
  readonly '~state'?: CommandState<Args, Opts, GlobalOpts, Declared>;
  /** Types only: never set. */
  readonly '~self'?: this;

  /** The arguments after parsing, with parsers and defaults applied. */
  processedArgs: OpenIfDefault<Args, [], unknown[]>;
  /** The subcommands. */
  readonly commands: readonly CommandUnknownOpts[];
  /** The command that this one is a subcommand of. */
  parent: CommandUnknownOpts | null;

  /**
   * Declares an option from its flags, such as `'-p, --port <number>'`. The key
   * is the long flag in camel case.
   */
  option<const Self extends object, Flags extends string>(
    this: Self,
    flags: Checked<Flags, WithOption<Self, Flags, OptionSettings>>,
    description?: string,
  ): WithOption<Self, Flags, OptionSettings>;
  /** Declares an option with a parser or with a default. */
  option<
    const Self extends object,
    Flags extends string,
    Third extends Parser | DefaultValue,
  >(
    this: Self,
    flags: Checked<Flags, WithOption<Self, Flags, OptionThird<Third, false>>>,
    description: string | undefined,
    parserOrDefault: Third,
  ): WithOption<Self, Flags, OptionThird<Third, false>>;
  /** Declares an option with a parser, whose first `previous` is the default. */
  option<
    const Self extends object,
    Flags extends string,
    Parsed,
    Default extends AnyValue,
    Start,
    Previous = Accumulator<Start>,
  >(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<
        Self,
        Flags,
        OptionSettings<Default, ParserResult<Parsed>, false>
      >
    >,
    description: string | undefined,
    parser: (value: string, previous: Previous) => Parsed,
    defaultValue: Default | Start,
  ): WithOption<
    Self,
    Flags,
    OptionSettings<Default, ParserResult<Parsed>, false>
  >;
  /**
   * Declares an option whose value is the part that matches a pattern.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  option<const Self extends object, Flags extends string, Pattern>(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<Self, Flags, PatternSettings<undefined, false>>
    >,
    description: string | undefined,
    pattern: Pattern,
    ...none: OnlyIfRegExp<Pattern>
  ): WithOption<Self, Flags, PatternSettings<undefined, false>>;
  /**
   * Declares an option with a pattern and a default.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  option<
    const Self extends object,
    Flags extends string,
    Pattern,
    Default extends AnyValue,
  >(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<Self, Flags, PatternSettings<Default, false>>
    >,
    description: string | undefined,
    pattern: Pattern,
    defaultValue: Default,
    ...none: OnlyIfRegExp<Pattern>
  ): WithOption<Self, Flags, PatternSettings<Default, false>>;
  /** Declares an option whose default is of unknown type. */
  option<const Self extends object, Flags extends string, Third = never>(
    this: Self,
    flags: Checked<Flags, WithOption<Self, Flags, OptionThird<Third, false>>>,
    description: string | undefined,
    defaultValue: Third,
    ...none: OnlyIfUnknown<Third>
  ): WithOption<Self, Flags, OptionThird<Third, false>>;
  /** Commander's own signature. A type argument turns inference off. */
  option<Value = never, Erased = unknown>(
    ...args: OnlyIf<Value, ParserParameters<Uninferred<Value>>>
  ): CommandUnknownOpts & Erased;

  /** Declares an option that must have a value after parsing. */
  requiredOption<const Self extends object, Flags extends string>(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<Self, Flags, OptionSettings<undefined, undefined, true>>
    >,
    description?: string,
  ): WithOption<Self, Flags, OptionSettings<undefined, undefined, true>>;
  /** Declares a mandatory option with a parser or with a default. */
  requiredOption<
    const Self extends object,
    Flags extends string,
    Third extends Parser | DefaultValue,
  >(
    this: Self,
    flags: Checked<Flags, WithOption<Self, Flags, OptionThird<Third, true>>>,
    description: string | undefined,
    parserOrDefault: Third,
  ): WithOption<Self, Flags, OptionThird<Third, true>>;
  /** Declares a mandatory option with a parser, whose first `previous` is the default. */
  requiredOption<
    const Self extends object,
    Flags extends string,
    Parsed,
    Default extends AnyValue,
    Start,
    Previous = Accumulator<Start>,
  >(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<
        Self,
        Flags,
        OptionSettings<Default, ParserResult<Parsed>, true>
      >
    >,
    description: string | undefined,
    parser: (value: string, previous: Previous) => Parsed,
    defaultValue: Default | Start,
  ): WithOption<
    Self,
    Flags,
    OptionSettings<Default, ParserResult<Parsed>, true>
  >;
  /**
   * Declares a mandatory option whose value is the part that matches a pattern.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  requiredOption<const Self extends object, Flags extends string, Pattern>(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<Self, Flags, PatternSettings<undefined, true>>
    >,
    description: string | undefined,
    pattern: Pattern,
    ...none: OnlyIfRegExp<Pattern>
  ): WithOption<Self, Flags, PatternSettings<undefined, true>>;
  /**
   * Declares a mandatory option with a pattern and a default.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  requiredOption<
    const Self extends object,
    Flags extends string,
    Pattern,
    Default extends AnyValue,
  >(
    this: Self,
    flags: Checked<
      Flags,
      WithOption<Self, Flags, PatternSettings<Default, true>>
    >,
    description: string | undefined,
    pattern: Pattern,
    defaultValue: Default,
    ...none: OnlyIfRegExp<Pattern>
  ): WithOption<Self, Flags, PatternSettings<Default, true>>;
  /** Declares a mandatory option whose default is of unknown type. */
  requiredOption<
    const Self extends object,
    Flags extends string,
    Third = never,
  >(
    this: Self,
    flags: Checked<Flags, WithOption<Self, Flags, OptionThird<Third, true>>>,
    description: string | undefined,
    defaultValue: Third,
    ...none: OnlyIfUnknown<Third>
  ): WithOption<Self, Flags, OptionThird<Third, true>>;
  /** Commander's own signature. A type argument turns inference off. */
  requiredOption<Value = never, Erased = unknown>(
    ...args: OnlyIf<Value, ParserParameters<Uninferred<Value>>>
  ): CommandUnknownOpts & Erased;

  /**
   * Declares an option from an `Option`, which can have choices, a preset or an
   * environment variable.
   */
  // Stating the constraint spares the compiler from working one out.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-constraint
  addOption<const Self extends object, Added extends unknown>(
    this: Self,
    option: CheckedValue<Added, WithAddedOption<Self, Added>>,
  ): WithAddedOption<Self, Added>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  addOption<Explicit = never>(...args: OnlyIf<Explicit, [option: Option]>): any;

  /** Makes an option without declaring it. Override it to use a subclass. */
  createOption<Flags extends string>(
    flags: Checked<Flags, CheckSpelling<Flags>>,
    description?: string,
  ): Option<Flags>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  createOption<Explicit = never>(
    ...args: OnlyIf<Explicit, [flags: string, description?: string]>
  ): Option;

  /** Declares an argument: `<required>`, `[optional]` or `<variadic...>`. */
  argument<const Self extends object, Usage extends string>(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description?: string,
  ): With<Self, 'argument', Usage, ArgumentSettings>;
  /** Declares an argument with a parser, or an optional one with a default. */
  argument<
    const Self extends object,
    Usage extends string,
    Third extends Parser | DefaultValue,
  >(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description: string | undefined,
    parserOrDefault: CheckedValue<
      Third,
      CheckDefault<Usage, ArgumentThird<Third>>,
      Parser | DefaultValue
    >,
  ): With<Self, 'argument', Usage, ArgumentThird<Third>>;
  /** Declares an argument with a parser, whose first `previous` is the default. */
  argument<
    const Self extends object,
    Usage extends string,
    Parsed,
    Default extends AnyValue,
    Start,
    Previous = Accumulator<Start>,
  >(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description: string | undefined,
    parser: (value: string, previous: Previous) => Parsed,
    defaultValue: Default | Start,
  ): With<
    Self,
    'argument',
    Usage,
    ArgumentSettings<Default, ParserResult<Parsed>>
  >;
  /** Declares an argument whose default is of unknown type. */
  argument<const Self extends object, Usage extends string, Third = never>(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description: string | undefined,
    defaultValue: Third,
    ...none: OnlyIfUnknown<Third>
  ): With<Self, 'argument', Usage, ArgumentSettings<unknown>>;
  /** Commander's own signature. A type argument turns inference off. */
  argument<Value = never, Erased = unknown>(
    ...args: OnlyIf<Value, ParserParameters<Uninferred<Value>>>
  ): CommandUnknownOpts & Erased;

  /** Declares several arguments, separated by spaces: `'<from> [to]'`. */
  arguments<const Self extends object, Usage extends string>(
    this: Self,
    names: Checked<Usage, CheckArguments<Self, SplitArguments<Usage>>>,
  ): With<Self, 'arguments', SplitArguments<Usage>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  arguments<Explicit = never>(...args: OnlyIf<Explicit, [names: string]>): any;

  /** Declares an argument from an `Argument`, which can have choices. */
  addArgument<const Self extends object, Added extends ArgumentLike>(
    this: Self,
    argument: CheckedValue<
      Added,
      CheckAddedArgument<Self, DescribeArgument<Added>>,
      ArgumentLike
    >,
  ): WithAddedArgument<Self, DescribeArgument<Added>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  addArgument<Explicit = never>(
    ...args: OnlyIf<Explicit, [argument: Argument]>
  ): any;

  /** Makes an argument without declaring it. Override it to use a subclass. */
  createArgument<Usage extends string>(
    name: Usage,
    description?: string,
  ): Argument<Usage>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  createArgument<Explicit = never>(
    ...args: OnlyIf<Explicit, [name: string, description?: string]>
  ): Argument;

  /**
   * Declares a subcommand with its arguments, as in `'copy <from> [to]'`, and
   * returns it. Given a description, it declares a subcommand that is a
   * separate executable, and returns this command.
   */
  command<const Self extends object, Usage extends string, Second = undefined>(
    this: Self,
    nameAndArgs: Checked<Usage, CheckCommand<Self, Usage>>,
    descriptionOrOptions?: Second extends string ? Second : CommandOptions,
    executableOptions?: ExecutableCommandOptions,
  ): AfterCommand<Self, Usage, Second>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  command<Explicit = never>(
    ...args: OnlyIf<
      Explicit,
      [
        nameAndArgs: string,
        description: string,
        options?: ExecutableCommandOptions,
      ]
    >
  ): any;

  /** Makes the command that `.command()` returns. Override it to use a subclass. */
  createCommand(name?: string): Command;

  /** Attaches a command that was built apart, typed or plain, as a subcommand. */
  addCommand(
    command: Pick<PlainCommand, 'registeredArguments' | 'parseOptions'>,
    options?: CommandOptions,
  ): this;

  /** Changes the flags of the help option, or removes it if given `false`. */
  helpOption<Flags extends string = string>(
    flags?: Checked<Flags, CheckSpelling<Flags>> | boolean,
    description?: string,
  ): this;

  /** Sets the version, and declares the option that prints it: `-V, --version`. */
  version<const Self extends object, Flags extends string = '-V, --version'>(
    this: Self,
    version: string,
    flags?: Checked<Flags, CheckFlags<Self, ParseFlags<VersionFlags<Flags>>>>,
    description?: string,
  ): WithVersion<Self, ParseFlags<VersionFlags<Flags>>>;
  /** Returns the version, if one was set. */
  version(): string | undefined;

  /**
   * Sets the function to run. It receives the arguments, then the options, then
   * the command, which is also its `this`.
   */
  action<const Self extends object>(this: Self, handler: ActionOf<Self>): this;
  /**
   * Sets the function to run. Nothing is known to be declared on this command, so
   * the types of the function's parameters are taken on trust.
   */
  action<const Self extends object>(
    this: Self,
    ...handler: TrustedAction<Self>['parameters']
  ): this;
  /** What `Parameters<typeof command.action>` reads. */
  action<Explicit = never>(
    ...args: OnlyIf<Explicit, [handler: ActionOf<this> & Uninferred<Explicit>]>
  ): this;

  /**
   * Runs a listener around the action of this command or of any subcommand. It
   * receives this command, then the command whose action runs.
   */
  hook<Self>(
    this: Self,
    event: HookEvent,
    listener: (thisCommand: Self, actionCommand: CommandUnknownOpts) => unknown,
  ): this;
  /** Commander's own signature, which keeps overrides of it compatible. */
  hook<Explicit = never>(
    ...args: OnlyIf<Explicit, Parameters<PlainCommand['hook']>>
  ): any;

  /** Returns this command's option values. */
  opts(): OptionsOf<this>;
  /** Returns this command's option values, as a type that is taken on trust. */
  opts<Values extends OptionValues>(): Values;
  /** Returns this command's option values. */
  opts(): OptionsOf<this>;

  /** Returns the option values of this command and its ancestors, who win. */
  optsWithGlobals<const Self extends object, _NotExplicit>(
    this: Self,
  ): OptionsWithGlobalsOf<Self>;
  /** Returns the values with globals, as a type that is taken on trust. */
  optsWithGlobals<Values extends OptionValues>(): Values;
  /** Returns the option values of this command and its ancestors, who win. */
  optsWithGlobals<Erased>(): OptionsWithGlobalsOf<this> & Erased;

  /** Returns one option's value. */
  getOptionValue<Key extends keyof OptionsOf<this>>(
    key: Key,
  ): ValueOf<OptionsOf<this>, Key>;
  /** Returns the value of a key that is not known to be declared. */
  getOptionValue(key: string): unknown;
  /** Commander's own signature, which keeps overrides of it compatible. */
  getOptionValue<Explicit = never>(
    ...args: OnlyIf<Explicit, [key: string]>
  ): any;

  /** Stores one option's value. The value is not checked against its type. */
  setOptionValue(key: KeyOf<OptionsOf<this>>, value: unknown): this;

  /** Stores one option's value, and where it came from. */
  setOptionValueWithSource(
    key: KeyOf<OptionsOf<this>>,
    value: unknown,
    source: OptionValueSource,
  ): this;

  /** Tells where an option's value came from, such as `'cli'` or `'default'`. */
  getOptionValueSource(key: KeyOf<OptionsOf<this>>): OptionValueSource;

  /** Tells where a value of `optsWithGlobals()` came from. */
  getOptionValueSourceWithGlobals(
    key: KeyOf<OptionsWithGlobalsOf<this>>,
  ): OptionValueSource;
}

type VersionFlags<Flags> = Flags extends '' ? '-V, --version' : Flags;

type ParserParameters<Value> = [
  usage: string,
  description: string,
  parser: (value: string, previous: Value) => Value,
  defaultValue?: Value,
];

/**
 * Any command at all, with options that can be read by any key.
 *
 * @example
 * import type { CommandUnknownOpts } from 'commander-exact';
 *
 * const isVerbose = (command: CommandUnknownOpts) => !!command.opts().verbose;
 */
export type CommandUnknownOpts = Command<unknown[], OptionValues, OptionValues>;

/** Makes a command, as `new Command(name)` does. */
export declare function createCommand(name?: string): Command;

/** A ready-made root command. */
export declare const program: Command;

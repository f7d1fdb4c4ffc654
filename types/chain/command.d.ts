import {
  Argument as PlainArgument,
  Command as PlainCommand,
  Option as PlainOption,
  CommandOptions,
  ExecutableCommandOptions,
  HookEvent,
  OptionValues,
  OptionValueSource,
} from '#commander';
import type { ChainLength, LengthOf } from '../shape/growth.js';
import type { AnyState } from '../shape/state.js';
import type { NoLiteral } from '../text/strings.js';
import type { SplitArguments } from '../usage/argument-words.js';
import type { ReadFlags } from '../usage/flags.js';
import type { ArgumentSettings } from '../value/argument-value.js';
import type { AnyValue } from '../value/defaults.js';
import type { OptionSettings } from '../value/option-value.js';
import type {
  Accumulator,
  LenientParser,
  Parser,
  ParserResult,
  TextOf,
} from '../value/parser.js';
import type {
  ArgumentThird,
  OptionThird,
  PatternAndDefault,
  PatternSettings,
} from '../value/third-parameter.js';
import type { DeclarationOf } from './added-option.js';
import type { Argument } from './argument.js';
import type {
  AnyReceiver,
  AsPlain,
  AssignableOnly,
  AsThis,
  CompareByMembers,
  OnlyInferred,
  OpenIfDefault,
  OrPlain,
  SubclassGuard,
} from './assignability.js';
import type { CommandHelp, CurrentCommand } from './help.js';
import type { Holding } from './holding.js';
import type { Stateful, ValidHandler } from './handler.js';
import type { WithParsedOption } from './long-helper.js';
import type { Option } from './option.js';
import type {
  ArgumentParserOrDefault,
  FlagsOn,
  InCall,
  ParserOrDefault,
  ValidAddedArgument,
  ValidArgument,
  ValidArguments,
  ValidCommand,
  ValidFlags,
  ValidOption,
  WellFormed,
} from './parameters.js';
import type { AllValues, OwnValues, KeyOn, ValueOf } from './readers.js';
import type { CommandState } from './state.js';
import type { AfterCommand } from './subcommand.js';
import type {
  ArgumentLike,
  DescribeArgument,
  WithAddedArgument,
  WithArgument,
  WithArguments,
  WithBareArgument,
  WithMarks,
} from './with-argument.js';

/**
 * A command whose type follows its declarations. Leave the last four type
 * parameters to inference.
 *
 * @typeParam Args - The arguments, as a tuple.
 * @typeParam Opts - The command's own options.
 * @typeParam GlobalOpts - The options of its ancestors.
 * @typeParam Declared - The flags in use.
 * @typeParam Size - How far the chain has come; `number` in an annotation.
 * @typeParam Notes - Defaults that a later declaration could replace.
 * @typeParam Length - `'long'` after 16 options.
 */
// `Args`, `Opts` and `GlobalOpts` have no `out`: a user who adds a member that takes one of
// them, through `declare module`, would get an error for it. The compiler works them out.
export declare class Command<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  in Declared = never,
  out Size = number,
  in Notes = never,
  Length extends ChainLength = LengthOf<Size>,
> extends PlainCommand {
  /** Types only: never set. */
  readonly '~fits'?: [
    CompareByMembers<Length>,
    AssignableOnly<Size>,
    OpenIfDefault<GlobalOpts, never, never>,
    SubclassGuard<keyof this>,
  ];
  /** Types only: never set. */
  readonly '~state'?: Holding<
    CommandState<Args, Opts, GlobalOpts, Declared, Size, Notes, 'root'>
  >;
  // Not part of `~fits`. On `App & Declarations<…>` both sides have this member, and the compiler
  // must compare their intersection, or it would overlook the options that the chain has added.
  /** Types only: never set. */
  readonly '~opts'?: Opts;
  /** Types only: never set. */
  readonly '~self'?: this;

  // On a subclass its type is an intersection with the base's. So after `extends Command<[string]>`
  // and one more `.argument()` it is wrong, while `ArgumentsOf` and the action's parameters are right.
  /** The arguments after parsing, with parsers and defaults applied. */
  processedArgs: OpenIfDefault<Args, [], unknown[]>;
  /** The subcommands. */
  readonly commands: readonly CommandUnknownOpts[];
  /** The command that this one is a subcommand of. */
  parent: CommandUnknownOpts | null;

  /** Makes a command. */
  constructor(...name: ConstructorName<Size>);

  // The methods take `this: Self` and name none of the first six type parameters. Otherwise the
  // compiler would copy each signature for each command. They cannot move to a base class: an
  // overload that a user adds through `declare module` would hide them there.

  /**
   * Declares an option from its flags, such as `'-p, --port <number>'`. The key
   * is the long flag in camel case.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().option('--dry-run').option('-o, --out <dir>').opts();
   * // { dryRun?: true; out?: string }
   */
  option<const Self, Flags extends string>(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description?: string,
  ): WithParsedOption<Length, Self, ReadFlags<Flags>, OptionSettings>;
  /**
   * Declares an option with a parser or with a default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().option('--out <dir>', 'Folder', 'dist').opts();
   * // { out: string }
   */
  option<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = LenientParser<TextOf<Flags>, Value, Value>,
    Loose = never,
  >(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    parserOrDefault: ParserOrDefault<Third, Loose>,
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionThird<Third, false, Loose>
  >;
  /**
   * Declares an option with a parser, whose first `previous` is the default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().option('--jobs <n>', 'Jobs', Number, 1).opts();
   * // { jobs: number }
   */
  option<
    Parsed,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Accumulator<Loose>,
  >(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    parser: Parser<TextOf<Flags>, Previous, Parsed>,
    defaultValue: Default | Loose,
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionSettings<Default, ParserResult<Parsed>, false>
  >;
  /**
   * Declares an option whose value is the part that matches a pattern.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  option<const Self, Flags extends string, Given extends unknown[] = [unknown]>(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    ...patternAndDefault: PatternAndDefault<Given>
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    PatternSettings<Given[1], false>
  >;

  /**
   * Declares an option that must have a value after parsing.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().requiredOption('--token <token>').opts();
   * // { token: string }
   */
  requiredOption<const Self, Flags extends string>(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description?: string,
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionSettings<undefined, undefined, true>
  >;
  /**
   * Declares a mandatory option with a parser or with a default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().requiredOption('--port <n>', 'Port', Number).opts();
   * // { port: number }
   */
  requiredOption<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Third extends AnyValue = LenientParser<TextOf<Flags>, Value, Value>,
    Loose = never,
  >(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    parserOrDefault: ParserOrDefault<Third, Loose>,
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionThird<Third, true, Loose>
  >;
  /**
   * Declares a mandatory option with a parser, whose first `previous` is the default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().requiredOption('--port <n>', 'Port', Number, 80).opts();
   * // { port: number }
   */
  requiredOption<
    Parsed,
    const Self = CommandUnknownOpts,
    Flags extends string = string,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Accumulator<Loose>,
  >(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    parser: Parser<TextOf<Flags>, Previous, Parsed>,
    defaultValue: Default | Loose,
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    OptionSettings<Default, ParserResult<Parsed>, true>
  >;
  /**
   * Declares a mandatory option whose value is the part that matches a pattern.
   *
   * @deprecated Use a parser, or `choices` on an `Option`.
   */
  requiredOption<
    const Self,
    Flags extends string,
    Given extends unknown[] = [unknown],
  >(
    this: Self,
    flags: ValidFlags<Flags, Self>,
    description: string | undefined,
    ...patternAndDefault: PatternAndDefault<Given>
  ): WithParsedOption<
    Length,
    Self,
    ReadFlags<Flags>,
    PatternSettings<Given[1], true>
  >;

  /**
   * Declares an option from an `Option`, which can have choices, a preset or an
   * environment variable.
   *
   * @example
   * import { Command, Option } from 'commander-exact';
   * new Command().addOption(new Option('--size <s>').choices(['s', 'l'])).opts();
   * // { size?: 's' | 'l' }
   */
  addOption<
    const Self extends AsPlain<Call, Command, object | void>,
    Added extends {},
    Call = true,
  >(
    this: Self & AnyReceiver<Call>,
    option: ValidOption<Added, Self, Call>,
  ):
    | WithParsedOption<
        Length,
        Self,
        DeclarationOf<Added>['parsed'],
        DeclarationOf<Added>['settings']
      >
    | OrPlain<Call, Command>
    | AsThis<Call, Self>;

  /** Makes an option without declaring it. Override it to use a subclass. */
  createOption<Flags extends string, Call = true>(
    flags: InCall<Call, Flags, WellFormed<Flags>, string>,
    description?: string,
  ): Option<Flags> | OrPlain<Call, PlainOption>;

  /**
   * Declares an argument: `<required>`, `[optional]` or `<variadic...>`.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().argument('<from>').argument('[to]').processedArgs;
   * // [string, string | undefined]
   */
  argument<const Self, Usage extends string, Call = true>(
    this: Self,
    name: ValidArgument<Usage, Self>,
    description?: string,
  ): WithBareArgument<Self, Usage, Call>;
  /**
   * Declares an argument with a parser, or an optional one with a default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().argument('[dir]', 'Folder', '.').processedArgs;
   * // [string]
   */
  argument<
    Value = unknown,
    const Self = CommandUnknownOpts,
    Usage extends string = string,
    Third extends AnyValue = LenientParser<string, Value, Value>,
    Loose = never,
  >(
    this: Self,
    name: ValidArgument<Usage, Self>,
    description: string | undefined,
    parserOrDefault: ArgumentParserOrDefault<Usage, Third, Loose>,
  ): WithArgument<Self, Usage, ArgumentThird<Third, Loose>>;
  /**
   * Declares an argument with a parser, whose first `previous` is the default.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().argument('[n]', 'Count', Number, 1).processedArgs;
   * // [number]
   */
  argument<
    Parsed,
    const Self = CommandUnknownOpts,
    Usage extends string = string,
    Default extends AnyValue = undefined,
    Loose = Parsed,
    Previous = Accumulator<Loose>,
  >(
    this: Self,
    name: ValidArgument<Usage, Self>,
    description: string | undefined,
    parser: (value: string, previous: Previous) => Parsed,
    defaultValue: Default | Loose,
  ): WithArgument<Self, Usage, ArgumentSettings<Default, ParserResult<Parsed>>>;

  /**
   * Declares several arguments, separated by spaces: `'<from> [to]'`.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().arguments('<tool> [words...]').processedArgs;
   * // [string, string[]]
   */
  arguments<
    const Self extends AsPlain<Call, Command, object | void>,
    Usage extends string,
    Call = true,
  >(
    this: Self & AnyReceiver<Call>,
    names: ValidArguments<Usage, Self, Call>,
  ): WithArguments<Self, SplitArguments<Usage>> | OrPlain<Call, Command>;

  /**
   * Declares an argument from an `Argument`, which can have choices.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('<size>').choices(['s', 'l'])).processedArgs;
   * // ['s' | 'l']
   */
  addArgument<
    const Self extends AsPlain<Call, Command, object | void>,
    Added extends ArgumentLike,
    Call = true,
  >(
    this: Self & AnyReceiver<Call>,
    argument: ValidAddedArgument<Added, Self, Call>,
  ): WithAddedArgument<Self, DescribeArgument<Added>> | OrPlain<Call, Command>;

  /** Makes an argument without declaring it. Override it to use a subclass. */
  createArgument<Usage extends string, Call = true>(
    name: Usage,
    description?: string,
  ): Argument<Usage> | OrPlain<Call, PlainArgument>;

  /**
   * Declares a subcommand with its arguments, as in `'copy <from> [to]'`, and
   * returns it. Given a description, it declares a subcommand that is a
   * separate executable, and returns this command.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().command('copy <from> [to]').processedArgs;
   * // [string, string | undefined]
   */
  command<
    const Self extends AsPlain<Call, Command, object | void>,
    Usage extends string,
    Second = undefined,
    Call = true,
  >(
    this: OnlyInferred<Call, Self> & AnyReceiver<Call>,
    nameAndArgs: ValidCommand<Usage, Self>,
    descriptionOrOptions?:
      (Second extends string ? Second : CommandOptions) | OrPlain<Call, any>,
    executableOptions?: ExecutableCommandOptions,
  ): AfterCommand<Self, Usage, Second> | OrPlain<Call, Command>;

  /** Makes the command that `.command()` returns. Override it to use a subclass. */
  createCommand(name?: string): Command;

  /** Attaches a command that was built apart, typed or plain, as a subcommand. */
  addCommand(command: CurrentCommand, options?: CommandOptions): this;

  /** Makes the object that writes this command's help. Override it to use a subclass of `Help`. */
  createHelp(): CommandHelp;

  /** Changes the flags of the help option, or removes it if given `false`. */
  helpOption<Flags extends string = string, Call = true>(
    flags?: InCall<Call, Flags, WellFormed<Flags>, string> | boolean,
    description?: string,
  ): this;

  /**
   * Sets the version, and declares the option that prints it: `-V, --version`.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().version('1.0.0').option('--all').opts();
   * // { all?: true }
   */
  version<const Self, Flags extends string = '-V, --version'>(
    this: Self,
    version: string,
    flags?:
      | (Flags & NoLiteral)
      | FlagsOn<Self, ReadFlags<VersionFlags<Flags>>>['~usage'],
    description?: string,
  ): WithMarks<Self, ReadFlags<VersionFlags<Flags>>['names']>;
  /** Returns the version, if one was set. */
  version(): string | undefined;

  /**
   * Sets the function to run. It receives the arguments, then the options, then
   * the command, which is also its `this`.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().argument('<file>').option('--all').action((file, options) => {
   *   options;
   *   // { all?: true }
   * });
   */
  action<Given extends unknown[] = never, State extends AnyState = AnyState>(
    this: Stateful<State>,
    handler: ValidHandler<Given, this, State>,
  ): this;

  /**
   * Runs a listener around the action of this command or of any subcommand. It
   * receives this command, then the command whose action runs.
   */
  hook<Call = true>(
    event: HookEvent,
    listener: (
      thisCommand: this | OrPlain<Call, Command>,
      actionCommand: CommandUnknownOpts,
    ) => any,
  ): this;

  // The first overload of `opts` and of `optsWithGlobals` is the usual one, and its hover shows the
  // command once. The second is for a union of commands, or one whose flags are generic. The last
  // is the one that `ReturnType` sees. `_` keeps a call with one type argument from matching.

  /**
   * Returns this command's option values.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().option('--no-color').opts();
   * // { color: boolean }
   */
  opts<Values extends OptionValues, _, Erased = unknown>(): OwnValues<
    this,
    Values,
    Erased
  >;
  /** Returns this command's option values. */
  opts<
    const Self extends object,
    Values extends OptionValues,
    Erased = unknown,
  >(this: Self): OwnValues<Self, Values, Erased>;
  /** Returns this command's option values, as a type that is taken on trust. */
  opts<Values extends OptionValues>(): Values;
  /** Returns this command's option values. */
  opts<Values extends OptionValues, _, Erased = unknown>(): OwnValues<
    this,
    Values,
    Erased
  >;

  /**
   * Returns the option values of this command and its ancestors. Where both are set, an
   * ancestor's wins.
   *
   * @example
   * import { Command } from 'commander-exact';
   * new Command().option('-v').command('get').option('--all').optsWithGlobals();
   * // { v?: true; all?: true }
   */
  optsWithGlobals<
    Values extends OptionValues,
    _,
    Erased = unknown,
  >(): AllValues<this, Values, Erased>;
  /** Returns the option values of this command and its ancestors. */
  optsWithGlobals<
    const Self extends object,
    Values extends OptionValues,
    Erased = unknown,
  >(this: Self): AllValues<Self, Values, Erased>;
  /** Returns the values with globals, as a type that is taken on trust. */
  optsWithGlobals<Values extends OptionValues>(): Values;
  /** Returns the option values of this command and its ancestors. */
  optsWithGlobals<
    Values extends OptionValues,
    _,
    Erased = unknown,
  >(): AllValues<this, Values, Erased>;

  /** Returns one option's value. */
  getOptionValue<Key extends string, Call = true>(
    key: (Key & NoLiteral) | KeyOn<this, Call>,
  ): 0 extends 1 & Call ? any : ValueOf<this, Key> | OrPlain<Call, any>;

  /** Stores one option's value. The value is not checked against its type. */
  setOptionValue<Erased = unknown>(
    key: KeyOn<this, Erased>,
    value: unknown,
  ): this;

  /** Stores one option's value, and where it came from. */
  setOptionValueWithSource<Erased = unknown>(
    key: KeyOn<this, Erased>,
    value: unknown,
    source: OptionValueSource,
  ): this;

  /** Tells where an option's value came from, such as `'cli'` or `'default'`. */
  getOptionValueSource<Erased = unknown>(
    key: KeyOn<this, Erased>,
  ): OptionValueSource;

  /** Tells where a value of `optsWithGlobals()` came from. */
  getOptionValueSourceWithGlobals<Erased = unknown>(
    key: KeyOn<this, Erased, 'opts' | 'globals'>,
  ): OptionValueSource;
}

type VersionFlags<Flags> = Flags extends '' ? '-V, --version' : Flags;

/**
 * The constructor's parameters. `new Command('x')` infers `Size` from how many it is given, 0 or
 * 1, while an annotation and `extends Command` leave it at `number`. That is why
 * `new Command().opts().typo` is an error, and the same on a `Command` annotation is not.
 */
type ConstructorName<Size> = [Size] extends [never]
  ? unknown[] & { length: Size }
  : [name?: string];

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
export declare function createCommand(
  name?: string,
): Command<[], {}, {}, never, 0>;

/** A ready-made top command. */
export declare const program: Command<[], {}, {}, never, 0>;

// The extended command as its users see it.
import type {
  AnyValue,
  ArgumentSettings,
  ArgumentThird,
  CheckArgument,
  Checked,
  CheckedValue,
  Command as RootCommand,
  Declare,
  InferArgument,
  InferOptions,
  OnlyIf,
  OptionSettings,
  OptionState,
  OptionValues,
  With,
  WithDescribedOption,
  WithOption,
} from 'commander-exact';
import type { OutputOf, Schema } from '../schema/standard.js';
import type { MergedAction, Used, Validated } from './chain-types.js';
import { ExtendedCommand } from './command.js';
import type {
  IsList,
  IsRule,
  OptionShape,
  Rule,
  RuleArgumentSettings,
  RuleOptionSettings,
  Shape,
} from './rule-types.js';

type ShapeOfFlags<
  Flags extends string,
  Opts = InferOptions<{}, Flags>,
> = OptionShape<Flags, Opts[keyof Opts]>;
type ShapeOfUsage<Usage extends string> = Shape<
  IsList<InferArgument<Usage>>,
  false
>;

/** Leaves every other third parameter to the root's overloads, and out of their errors. */
type OnlyIfRule<Third, Of extends Shape> = OnlyIf<
  Extract<IsRule<Third, Of>, true>,
  []
>;

/** `Self` after `.option()` with a value type, a schema or choices. */
export type WithRuledOption<
  Self,
  Flags extends string,
  Third,
  Default,
  Mandatory extends boolean,
> = WithOption<
  Self,
  Flags,
  RuleOptionSettings<Third, Default, Mandatory, ShapeOfFlags<Flags>>
>;

/** `Self` after `.addOption()` with a value type, a schema or choices. */
export type WithAddedRule<Self, Added, Third> = Added extends {
  '~state'?: OptionState<
    infer Flags extends string,
    OptionSettings<
      infer Default,
      unknown,
      infer Mandatory,
      infer Preset,
      unknown
    >,
    infer Implied
  >;
  required: unknown;
}
  ? WithDescribedOption<
      Self,
      Flags,
      RuleOptionSettings<
        Third,
        Default,
        Mandatory,
        ShapeOfFlags<Flags>,
        Preset
      >,
      Implied
    >
  : Self;

/** `Self` after `.trailingArgument()`, which no other argument may follow. */
export type WithTrailing<Self, Usage extends string, Third> = Declare<
  With<
    Self,
    'argument',
    Usage,
    IsRule<Third, Shape<false, false>> extends true
      ? RuleArgumentSettings<Third, undefined, Shape<false, false>>
      : [Third] extends [undefined]
        ? ArgumentSettings
        : ArgumentThird<Third>
  >,
  'names',
  'variadic argument'
>;

/** What `commander-exact/extended` adds to a command. */
export interface Extensions {
  /** Declares an option with a value type, a Standard Schema or a list of choices. */
  option<const Self extends object, Flags extends string, const Third = never>(
    this: Self,
    flags: Checked<
      Flags,
      WithRuledOption<Self, Flags, Third, undefined, false>
    >,
    description: string | undefined,
    rule: Third,
    ...none: OnlyIfRule<Third, ShapeOfFlags<Flags>>
  ): WithRuledOption<Self, Flags, Third, undefined, false>;
  /** Declares an option with a value type, a Standard Schema or a list of choices, and a default. */
  option<
    const Self extends object,
    Flags extends string,
    Default extends AnyValue,
    const Third = never,
  >(
    this: Self,
    flags: Checked<Flags, WithRuledOption<Self, Flags, Third, Default, false>>,
    description: string | undefined,
    rule: Third,
    defaultValue: Default,
    ...none: OnlyIfRule<Third, ShapeOfFlags<Flags>>
  ): WithRuledOption<Self, Flags, Third, Default, false>;

  /** Declares a mandatory option with a value type, a Standard Schema or a list of choices. */
  requiredOption<
    const Self extends object,
    Flags extends string,
    const Third = never,
  >(
    this: Self,
    flags: Checked<Flags, WithRuledOption<Self, Flags, Third, undefined, true>>,
    description: string | undefined,
    rule: Third,
    ...none: OnlyIfRule<Third, ShapeOfFlags<Flags>>
  ): WithRuledOption<Self, Flags, Third, undefined, true>;
  /** Declares a mandatory option with a value type, a Standard Schema or a list of choices, and a default. */
  requiredOption<
    const Self extends object,
    Flags extends string,
    Default extends AnyValue,
    const Third = never,
  >(
    this: Self,
    flags: Checked<Flags, WithRuledOption<Self, Flags, Third, Default, true>>,
    description: string | undefined,
    rule: Third,
    defaultValue: Default,
    ...none: OnlyIfRule<Third, ShapeOfFlags<Flags>>
  ): WithRuledOption<Self, Flags, Third, Default, true>;

  /** Declares an `Option`, such as one with `.env()`, with a value type, a Standard Schema or a list of choices. */
  addOption<
    const Self extends object,
    Added extends { attributeName(): string },
    const Third extends Rule,
  >(
    this: Self,
    option: CheckedValue<
      Added,
      WithAddedRule<Self, Added, Third>,
      { flags: string }
    >,
    rule: Third,
  ): WithAddedRule<Self, Added, Third>;

  /** Declares an argument with a value type, a Standard Schema or a list of choices. */
  argument<
    const Self extends object,
    Usage extends string,
    const Third = never,
  >(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description: string | undefined,
    rule: Third,
    ...none: OnlyIfRule<Third, ShapeOfUsage<Usage>>
  ): With<
    Self,
    'argument',
    Usage,
    RuleArgumentSettings<Third, undefined, ShapeOfUsage<Usage>>
  >;
  /** Declares an argument with a value type, a Standard Schema or a list of choices, and a default. */
  argument<
    const Self extends object,
    Usage extends string,
    Default extends AnyValue,
    const Third = never,
  >(
    this: Self,
    name: Checked<Usage, CheckArgument<Self, Usage>>,
    description: string | undefined,
    rule: Third,
    defaultValue: Default,
    ...none: OnlyIfRule<Third, ShapeOfUsage<Usage>>
  ): With<
    Self,
    'argument',
    Usage,
    RuleArgumentSettings<Third, Default, ShapeOfUsage<Usage>>
  >;

  /** Declares one required argument after a variadic one, as in `cp <sources...> <destination>`. */
  trailingArgument<
    const Self extends object,
    Usage extends `<${string}>`,
    const Third extends Rule | ((text: string) => unknown) | undefined =
      undefined,
  >(
    this: Self,
    name: Usage,
    description?: string,
    rule?: Third,
  ): WithTrailing<Self, Usage, Third>;

  /**
   * Checks all of this command's options together, before the action. From then
   * on, the options are the schema's output.
   */
  validate<const Self extends object, Source extends Schema<unknown, object>>(
    this: Self,
    schema: Source,
  ): Validated<Self, OutputOf<Source>>;

  /** Applies a function that adds shared declarations, and goes on with the chain. */
  use<const Self extends object, Result>(
    this: Self,
    helper: (command: Self) => Result,
  ): Used<Self, Result>;

  /** Sets the function to run. It receives arguments, options and global options in one object. */
  actionMerged<const Self extends object>(
    this: Self,
    handler: MergedAction<Self>,
  ): this;
}

/** Tells the root's chain how to make an extended command in a given state. */
export interface Rebuilder {
  command(): this extends {
    state: [
      infer Args extends any[],
      infer Opts extends {},
      infer Globals extends {},
      infer Declared,
    ];
  }
    ? Command<Args, Opts, Globals, Declared>
    : never;
}

type Base<
  Args extends any[],
  Opts extends OptionValues,
  GlobalOpts extends OptionValues,
  Declared,
> = Extensions & RootCommand<Args, Opts, GlobalOpts, Declared>;

/** A command with validation and coloured help, which its subcommands inherit. */
export interface Command<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  Declared = never,
> extends Base<Args, Opts, GlobalOpts, Declared> {
  /** Types only: never set. */
  readonly '~rebuild'?: Rebuilder;

  /** Makes the command that `.command()` returns. Override it to use a subclass. */
  createCommand(name?: string): Command;
}

export interface CommandConstructor {
  new <
    Args extends any[] = [],
    Opts extends OptionValues = {},
    GlobalOpts extends OptionValues = {},
    Declared = never,
  >(
    name?: string,
  ): Command<Args, Opts, GlobalOpts, Declared>;
  prototype: Command;
}

export const Command = ExtendedCommand as unknown as CommandConstructor;

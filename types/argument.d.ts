import { Argument as PlainArgument } from '#commander';
import type { ArgumentSettings } from './argument-list.js';
import type { AnyValue, ParserResult } from './defaults.js';
import type { PreviousOf } from './previous.js';
import type {
  CompareByMembers,
  OnlyIf,
  OpenIfDefault,
  SubclassGuard,
  Uninferred,
  ArgumentState,
  KeepSubclass,
} from './state.js';

/** An argument whose type follows its name and settings. */
export declare class Argument<
  Usage extends string = '',
  DefaultT = undefined,
  CoerceT = undefined,
  ArgRequired extends boolean | undefined = undefined,
  ChoicesT = undefined,
> extends PlainArgument {
  /** Types only: never set. */
  readonly '~fits'?: [
    CompareByMembers<Usage>,
    OpenIfDefault<
      string extends Usage ? '' : Usage,
      '',
      unknown,
      [Usage, DefaultT, CoerceT, ArgRequired, ChoicesT]
    >,
    SubclassGuard<keyof this>,
  ];
  /** Types only: never set. */
  readonly '~state'?: ArgumentState<
    Usage,
    ArgumentSettings<DefaultT, CoerceT, ArgRequired, ChoicesT>
  >;
  /** Types only: never set. */
  readonly '~self'?: this;

  /**
   * Makes an argument to pass to `addArgument`: `<required>`, `[optional]` or
   * `<variadic...>`.
   */
  constructor(
    name: Usage | OpenIfDefault<Usage, '', string, never>,
    description?: string,
  );

  /** Sets the value for when the argument is absent, and how help describes it. */
  default<const Self extends object, Value extends AnyValue>(
    this: Self,
    value: Value,
    description?: string,
  ): ConfigureArgument<Self, 'default', Uninferred<Value>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  default<Explicit = never>(
    ...args: OnlyIf<Explicit, [value: unknown, description?: string]>
  ): any;

  /** Sets the function that turns text into the value. It replaces `choices`. */
  argParser<const Self extends object, Parsed, Previous = PreviousOf<Self>>(
    this: Self,
    parser: (value: string, previous: Previous) => Parsed,
  ): ConfigureArgument<Self, 'parser', ParserResult<Parsed>>;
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
  ): ConfigureArgument<this, 'parser', Value> & Erased;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends object, Choice extends string>(
    this: Self,
    values: readonly Choice[],
  ): ConfigureArgument<Self, 'choices', Uninferred<Choice>>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  choices<Explicit = never>(
    ...args: OnlyIf<Explicit, [values: readonly string[]]>
  ): any;

  /** Makes the argument required, whatever its brackets say. */
  argRequired<const Self extends object>(
    this: Self,
  ): ConfigureArgument<Self, 'required', true>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  argRequired<Explicit = never>(...args: OnlyIf<Explicit, []>): any;

  /** Makes the argument optional, whatever its brackets say. */
  argOptional<const Self extends object>(
    this: Self,
  ): ConfigureArgument<Self, 'required', false>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  argOptional<Explicit = never>(...args: OnlyIf<Explicit, []>): any;
}

/** Makes an argument, as `new Argument(name, description)` does. */
export declare function createArgument<Usage extends string>(
  name: Usage,
  description?: string,
): Argument<Usage>;

/** `Self` with one setting changed. While generic, it passes for `Self`. */
export type ConfigureArgument<Self, What, Value> = Self extends {
  '~state'?: ArgumentState<
    infer Usage extends string,
    ArgumentSettings<infer Default, infer Parsed, infer Required, infer Choices>
  >;
  required: unknown;
}
  ? ([unknown, unknown] extends [Parsed, Choices]
      ? any
      : Argument<Usage, Default, Parsed, Required, Choices> extends Self
        ? What extends 'default'
          ? Argument<Usage, Value, Parsed, Required, Choices>
          : What extends 'choices'
            ? Argument<Usage, Default, undefined, Required, Value>
            : What extends 'parser'
              ? Argument<Usage, Default, Value, Required, undefined>
              : Argument<Usage, Default, Parsed, Value & boolean, Choices>
        : KeepSubclass<
            Self,
            Argument<Usage, Default, Parsed, Required, Choices>,
            ConfigureArgument<
              Argument<Usage, Default, Parsed, Required, Choices>,
              What,
              Value
            >
          >) & {}
  : Self;

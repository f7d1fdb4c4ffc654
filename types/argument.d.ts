import { Argument as PlainArgument } from '#commander';
import type { AnyArgumentSettings, ArgumentSettings } from './argument-list.js';
import type { AnyValue, ParserResult } from './defaults.js';
import type { Changed, PreviousOf } from './settings.js';
import type {
  CompareByMembers,
  OnlyIf,
  OpenIfDefault,
  Stateful,
  UsageState,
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
  readonly '~state'?: UsageState<
    Usage,
    ArgumentSettings<DefaultT, CoerceT, ArgRequired, ChoicesT>
  >;
  /** Types only: never set. */
  readonly '~self'?: this;
  /** Types only: never set. */
  readonly '~fits'?: CompareByMembers<[Usage]> &
    OpenIfDefault<
      string extends Usage ? '' : Usage,
      '',
      unknown,
      [Usage, DefaultT, CoerceT, ArgRequired, ChoicesT]
    >;

  /**
   * Makes an argument to pass to `addArgument`: `<required>`, `[optional]` or
   * `<variadic...>`.
   */
  constructor(name: Usage extends '' ? string : Usage, description?: string);

  /** Sets the value for when the argument is absent, and how help describes it. */
  default<const Self extends Stateful, Value extends AnyValue>(
    this: Self,
    value: Value,
    description?: string,
  ): ConfigureArgument<Self, 'default', Value>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  default<Explicit = never>(
    ...args: OnlyIf<Explicit, [value: unknown, description?: string]>
  ): any;

  /** Sets the function that turns text into the value. It replaces `choices`. */
  argParser<const Self extends Stateful, Parsed, Previous = PreviousOf<Self>>(
    this: Self,
    parser: (value: string, previous: Previous) => Parsed,
  ): ConfigureArgument<
    Self,
    'parser', ParserResult<Parsed>
  >;
  /** Sets a parser whose result type is given as a type argument. */
  argParser<Value = never>(
    ...args: OnlyIf<Value, [parser: (value: string, previous: Value) => Value]>
  ): ConfigureArgument<this, 'parser', Value>;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends Stateful, Choice extends string>(
    this: Self,
    values: readonly Choice[],
  ): ConfigureArgument<Self, 'choices', Choice>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  choices<Explicit = never>(
    ...args: OnlyIf<Explicit, [values: readonly string[]]>
  ): any;

  /** Makes the argument required, whatever its brackets say. */
  argRequired<const Self extends Stateful>(this: Self): ConfigureArgument<Self, 'required', true>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  argRequired<Explicit = never>(...args: OnlyIf<Explicit, []>): any;

  /** Makes the argument optional, whatever its brackets say. */
  argOptional<const Self extends Stateful>(this: Self): ConfigureArgument<Self, 'required', false>;
  /** Commander's own signature, which keeps overrides of it compatible. */
  argOptional<Explicit = never>(...args: OnlyIf<Explicit, []>): any;
}

/** Makes an argument, as `new Argument(name, description)` does. */
export declare function createArgument<Usage extends string>(
  name: Usage,
  description?: string,
): Argument<Usage>;

/** `Self` with one setting changed. While generic, it passes for `Self`. */
export type ConfigureArgument<
  Self extends Stateful,
  What extends keyof ChangedArgument<'', ArgumentSettings, never>,
  Value,
> = Self extends unknown
  ? Self['~state'] extends
      | UsageState<infer Usage extends string, infer Now extends AnyArgumentSettings>
      | undefined
    ? AnyArgumentSettings extends Now
      ? any
      : Changed<Self, ChangedArgument<Usage, Now, Value>, What>
    : Self
  : never;

interface ChangedArgument<Usage extends string, Now extends AnyArgumentSettings, Value> {
  unchanged: Argument<Usage, Now['default'], Now['parsed'], Now['required'], Now['choices']>;
  default: Argument<Usage, Value, Now['parsed'], Now['required'], Now['choices']>;
  choices: Argument<Usage, Now['default'], undefined, Now['required'], Value>;
  parser: Argument<Usage, Now['default'], Value, Now['required'], undefined>;
  required: Argument<Usage, Now['default'], Now['parsed'], Value & boolean, Now['choices']>;
}

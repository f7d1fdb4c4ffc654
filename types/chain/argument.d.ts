import { Argument as PlainArgument } from '#commander';
import type { ArgumentSettings } from '../value/argument-value.js';
import type { AnyValue, StatedLiterals } from '../value/defaults.js';
import type { ParserResult } from '../value/parser.js';
import type {
  CompareByMembers,
  OpenIfDefault,
  OrPlain,
  SubclassGuard,
  Uninferred,
} from './assignability.js';
import type {
  Changed,
  Explicit,
  PlainParser,
  PreviousOf,
} from './configured.js';
import type { Indexable } from './state.js';

/** As `CommandState`, for an argument. */
export interface ArgumentState<Usage, Settings> {
  (): { usage: Usage; settings: Settings } | {};
}

/** An argument whose type follows its name and settings. */
export declare class Argument<
  Usage extends string = '',
  DefaultT = undefined,
  CoerceT = undefined,
  ArgRequired extends boolean | undefined = undefined,
  ChoicesT = undefined,
  Stated = never,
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
    ArgumentSettings<DefaultT, CoerceT, ArgRequired, ChoicesT, Stated>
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
    | ArgumentWith<Self, 'default', Uninferred<Value>, StatedLiterals<Loose>>
    | OrPlain<Call, Argument>;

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
      | ((value: string, previous: Previous) => Parsed)
      | OrPlain<Call, PlainParser>,
  ):
    | ArgumentWith<Self, 'parser', ParserResult<Parsed>>
    | OrPlain<Call, Argument>;

  /** Allows only these values. It replaces a parser. */
  choices<const Self extends object, Choice extends string, Call = true>(
    this: Self,
    values: readonly Choice[],
  ):
    ArgumentWith<Self, 'choices', Uninferred<Choice>> | OrPlain<Call, Argument>;

  /** Makes the argument required, whatever its brackets say. */
  argRequired<const Self extends object, Call = true>(
    this: Self,
  ): ArgumentWith<Self, 'required', true> | OrPlain<Call, Argument>;

  /** Makes the argument optional, whatever its brackets say. */
  argOptional<const Self extends object, Call = true>(
    this: Self,
  ): ArgumentWith<Self, 'required', false> | OrPlain<Call, Argument>;
}

/** Makes an argument, as `new Argument(name, description)` does. */
export declare function createArgument<Usage extends string>(
  name: Usage,
  description?: string,
): Argument<Usage>;

/** `Self` with one setting changed. While generic, it passes for `Self`. */
export type ArgumentWith<
  Self extends Indexable,
  Setting extends ArgumentSetting,
  Value,
  Literals = never,
> = Self extends unknown
  ? Self['~state'] & {} extends ArgumentState<
      infer Usage extends string,
      ArgumentSettings<
        infer Default,
        infer Parsed,
        infer Required,
        infer Choices,
        infer Stated
      >
    >
    ? (unknown extends Stated
        ? any
        : Changed<
            Self,
            Changes<
              Usage,
              Default,
              Parsed,
              Required,
              Choices,
              Stated,
              Value,
              Literals
            >,
            Setting
          >) & {}
    : Self
  : never;

export type ArgumentSetting = Exclude<
  keyof Changes<'', 0, 0, true, 0, 0, 0, 0>,
  'before'
>;

/** The argument before, and after each method. Only the member that is read is made. */
interface Changes<
  Usage extends string,
  Default,
  Parsed,
  Required extends boolean | undefined,
  Choices,
  Stated,
  Value,
  Literals,
> {
  before: Argument<Usage, Default, Parsed, Required, Choices, Stated>;
  default: Argument<Usage, Value, Parsed, Required, Choices, Literals>;
  parser: Argument<Usage, Default, Value, Required, undefined, Stated>;
  choices: Argument<Usage, Default, undefined, Required, Value, Stated>;
  required: Argument<Usage, Default, Parsed, Value & boolean, Choices, Stated>;
}

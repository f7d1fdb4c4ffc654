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
  IfTypeArgumentGiven,
  PlainParser,
  PreviousOf,
} from './arg-parser.js';
import type { ArgumentWith } from './changes.js';
import type { HeldBy, Holding, Indexable } from './holding.js';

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
  readonly '~state'?: Holding<
    HeldArgument<Usage, DefaultT, CoerceT, ArgRequired, ChoicesT, Stated>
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

  /**
   * Sets the value for when the argument is absent, and how help describes it.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('[dir]').default('.')).processedArgs;
   * // [string]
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
    | ArgumentWith<Self, 'default', Uninferred<Value>, StatedLiterals<Loose>>
    | OrPlain<Call, Argument>;

  /**
   * Sets the function that turns text into the value. It replaces `choices`.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('<n>').argParser(Number)).processedArgs;
   * // [number]
   */
  argParser<
    Parsed,
    const Self extends object = this,
    Inferred = never,
    Previous = IfTypeArgumentGiven<Inferred, Parsed, PreviousOf<Self>>,
    Call = true,
  >(
    this: Self | { required: Inferred },
    parser:
      | ((value: string, previous: Previous) => Parsed)
      | OrPlain<Call, PlainParser>,
  ):
    | ArgumentWith<Self, 'parser', ParserResult<Parsed>>
    | OrPlain<Call, Argument>;

  /**
   * Allows only these values. It replaces a parser.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('<size>').choices(['s', 'l'])).processedArgs;
   * // ['s' | 'l']
   */
  choices<const Self extends object, Choice extends string, Call = true>(
    this: Self,
    values: readonly Choice[],
  ):
    ArgumentWith<Self, 'choices', Uninferred<Choice>> | OrPlain<Call, Argument>;

  /**
   * Makes the argument required, whatever its brackets say.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('[dir]').argRequired()).processedArgs;
   * // [string]
   */
  argRequired<const Self extends object, Call = true>(
    this: Self,
  ): ArgumentWith<Self, 'required', true> | OrPlain<Call, Argument>;

  /**
   * Makes the argument optional, whatever its brackets say.
   *
   * @example
   * import { Argument, Command } from 'commander-exact';
   * new Command().addArgument(new Argument('<dir>').argOptional()).processedArgs;
   * // [string | undefined]
   */
  argOptional<const Self extends object, Call = true>(
    this: Self,
  ): ArgumentWith<Self, 'required', false> | OrPlain<Call, Argument>;
}

/** Makes an argument, as `new Argument(name, description)` does. */
export declare function createArgument<Usage extends string>(
  name: Usage,
  description?: string,
): Argument<Usage>;

/** An argument's type arguments, to be read by name, as in `Of['usage']`. */
interface HeldArgument<
  Usage extends string,
  Default,
  Parsed,
  Required extends boolean | undefined,
  Choices,
  Stated,
> {
  usage: Usage;
  default: Default;
  parser: Parsed;
  required: Required;
  choices: Choices;
  stated: Stated;
  settings: ArgumentSettings<Default, Parsed, Required, Choices, Stated>;
  holder: Argument<Usage, Default, Parsed, Required, Choices, Stated>;
}

/**
 * The state of an argument. Commander's own `Argument` has none, and counts as one that may have
 * any name.
 */
export type ArgumentStateOf<Self extends Indexable> = HeldBy<
  Self,
  HeldArgument<'', undefined, undefined, undefined, undefined, never>
>;

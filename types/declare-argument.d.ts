import type {
  AnyArgumentSettings,
  ArgumentSettings,
  ArgumentValue,
  GivenValue,
  IsRequired,
  IsVariadic,
  Unbracketed,
} from './argument-list.js';
import type { IsLiteral } from './text.js';

/**
 * Recorded where a class asks for the names of its arguments. As a number, it
 * has nothing in common with any flag.
 */
export type NamedArgument<Name extends string, Value> = number & {
  name: Name;
  value: Value;
};

/** Recorded so that a later required argument can tell that this one is given. */
export type OptionalArgument<Index, Given> = number & {
  index: Index;
  given: Given;
};

/** A command's arguments, with the marks that later declarations consult. */
export interface ArgumentList<out Args extends unknown[], out Marks> {
  args: Args;
  marks: Marks;
}

export type AnyArgumentList = ArgumentList<unknown[], unknown>;

export type DeclareArgument<
  List extends AnyArgumentList,
  Usage extends string,
  Settings extends AnyArgumentSettings,
  KeepNames,
> = List extends unknown
  ? ArgumentList<
      [
        ...Earlier<List, IsRequired<Usage, Settings['required']>>,
        ArgumentValue<Usage, Settings>,
      ],
      | WithoutVariadic<List['marks']>
      | MarkOf<Usage, Settings, List['args']['length']>
      | (KeepNames extends true ? NameOf<Usage, Settings> : never)
    >
  : never;

/** Only the first argument after a variadic one is reported. */
type WithoutVariadic<Marks> = 'variadic argument' extends Marks
  ? Exclude<Marks, 'variadic argument'>
  : Marks;

/** Arguments fill from the left, so none before a required one is omitted. */
type Earlier<List extends AnyArgumentList, Required> = [Required] extends [true]
  ? [Extract<List['marks'], OptionalArgument<number, unknown>>] extends [never]
    ? List['args']
    : AllGiven<List['args'], List['marks']>
  : List['args'];

type AllGiven<Args extends unknown[], Marks> = Extract<
  {
    [Index in keyof Args]: [GivenAt<Marks, Index>] extends [never]
      ? Args[Index]
      : GivenAt<Marks, Index>;
  },
  unknown[]
>;

type GivenAt<Marks, Wanted> =
  Marks extends OptionalArgument<infer Index extends number, infer Given>
    ? number extends Index
      ? never
      : Wanted extends `${Index}`
        ? Given
        : never
    : never;

type MarkOf<
  Usage extends string,
  Settings extends AnyArgumentSettings,
  Index,
> = [IsVariadic<Usage>] extends [true]
  ? 'variadic argument'
  : false extends IsRequired<Usage, Settings['required']>
    ? OptionalArgument<Index, GivenValue<IsVariadic<Usage>, Settings>>
    : never;

type NameOf<Usage extends string, Settings extends AnyArgumentSettings> =
  IsLiteral<Usage> extends true
    ? NamedArgument<
        Unbracketed<Usage> extends `${infer Name}...`
          ? Name
          : Unbracketed<Usage>,
        ArgumentValue<Usage, Settings>
      >
    : NamedArgument<string, unknown>;

export type DeclareArguments<
  List extends AnyArgumentList,
  Words,
  KeepNames,
> = Words extends []
  ? List
  : Words extends [infer Word extends string, ...infer Rest]
    ? DeclareRest<
        DeclareArgument<List, Word, ArgumentSettings, KeepNames>,
        Rest,
        KeepNames
      >
    : ArgumentList<
        [...List['args'], ...unknown[]],
        | List['marks']
        | (KeepNames extends true ? NamedArgument<string, unknown> : never)
      >;

/** Inferring works each step out at once, where it would otherwise nest. */
type DeclareRest<List, Words, KeepNames> =
  List extends ArgumentList<infer Args, infer Marks>
    ? DeclareArguments<ArgumentList<Args, Marks>, Words, KeepNames>
    : never;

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
> = ArgumentList<
  [
    ...Earlier<List, IsRequired<Usage, Settings['required']>>,
    ArgumentValue<Usage, Settings>,
  ],
  | WithoutVariadic<List['marks']>
  | MarksOf<Usage, Settings>
  | (KeepNames extends true ? NameOf<Usage, Settings> : never)
>;

/** Only the first argument after a variadic one is reported. */
type WithoutVariadic<Marks> = 'variadic argument' extends Marks
  ? Exclude<Marks, 'variadic argument'>
  : Marks;

/** Arguments fill from the left, so none before a required one is omitted. */
type Earlier<List extends AnyArgumentList, Required> = [Required] extends [true]
  ? 'optional argument' extends List['marks']
    ? 'parsed to undefined' extends List['marks']
      ? List['args']
      : AllGiven<List['args']>
    : List['args']
  : List['args'];

type AllGiven<Args extends unknown[]> = Extract<
  {
    [Index in keyof Args]: Exclude<Args[Index], undefined>;
  },
  unknown[]
>;

type MarksOf<Usage extends string, Settings extends AnyArgumentSettings> =
  | ([IsVariadic<Usage>] extends [true]
      ? 'variadic argument'
      : false extends IsRequired<Usage, Settings['required']>
        ? 'optional argument'
        : never)
  | ParsesToUndefined<GivenValue<false, Settings>>;

type ParsesToUndefined<Given> = Given extends undefined
  ? 'parsed to undefined'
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
    ? // Inferring works each step out at once, where it would otherwise nest.
      DeclareArgument<
        List,
        Word,
        ArgumentSettings,
        KeepNames
      > extends ArgumentList<infer Args, infer Marks>
      ? DeclareArguments<ArgumentList<Args, Marks>, Rest, KeepNames>
      : never
    : ArgumentList<
        [...List['args'], ...unknown[]],
        | List['marks']
        | (KeepNames extends true ? NamedArgument<string, unknown> : never)
      >;

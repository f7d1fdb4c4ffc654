// From a declared argument to the next state.
import type { IsLiteral } from '../text/strings.js';
import type {
  ArgumentName,
  IsRequired,
  IsVariadic,
} from '../usage/argument-usage.js';
import type { VariadicMark } from '../usage/refusals.js';
import type {
  AnyArgumentSettings,
  ArgumentSettings,
  ArgumentValue,
  GivenValue,
} from '../value/argument-value.js';
import type { AnyState, State } from './state.js';

/** The entry in `Declared` that records an argument's name and position, for `actionMerged`. */
export type NameMark<
  Name extends string,
  Index extends number,
> = `argument ${Index} is ${Name}`;

export type AddArgument<
  Before extends AnyState,
  Usage extends string,
  Settings extends AnyArgumentSettings,
  KeepNames,
> = Usage extends unknown
  ? Before extends unknown
    ? State<
        [
          ...ArgumentsBefore<
            Before['args'],
            Before['notes'],
            IsRequired<Usage, Settings['required']>
          >,
          ArgumentValue<Usage, Settings>,
        ],
        Before['opts'],
        Before['globals'],
        | WithoutVariadic<Before['declared']>
        | MarksOf<Usage, Before['args'], KeepNames>,
        Before['size'],
        Before['notes'] | NoteOf<Usage, Settings, Before['args']>
      >
    : never
  : never;

/**
 * Drops the mark of a variadic argument, so that one misplaced argument gives one error and not
 * one for each that follows.
 */
type WithoutVariadic<Declared> = VariadicMark extends Declared
  ? Exclude<Declared, VariadicMark>
  : Declared;

type MarksOf<Usage extends string, Args extends unknown[], KeepNames> =
  | ([IsVariadic<Usage>] extends [true] ? VariadicMark : never)
  | (KeepNames extends true
      ? NameMark<
          IsLiteral<Usage> extends true ? ArgumentName<Usage> : string,
          Args['length']
        >
      : never);

/**
 * Records what an optional argument holds when it is given. If a required one follows, as in
 * `[a] <b>`, it is always given.
 */
type NoteOf<
  Usage extends string,
  Settings extends AnyArgumentSettings,
  Args extends unknown[],
> = [IsVariadic<Usage>] extends [true]
  ? never
  : false extends IsRequired<Usage, Settings['required']>
    ? {
        index: Args['length'];
        given: Settings extends unknown
          ? GivenValue<IsVariadic<Usage>, Settings>
          : never;
      }
    : never;

/** The arguments so far. They fill from the left, so none before a required one is `undefined`. */
type ArgumentsBefore<Args extends unknown[], Notes, Required> = [
  Required,
] extends [true]
  ? [Extract<Notes, { index: unknown }>] extends [never]
    ? Args
    : AllGiven<Args, Notes>
  : Args;

type AllGiven<Args extends unknown[], Notes> = Extract<
  {
    [Index in keyof Args]: [GivenAt<Notes, Index>] extends [never]
      ? Args[Index]
      : GivenAt<Notes, Index>;
  },
  unknown[]
>;

type GivenAt<Notes, Wanted> = Notes extends {
  index: infer Index extends number;
  given: infer Given;
}
  ? number extends Index
    ? never
    : Wanted extends `${Index}`
      ? Given
      : never
  : never;

// The usage is tested first, here and in `AddArgument`. While it is generic, a user's declaration
// file then names the alias, and does not spell out what is inside.
export type AddArguments<Before, Words, KeepNames> = Words extends []
  ? Before
  : Before extends AnyState
    ? Words extends [infer Word extends string, ...infer Rest]
      ? AddArguments<
          AddArgument<Before, Word, ArgumentSettings, KeepNames>,
          Rest,
          KeepNames
        >
      : State<
          [...Before['args'], ...unknown[]],
          Before['opts'],
          Before['globals'],
          | Before['declared']
          | (KeepNames extends true ? NameMark<string, number> : never),
          Before['size'],
          Before['notes']
        >
    : never;

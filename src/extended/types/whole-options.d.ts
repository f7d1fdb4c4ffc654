// The types that `config`, `validate`, `use` and `actionMerged` work with.
import type {
  Become,
  CamelCase,
  Flatten,
  IfOpen,
  Internal,
  OptionsWithGlobalsOf,
  OptionValues,
  WithGlobals,
} from 'commander-exact';
import type { Schema } from '../../schema/standard.js';

type AnyState = Record<string, any>;

type Loaded = object | null | undefined | void;

type WithDefaults<
  Cmd,
  Options = LoaderOptions<Cmd>,
  Keys extends keyof Options = keyof Options &
    Internal.StateOf<Cmd>['declared'],
> = [Keys] extends [never] ? unknown : Pick<Options, Keys>;

/** An option without a default is optional here, since even a mandatory one may yet come from the configuration. */
export type Loader<Cmd> = (
  options: Flatten<Partial<LoaderOptions<Cmd>> & WithDefaults<Cmd>> &
    IfOpen<Cmd, OptionValues>,
) => Loaded | PromiseLike<Loaded>;

/** A loader runs before `.validate()`, wherever the two stand in the chain. */
export type LoaderOptions<Cmd> = Cmd extends unknown
  ? WithGlobals<
      ParsedOptions<Internal.StateOf<Cmd>>,
      Internal.StateOf<Cmd>['globals']
    >
  : never;

/** The options as they are parsed. `.validate()` leaves a note of those that it replaces. */
type ParsedOptions<Of extends AnyState> = [
  Extract<Of['notes'], { parsed: unknown }>,
] extends [never]
  ? Of['opts']
  : BeforeValidation<Of['opts'], Extract<Of['notes'], { parsed: unknown }>>;

type BeforeValidation<Opts, Note> = Note extends {
  parsed: infer Parsed;
  replacedBy: infer Keys;
}
  ? Flatten<
      Parsed & {
        [Key in keyof Opts as Exclude<Key, Keys | keyof Parsed>]: Opts[Key];
      }
    >
  : never;

/** The sentence, if `Written` has a misspelling of a key of `Opts`. Generic types pass. */
type SpellingVerdict<Written, Opts, Declared> = [Written] extends [infer Known]
  ? unknown extends Known
    ? { verdict: unknown }
    : [Internal.Misspelling<Known, Opts, Declared>] extends [never]
      ? { verdict: unknown }
      : { verdict: Internal.Misspelling<Known, Opts, Declared> }
  : never;

export type ValidSchema<Source, Self> = ([Source] extends [never]
  ? Source
  : unknown) &
  SchemaVerdict<Source, Self>['verdict'];

type SchemaVerdict<Source, Self> = Self extends unknown
  ? SpellingVerdict<
      Source extends Schema<infer Input, unknown> ? Input : unknown,
      Internal.StateOf<Self>['opts'],
      Internal.StateOf<Self>['declared']
    >
  : never;

/** `Self` with `Output` as its options. */
export type Validated<Self, Output> = Self extends unknown
  ? Become<Self, Replaced<Internal.StateOf<Self>, Output>>
  : never;

type Replaced<Before extends AnyState, Output> = Before extends unknown
  ? Internal.State<
      Before['args'],
      Output,
      Before['globals'],
      Before['declared'],
      number,
      | Exclude<Before['notes'], { key: unknown } | { parsed: unknown }>
      | {
          parsed: ParsedOptions<Before>;
          replacedBy: Internal.NamedKeys<Output>;
        }
    >
  : never;

/**
 * What `.use()` returns. If the helper takes a bare `Command`, its result's type has only what
 * it added, so that is merged into `Self`. Any other result, such as a subcommand, is complete
 * as it is.
 */
export type Used<Self, Result> = Result extends unknown
  ? '~state' extends keyof Result
    ? IsPartial<Internal.StateOf<Result>> extends true
      ? Become<Self, Combine<Internal.StateOf<Self>, Internal.StateOf<Result>>>
      : Result
    : Result extends { parseOptions: unknown }
      ? Result
      : Self
  : never;

type IsPartial<Of extends AnyState> = number extends Of['size']
  ? true
  : Internal.PartialNote extends Of['notes']
    ? true
    : false;

type Combine<
  Before extends AnyState,
  After extends AnyState,
> = Before extends unknown
  ? After['args'] extends [...Before['args'], ...unknown[]]
    ? Combined<Before, After, After['args'], After['declared']>
    : Combined<
        Before,
        After,
        [...Before['args'], ...After['args']],
        Shifted<After['declared'], Before['args']>
      >
  : never;

type Combined<
  Before extends AnyState,
  After extends AnyState,
  Args,
  Declared,
> = Internal.State<
  Args,
  Flatten<
    keyof Before['opts'] extends keyof After['opts']
      ? After['opts']
      : Before['opts'] & After['opts']
  >,
  Before['globals'],
  Before['declared'] | Declared,
  number extends Before['size'] ? number : 0,
  Before['notes'] | Extract<After['notes'], { key: unknown }>
>;

/** The helper's records of argument names, with each position moved past the `Earlier` arguments. */
type Shifted<Marks, Earlier extends unknown[]> =
  Marks extends Internal.NameMark<infer Name, infer Index>
    ? Internal.NameMark<
        Name,
        [...Earlier, ...OfLength<Index>]['length'] & number
      >
    : Marks;

type OfLength<
  Length,
  Items extends unknown[] = [],
> = Items['length'] extends Length
  ? Items
  : OfLength<Length, [...Items, unknown]>;

type ArgumentsByName<Of extends AnyState> = {
  [Mark in Of['declared'] as NameIn<Mark>]: Mark extends Internal.NameMark<
    string,
    infer Index
  >
    ? string extends NameIn<Mark>
      ? unknown
      : Of['args'][Index]
    : Mark['value' & keyof Mark];
};

// Declaration files that were built with the first release record a name as `NamedArgument`.
type NameIn<Mark> = Mark extends
  Internal.NameMark<infer Name, number> | { name: infer Name extends string }
  ? CamelCase<Name>
  : never;

/**
 * The object that a command's `actionMerged()` receives.
 *
 * @example
 * import { Command, type ParamsOf } from 'commander-exact/extended';
 *
 * const greet = new Command().argument('<first-name>').option('--loud');
 * const params: ParamsOf<typeof greet> = { firstName: 'World', loud: true };
 */
export type ParamsOf<Cmd> = Cmd extends unknown
  ? Flatten<
      ArgumentsByName<Internal.StateOf<Cmd>> &
        OrOwn<
          WithGlobals<
            Internal.StateOf<Cmd>['opts'],
            KnownGlobals<Internal.StateOf<Cmd>['globals']>
          >,
          Internal.StateOf<Cmd>['opts'],
          Internal.StateOf<Cmd>['globals']
        >
    >
  : never;

/** Under a bare `Command`, any key is a global. In one object, that would let every typo pass. */
type KnownGlobals<Globals> = 0 extends 1 & Globals[keyof Globals]
  ? Pick<Globals, Internal.NamedKeys<Globals> & keyof Globals>
  : Globals;

/**
 * A key that an ancestor has too may hold either command's value, since the stronger source
 * wins.
 */
type OrOwn<Merged, Own, Globals> = [keyof Own & keyof Globals] extends [never]
  ? Merged
  : {
      [Key in keyof Merged]:
        | Merged[Key]
        | (Key extends Internal.NamedKeys<Own>
            ? Required<Own>[Key & keyof Own]
            : never);
    };

type SharedName<Cmd> = Internal.NamedKeys<
  ArgumentsByName<Internal.StateOf<Cmd>>
> &
  Internal.NamedKeys<OptionsWithGlobalsOf<Cmd>> &
  string;

/** The handler, or a sentence if two values share a name or its annotation misspells one. */
export type MergedAction<Cmd, Written> = ([Cmd] extends [never]
  ? (params: Written, ...rest: any[]) => any
  : unknown) &
  MergedVerdict<Cmd, Written>['verdict'];

// Wrapped in an object, for the reason given at `Action` in the root's `handler.d.ts`.
type MergedVerdict<Cmd, Written, Whole = Cmd> = Cmd extends unknown
  ? ([SharedName<Cmd>] extends [never]
      ? unknown extends SpellingVerdict<
          Written,
          ParamsOf<Cmd>,
          Internal.StateOf<Cmd>['declared']
        >['verdict']
        ? {
            verdict: (
              this: Whole,
              params: ParamsOf<Cmd>,
              command: Whole,
            ) => any;
          }
        : SpellingVerdict<
            Written,
            ParamsOf<Cmd>,
            Internal.StateOf<Cmd>['declared']
          >
      : { verdict: Internal.SharedName<SharedName<Cmd>> }) & {}
  : never;

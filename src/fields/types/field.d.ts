// The type of a field, which is the type that its key would have in a chain.
import type {
  ArgumentValue,
  Described,
  Implying,
  Internal,
  OptionSettings,
  ReadFlags,
  SpecialFlags,
} from 'commander-exact';
import type {
  RuledOption,
  ValidValidator,
} from '../../extended/types/validator.js';

type Pair = readonly [unknown, unknown];

/** Flags, an `Option`, or `--x` and `--no-x` as a pair of those. */
export type OptionSource =
  | string
  | { flags: string }
  | readonly [string | { flags: string }, string | { flags: string }];

export type FlagsSource =
  string | readonly [string, string | { flags: string }];

export type TextOfSource<Source> = Internal.TextOf<First<Source>>;

/**
 * The second parameter: a description after a string, or a validator after an `Option` or an
 * `Argument`.
 */
export type DescriptionOrValidator<Source, Second, Kind> =
  First<Source> extends string ? string : ValidValidator<Second, Kind>;

/** The first parameter, or our message if Commander would throw on its flags. */
export type ValidSource<Source> =
  | Internal.OrInferring<Source>
  | AsLiterals<Source>
  | SourceVerdict<Source>['~usage'];

/**
 * Adds nothing once `Source` is inferred. Without it, TypeScript 5.0 would infer
 * `['--x', '--no-x']` as `string[]`.
 */
type AsLiterals<Source> = 0 extends 1 & Source
  ? readonly [Source, Source, never]
  : never;

type SourceVerdict<Source> = Source extends string
  ? ReadFlags<Source>
  : Source extends Pair
    ? {
        '~usage': {
          [Index in keyof Source]: SourceVerdict<Source[Index]>['~usage'];
        };
      }
    : { '~usage': OptionSource };

type First<Source> = Source extends Pair ? Source[0] : Source;

/** What one flags string or `Option` declares, leaving out what it implies for other keys. */
type Declared<One, Validator = undefined> = One extends string
  ? { parsed: ReadFlags<One>; settings: OptionSettings }
  : {
      parsed: OwnFlags<RuledOption<One & {}, Validator>['parsed']>;
      settings: RuledOption<One & {}, Validator>['settings'];
    };

type OwnFlags<Parsed> =
  Parsed extends SpecialFlags<
    Implying<unknown, infer Own extends Internal.AnyFlags>,
    string
  >
    ? Own
    : Parsed;

export type KindOfSource<Source> = Declared<First<Source>>['parsed']['kind'];

/** The settings of a source that has at most a description or, if it is an `Option`, a validator. */
export type OwnSettings<Source, Second, Mandatory extends boolean> = Declared<
  First<Source>,
  Second extends string ? undefined : Second
>['settings'] extends infer Own extends Internal.AnyOptionSettings
  ? Mandatory extends true
    ? OptionSettings<
        Own['default'],
        Own['parsed'],
        true,
        Own['preset'],
        Own['choices'],
        Own['stated']
      >
    : Own
  : never;

export type OptionField<
  Source,
  Settings extends Internal.AnyOptionSettings,
> = Source extends string
  ? Single<ReadFlags<Source>, Settings>
  : Source extends Pair
    ? ValueIn<
        Internal.AddParsedOption<
          Internal.AddParsedOption<
            Nothing,
            Declared<Source[0]>['parsed'],
            Settings
          >,
          Declared<Source[1]>['parsed'],
          Declared<Source[1]>['settings']
        >
      >
    : Single<Declared<Source>['parsed'], Settings>;

type Nothing = Internal.State<[], {}, {}, never, 0, never>;

type Single<
  Parsed extends Internal.AnyFlags,
  Settings extends Internal.AnyOptionSettings,
  Simple extends Record<string, any> = Internal.SimpleOptionOf<
    Parsed['kind'],
    Settings
  >,
> = Parsed['special'] | Simple['special'] extends never
  ? Simple['value'] | (Simple['present'] extends true ? never : undefined)
  : ValueIn<Internal.AddParsedOption<Nothing, Parsed, Settings>>;

type ValueIn<After> = After extends { opts: infer Opts }
  ? Opts[keyof Opts]
  : never;

export type AddedArgumentField<Description> =
  Description extends Described<
    infer Usage,
    infer Settings extends Internal.AnyArgumentSettings
  >
    ? ArgumentValue<Usage, Settings>
    : never;

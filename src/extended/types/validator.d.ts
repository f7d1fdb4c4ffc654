// What a value type, a schema or a list of choices makes of an option or an argument.
import type {
  AnyValue,
  ArgumentSettings,
  ArgumentThird,
  DeclarationOf,
  DescribeArgument,
  Described,
  Internal,
  OptionSettings,
  OptionThird,
  ParserResult,
  ReadFlags,
} from 'commander-exact';
import type { OutputOf, Schema } from '../../schema/standard.js';
import type { TextRefusal } from '../../schema/takes-text.js';
import type { DeclaresDefault } from './declared-default.js';

type ChoiceList = readonly (string | number)[];
type ArkDefault = readonly [Schema, '=', unknown];

/** Recognises a schema at less cost than the whole `Schema` interface. */
interface Standard {
  '~standard': unknown;
}

export type KindOf<Flags extends string> = ReadFlags<Flags>['kind'];

export type ArgumentKindOf<Usage extends string> =
  true extends Internal.IsVariadic<Usage> ? 'variadic' : 'required';

/** Whether a third parameter is a validator, and not a default or a parser. */
type IsValidator<Third, Kind> = unknown extends Third
  ? false
  : [Third] extends [readonly never[] | { accumulates: true }]
    ? false
    : [Third] extends [Standard | ArkDefault]
      ? true
      : [Third] extends [ChoiceList]
        ? Kind & ('variadic' | 'switch') extends never
          ? true
          : false
        : false;

/** The members of a union that are validators, as in `strict ? int : undefined`. */
type ValidatorsIn<Third, Kind> = Third extends unknown
  ? IsValidator<Third, Kind> extends true
    ? Third
    : never
  : never;

type SchemaIn<Source> = Source extends ArkDefault ? Source[0] : Source;

type ValueOf<Source> = Source extends Standard | ArkDefault
  ? OutputOf<SchemaIn<Source>>
  : Source extends readonly (infer Choice)[]
    ? Choice
    : never;

/** The value when the option is absent, with `undefined` if there may be none. */
type OwnDefault<Source, Kind> = Source extends unknown
  ? (Source extends ArkDefault ? true : DeclaresDefault<Source>) extends true
    ? 'variadic' extends Kind
      ? ValueOf<Source>[] | Extract<ValueOf<Source>, undefined>
      : ValueOf<Source>
    : Source extends ChoiceList
      ? // An array that turns out to be empty is a default.
        [] extends Source
        ? [] | undefined
        : undefined
      : undefined
  : never;

type DefaultOf<Source, Given, Kind> = Given extends undefined
  ? OwnDefault<Source, Kind>
  : Given;

/**
 * The settings of an option with a validator. The schema's output goes in as its choices, since the
 * root's types treat a choice as the value of one word.
 */
export type ValidatorSettings<
  Source,
  Given,
  Mandatory extends boolean,
  Kind,
  Preset = undefined,
> = 'switch' extends Kind
  ? OptionSettings<DefaultOf<Source, Given, Kind>, ValueOf<Source>, Mandatory>
  : Source extends { accumulates: true }
    ? OptionSettings<Given, ValueOf<Source>, Mandatory, Preset>
    : OptionSettings<
        DefaultOf<Source, Given, Kind>,
        undefined,
        Mandatory,
        Preset,
        ValueOf<Source>
      >;

type ArgumentValidatorSettings<
  Source,
  Given,
  Kind,
  Required extends boolean | undefined = undefined,
> = Source extends { accumulates: true }
  ? ArgumentSettings<Given, ValueOf<Source>, Required>
  : ArgumentSettings<
      DefaultOf<Source, Given, Kind>,
      undefined,
      Required,
      ValueOf<Source>
    >;

export type ThirdSettings<Third, Loose, Mandatory extends boolean, Kind> =
  IsValidator<Third, Kind> extends true
    ? ValidatorSettings<Third, undefined, Mandatory, Kind>
    : [ValidatorsIn<Third, Kind>] extends [never]
      ? OptionThird<Third, Mandatory, Loose>
      : | ValidatorSettings<
            ValidatorsIn<Third, Kind>,
            undefined,
            Mandatory,
            Kind
          >
        | OptionThird<
            Exclude<Third, ValidatorsIn<Third, Kind>>,
            Mandatory,
            Loose
          >;

export type FourthSettings<
  Third,
  Parsed,
  Default,
  Mandatory extends boolean,
  Kind,
> =
  IsValidator<Third, Kind> extends true
    ? ValidatorSettings<Third, Default, Mandatory, Kind>
    : OptionSettings<Default, ParserResult<Parsed>, Mandatory>;

export type ArgumentThirdSettings<Third, Loose, Kind> =
  IsValidator<Third, Kind> extends true
    ? ArgumentValidatorSettings<Third, undefined, Kind>
    : [ValidatorsIn<Third, Kind>] extends [never]
      ? ArgumentThird<Third, Loose>
      : | ArgumentValidatorSettings<ValidatorsIn<Third, Kind>, undefined, Kind>
        | ArgumentThird<Exclude<Third, ValidatorsIn<Third, Kind>>, Loose>;

export type ArgumentFourthSettings<Third, Parsed, Default, Kind> =
  IsValidator<Third, Kind> extends true
    ? ArgumentValidatorSettings<Third, Default, Kind>
    : ArgumentSettings<Default, ParserResult<Parsed>>;

/** What an `Option` declares once it is given `Validator`, which may be `undefined`. */
export type RuledOption<Added extends {}, Validator> = Validator extends
  undefined | number
  ? DeclarationOf<Added>
  : WithValidator<DeclarationOf<Added>, Validator>;

type WithValidator<
  Own extends Record<string, any>,
  Validator,
> = Own extends unknown
  ? {
      parsed: Own['parsed'];
      settings: ValidatorSettings<
        Validator,
        Own['settings']['default'],
        Own['settings']['mandatory'],
        Own['parsed']['kind'],
        Own['settings']['preset']
      >;
    }
  : never;

/** As `RuledOption`, for an `Argument`. */
export type RuledArgument<Added, Validator> = Validator extends
  undefined | number
  ? DescribeArgument<Added>
  : DescribeArgument<Added> extends Described<
        infer Usage,
        infer Own extends Internal.AnyArgumentSettings
      >
    ? Described<
        Usage,
        ArgumentValidatorSettings<
          Validator,
          Own['default'],
          ArgumentKindOf<Usage>,
          Own['required']
        >
      >
    : never;

// The types of the parameters. If the validator can never work, the type is our message.

type Offered<Kind> = 'switch' extends Kind ? string | boolean : string;

/**
 * Checks a validator. `Otherwise` is the result for what is no validator. A generic parameter
 * passes.
 */
type Verdict<Third, Kind, Otherwise> = [Third] extends [infer Known]
  ? unknown extends Known
    ? Internal.Accepted
    : IsValidator<Known, Kind> extends true
      ? [TextRefusal<SchemaIn<Known>, Offered<Kind>>] extends [never]
        ? Internal.Accepted
        : { '~added': TextRefusal<SchemaIn<Known>, Offered<Kind>> }
      : MakesSchema<Known> extends true
        ? { '~added': Internal.NotCalled }
        : Otherwise
  : never;

type MakesSchema<Third> = [Third] extends [(...args: never) => infer Result]
  ? 0 extends 1 & Result
    ? false
    : [Result] extends [never]
      ? false
      : [Result] extends [Standard]
        ? true
        : false
  : false;

/**
 * `AnyValue`, for a type parameter whose literals should still widen: the compiler does not look for
 * primitives behind a generic index. With no constraint, choices would be inferred as `string[]`.
 */
export type WideningValue<Index> = [AnyValue][Index extends unknown
  ? 0
  : never];

// The first two branches are for inference, as in the root's `ParserOrDefault`.
export type ValidatorOrDefault<Third, Loose, Kind> = 0 extends Third & 1
  ? Third
  : 0 extends Loose & 1
    ? Loose
    : Verdict<Third, Kind, Internal.ThirdVerdict<Third>>['~added'];

export type ArgumentValidatorOrDefault<
  Usage extends string,
  Third,
  Loose,
> = 0 extends Third & 1
  ? Third
  : 0 extends Loose & 1
    ? Loose
    : Verdict<
        Third,
        ArgumentKindOf<Usage>,
        [ValidatorsIn<Third, ArgumentKindOf<Usage>>] extends [never]
          ? Internal.ArgumentThirdVerdict<Usage, Third>
          : Internal.Accepted
      >['~added'];

export type ValidatorOrParser<Third, Kind, Parser> =
  | Internal.OrInferring<Third>
  | (Kind extends undefined ? Parser : never)
  | Verdict<Third, Kind, { '~added': Parser }>['~added'];

/** Allows a number too, for the index that `options.forEach(command.addOption)` passes. */
export type ValidValidator<Validator, Kind> =
  | Internal.OrInferring<Validator>
  | Verdict<
      Validator,
      Exclude<Kind, 'variadic'>,
      { '~added': undefined | number | Schema | ChoiceList }
    >['~added'];

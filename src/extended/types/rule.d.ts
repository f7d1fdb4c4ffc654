// What a value type, a schema or a list of choices makes of an option or an argument.
import type {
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

/** Shorter to test for than a whole `Schema`. */
interface Standard {
  '~standard': unknown;
}

export type KindOf<Flags extends string> = ReadFlags<Flags>['kind'];

export type ArgumentKindOf<Usage extends string> =
  true extends Internal.IsVariadic<Usage> ? 'variadic' : 'required';

/** Whether a third parameter is a rule here, or is left to Commander. */
type IsRule<Third, Kind> = unknown extends Third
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

/** To the root's inference, the output is the set of choices: one for each word. */
export type RuleSettings<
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

type ArgumentRuleSettings<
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
  IsRule<Third, Kind> extends true
    ? RuleSettings<Third, undefined, Mandatory, Kind>
    : OptionThird<Third, Mandatory, Loose>;

export type FourthSettings<
  Third,
  Parsed,
  Default,
  Mandatory extends boolean,
  Kind,
> =
  IsRule<Third, Kind> extends true
    ? RuleSettings<Third, Default, Mandatory, Kind>
    : OptionSettings<Default, ParserResult<Parsed>, Mandatory>;

export type ArgumentThirdSettings<Third, Loose, Kind> =
  IsRule<Third, Kind> extends true
    ? ArgumentRuleSettings<Third, undefined, Kind>
    : ArgumentThird<Third, Loose>;

export type ArgumentFourthSettings<Third, Parsed, Default, Kind> =
  IsRule<Third, Kind> extends true
    ? ArgumentRuleSettings<Third, Default, Kind>
    : ArgumentSettings<Default, ParserResult<Parsed>>;

/** What an `Option` declares once it is given `Rule`, which may be `undefined`. */
export type RuledOption<Added extends {}, Rule> = Rule extends
  undefined | number
  ? DeclarationOf<Added>
  : Ruled<DeclarationOf<Added>, Rule>;

type Ruled<Own extends Record<string, any>, Rule> = Own extends unknown
  ? {
      parsed: Own['parsed'];
      settings: RuleSettings<
        Rule,
        Own['settings']['default'],
        Own['settings']['mandatory'],
        Own['parsed']['kind'],
        Own['settings']['preset']
      >;
    }
  : never;

/** As `RuledOption`, for an `Argument`. */
export type RuledArgument<Added, Rule> = Rule extends undefined | number
  ? DescribeArgument<Added>
  : DescribeArgument<Added> extends Described<
        infer Usage,
        infer Own extends Internal.AnyArgumentSettings
      >
    ? Described<
        Usage,
        ArgumentRuleSettings<
          Rule,
          Own['default'],
          ArgumentKindOf<Usage>,
          Own['required']
        >
      >
    : never;

// The types of the parameters. Each is a sentence if the rule can never work.

type Offered<Kind> = 'switch' extends Kind ? string | boolean : string;

/** `Otherwise` is the verdict on what is no rule. A generic parameter passes. */
type Verdict<Third, Kind, Otherwise> = [Third] extends [infer Known]
  ? unknown extends Known
    ? Internal.Accepted
    : IsRule<Known, Kind> extends true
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

export type RuleOrDefault<Third, Loose, Kind> =
  | Internal.OrInferring<Third>
  | Internal.OrInferring<Loose>
  | Verdict<Third, Kind, Internal.ThirdVerdict<Third>>['~added'];

export type ArgumentRuleOrDefault<Usage extends string, Third, Loose> =
  | Internal.OrInferring<Third>
  | Internal.OrInferring<Loose>
  | Verdict<
      Third,
      ArgumentKindOf<Usage>,
      Internal.ArgumentThirdVerdict<Usage, Third>
    >['~added'];

export type RuleOrParser<Third, Kind, Parser> =
  | Internal.OrInferring<Third>
  | (Kind extends undefined ? Parser : never)
  | Verdict<Third, Kind, { '~added': Parser }>['~added'];

/** `forEach(command.addOption)` passes an index. */
export type ValidRule<Rule, Kind> =
  | Internal.OrInferring<Rule>
  | Verdict<
      Rule,
      Exclude<Kind, 'variadic'>,
      { '~added': undefined | number | Schema | ChoiceList }
    >['~added'];

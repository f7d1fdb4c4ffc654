// The third parameter of `option` and `argument`: a default, a parser or a RegExp.
import type * as Message from '../text/sentences.js';
import type { Accepted } from '../text/sentences.js';
import type { IsRequired, Unbracketed } from '../usage/argument-usage.js';
import type { RefusedUnlessGeneric } from '../usage/refusals.js';
import type {
  AnyArgumentSettings,
  ArgumentSettings,
} from './argument-value.js';
import type { IsSet, StatedLiterals, Widen } from './defaults.js';
import type { OptionSettings } from './option-value.js';
import type { LenientParser, ParserResult } from './parser.js';

export type AnyFunction = (...args: never) => unknown;

type ParsedBy<Third> = Third extends (...args: never) => infer Result
  ? ParserResult<Result>
  : never;

/** For `condition ? parser : undefined`, where either may be given at run time. */
export interface ParserMayBeMissing {
  parserMayBeMissing: true;
}

export type OptionThird<
  Third,
  Mandatory extends boolean,
  Loose = never,
> = unknown extends Third
  ? OptionSettings<Third, undefined, Mandatory>
  : Extract<Third, AnyFunction> extends never
    ? OptionSettings<
        Third,
        undefined,
        Mandatory,
        undefined,
        undefined,
        StatedLiterals<Loose>
      >
    : Exclude<Third, AnyFunction> extends never
      ? OptionSettings<undefined, ParsedBy<Third>, Mandatory>
      : OptionSettings<
          Exclude<Third, AnyFunction> | undefined,
          ParsedBy<Third>,
          Mandatory
        > &
          ParserMayBeMissing;

export type ArgumentThird<Third, Loose = never> =
  OptionThird<Third, false> extends {
    default: infer Default;
    parsed: infer Parsed;
  }
    ? OptionThird<Third, false> extends ParserMayBeMissing
      ? ArgumentSettings<Default, Parsed> & ParserMayBeMissing
      : ArgumentSettings<
          Default,
          Parsed,
          undefined,
          undefined,
          StatedLiterals<Loose>
        >
    : never;

/**
 * The settings for a RegExp. A value that does not match leaves the previous one, if there is
 * one.
 */
export type PatternSettings<
  Default,
  Mandatory extends boolean,
> = OptionSettings<Widen<Default>, string | Widen<Default>, Mandatory>;

/**
 * The last parameters of the overload for a RegExp. For a call without a RegExp they are too few
 * or too many, so the compiler skips this overload, and its error is not "No overload matches".
 */
export type PatternAndDefault<Given extends unknown[]> = Given extends [never]
  ? Given
  : Given extends [RegExp, unknown?]
    ? [pattern: RegExp, defaultValue?: unknown]
    : Given extends [unknown]
      ? []
      : Given extends [unknown, unknown]
        ? []
        : [pattern: RegExp, defaultValue?: unknown];

/**
 * Checks the third parameter: a function must take text, and a RegExp is left to its own
 * overload.
 */
export type ThirdVerdict<Third> = RefusedUnlessGeneric<
  Third,
  [Exclude<Extract<Third, AnyFunction | RegExp>, TakesText>] extends [never]
    ? { '~added': Third }
    : 0 extends 1 & Third
      ? Accepted
      : { '~added': (value: string, previous: never) => unknown }
>;

type TakesText = LenientParser<string, unknown, unknown>;

/** Commander throws on a default that a required argument can never use. */
export type DefaultVerdict<
  Usage extends string,
  Settings extends AnyArgumentSettings,
> = Usage extends unknown
  ? true extends IsSet<Settings['parsed']> | IsSet<Settings['choices']>
    ? Accepted
    : undefined extends Settings['default']
      ? Accepted
      : [Settings['default']] extends [undefined]
        ? Accepted
        : false extends IsRequired<Usage, Settings['required']>
          ? Accepted
          : RefusedUnlessGeneric<
              Settings[keyof AnyArgumentSettings],
              Message.UnusedDefault<Usage, Unbracketed<Usage>>
            >
  : never;

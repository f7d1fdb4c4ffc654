// The third parameter of `option` and `argument`: a default, a parser or a RegExp.
import type { ArgumentSettings } from './argument-list.js';
import type { ParserResult, Widen } from './defaults.js';
import type { OptionSettings } from './option-value.js';
import type { Unreachable } from './state.js';

type AnyFunction = (...args: never) => unknown;

type ParsedBy<Third> = Third extends (...args: never) => infer Result
  ? ParserResult<Result>
  : never;

/** A union of a parser and something else may turn out to be either. */
export interface ParserMayBeMissing {
  parserMayBeMissing: true;
}

export type OptionThird<
  Third,
  Mandatory extends boolean,
> = unknown extends Third
  ? OptionSettings<Third, undefined, Mandatory>
  : [Third] extends [AnyFunction]
    ? OptionSettings<undefined, ParsedBy<Third>, Mandatory>
    : [Extract<Third, AnyFunction>] extends [never]
      ? OptionSettings<Third, undefined, Mandatory>
      : OptionSettings<
          Exclude<Third, AnyFunction> | undefined,
          ParsedBy<Third>,
          Mandatory
        > &
          ParserMayBeMissing;

export type ArgumentThird<Third> =
  OptionThird<Third, false> extends {
    default: infer Default;
    parsed: infer Parsed;
  }
    ? OptionThird<Third, false> extends ParserMayBeMissing
      ? ArgumentSettings<Default, Parsed> & ParserMayBeMissing
      : ArgumentSettings<Default, Parsed>
    : never;

/** A value that does not match leaves the previous one, if there is one. */
export type PatternSettings<
  Default,
  Mandatory extends boolean,
> = OptionSettings<Widen<Default>, string | Widen<Default>, Mandatory>;

export type OnlyIfRegExp<Third> = [Third] extends [RegExp] ? [] : Unreachable;

/** A type parameter counts too: it is not inferred, and so reads as `unknown`. */
export type OnlyIfUnknown<Third> = ([Third] extends [infer Known]
  ? unknown extends Known
    ? { none: [] }
    : { none: Unreachable }
  : never)['none'];

// What a value type, a schema or a list of choices makes of an option or an argument.
import type { ArgumentSettings, OptionSettings } from 'commander-exact';
import type { OutputOf, Schema } from '../schema/standard.js';

type ChoiceList = readonly (string | number)[];
type ArkDefault = readonly [Schema, '=', unknown];

export type Rule = Schema | ArkDefault | ChoiceList;

type IsSwitch<Flags> = Flags extends `${string}${'<' | '['}${string}`
  ? false
  : string extends Flags
    ? boolean
    : true;

/** Read off the type that the root gives the same usage string. */
export type IsList<Value> = [Extract<Value, unknown[]>] extends [never]
  ? false
  : true;

export interface Shape<Variadic = boolean, Switch = boolean> {
  variadic: Variadic;
  switch: Switch;
}

export type OptionShape<Flags, Value> = Shape<IsList<Value>, IsSwitch<Flags>>;

/** Whether a third parameter is a rule here, or is left to Commander. */
export type IsRule<Third, Of extends Shape> = unknown extends Third
  ? false
  : [Third] extends [readonly never[] | { accumulates: true }]
    ? false
    : [Third] extends [Schema | ArkDefault]
      ? true
      : [Third] extends [ChoiceList]
        ? true extends Of['variadic'] | Of['switch']
          ? false
          : true
        : false;

type ValueOf<Source> = Source extends Schema
  ? OutputOf<Source>
  : Source extends ArkDefault
    ? OutputOf<Source[0]>
    : Source extends readonly (infer Choice)[]
      ? Choice
      : never;

type TakesNoInput<Source> = Source extends { _zod: infer Internals }
  ? // The input of a coercion is `unknown`, with or without a default.
    Internals extends { optin: string }
    ? true
    : false
  : Source extends Schema<infer Input, unknown>
    ? unknown extends Input
      ? false
      : undefined extends Input
        ? true
        : false
    : Source extends ArkDefault
      ? true
      : false;

/** The value when the option is absent, with `undefined` if there may be none. */
type OwnDefault<Source, Of extends Shape> = Source extends unknown
  ? TakesNoInput<Source> extends true
    ? Of['variadic'] extends true
      ? ValueOf<Source>[] | Extract<ValueOf<Source>, undefined>
      : ValueOf<Source>
    : Source extends ChoiceList
      ? // An array that turns out to be empty is a default.
        [] extends Source
        ? [] | undefined
        : undefined
      : undefined
  : never;

type DefaultOf<Source, Given, Of extends Shape> = Given extends undefined
  ? OwnDefault<Source, Of>
  : Given;

/** To the root's inference, the output is the set of choices: one for each word. */
export type RuleOptionSettings<
  Source,
  Given,
  Mandatory extends boolean,
  Of extends Shape,
  Preset = undefined,
> = Of['switch'] extends true
  ? OptionSettings<DefaultOf<Source, Given, Of>, ValueOf<Source>, Mandatory>
  : Source extends { accumulates: true }
    ? OptionSettings<Given, ValueOf<Source>, Mandatory, Preset>
    : OptionSettings<
        DefaultOf<Source, Given, Of>,
        undefined,
        Mandatory,
        Preset,
        ValueOf<Source>
      >;

export type RuleArgumentSettings<
  Source,
  Given,
  Of extends Shape,
> = ArgumentSettings<
  DefaultOf<Source, Given, Of>,
  undefined,
  undefined,
  ValueOf<Source>
>;

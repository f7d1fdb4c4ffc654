import type { IsRequired, IsVariadic } from '../usage/argument-usage.js';
import type { ExtraDefault, IsSet } from './defaults.js';

/** Everything about an argument that its usage string does not say. */
export interface ArgumentSettings<
  out Default = undefined,
  out Parsed = undefined,
  out Required extends boolean | undefined = undefined,
  out Choices = undefined,
  out Stated = never,
> {
  default: Default;
  parsed: Parsed;
  required: Required;
  choices: Choices;
  /** The literals that the user wrote with `as const`, which are not widened. */
  stated: Stated;
}

export type AnyArgumentSettings = ArgumentSettings<
  unknown,
  unknown,
  boolean | undefined,
  unknown,
  unknown
>;

/** What the action receives when the argument is on the command line. */
export type GivenValue<
  Variadic,
  Settings extends AnyArgumentSettings,
  Item = IsSet<Settings['choices']> extends true ? Settings['choices'] : string,
  Unparsed = Variadic extends true ? Item[] : Item,
> =
  IsSet<Settings['parsed']> extends true
    ? | VoidToUndefined<Settings['parsed']>
      | (Settings extends { parserMayBeMissing: true } ? Unparsed : never)
    : Unparsed;

type VoidToUndefined<Result> = Result extends void ? undefined : Result;

type OmittedValue<Variadic, Default, Given> = unknown extends Default
  ? Default
  : Default extends undefined
    ? Variadic extends true
      ? ExtraDefault<[], Given, true>
      : undefined
    : Default;

/** What the action receives for one argument. */
export type ArgumentValue<
  Usage extends string,
  Settings extends AnyArgumentSettings,
> = Usage extends unknown
  ? Settings extends unknown
    ? ValueOfShape<
        IsVariadic<Usage>,
        IsRequired<Usage, Settings['required']>,
        Settings
      >
    : never
  : never;

type ValueOfShape<
  Variadic,
  Required,
  Settings extends AnyArgumentSettings,
  Given = GivenValue<Variadic, Settings>,
> = false extends Required
  ? | Given
    | OmittedValue<
        Variadic,
        ExtraDefault<
          Settings['default'],
          Given,
          IsSet<Settings['parsed']> | IsSet<Settings['choices']>,
          Settings['stated']
        >,
        Given
      >
  : Given;

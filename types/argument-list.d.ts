import type { ExtraDefault, IsSet } from './defaults.js';
import type {
  Before,
  IsLiteral,
  IsOneCharacter,
  TooMany,
  TrimEnd,
  TrimStart,
} from './text.js';

/** Everything about an argument that its usage string does not say. */
export interface ArgumentSettings<
  out Default = undefined,
  out Parsed = undefined,
  out Required extends boolean | undefined = undefined,
  out Choices = undefined,
> {
  default: Default;
  parsed: Parsed;
  required: Required;
  choices: Choices;
}

export type AnyArgumentSettings = ArgumentSettings<
  unknown,
  unknown,
  boolean | undefined,
  unknown
>;

/** Commander drops a bracketed name's last character, whatever it is. */
export type IsVariadic<Usage extends string> = Usage extends unknown
  ? IsLiteral<Usage> extends false
    ? boolean
    : Usage extends `${'<' | '['}${string}...${string}`
      ? Usage extends `${string}...${'>' | ']'}`
        ? true
        : Usage extends TooMany<'.'>
          ? boolean
          : EndsInDotsAndOneMore<Usage>
      : Usage extends `${string}...`
        ? true
        : false
  : never;

type EndsInDotsAndOneMore<Text extends string> =
  Text extends `${string}...${infer Rest}`
    ? IsOneCharacter<Rest> extends true
      ? true
      : EndsInDotsAndOneMore<`..${Rest}`>
    : false;

/** `boolean` where it cannot be known. */
export type IsRequired<
  Usage extends string,
  Override,
> = Override extends boolean
  ? Override
  : Usage extends `[${string}`
    ? false
    : Usage extends `<${string}`
      ? true
      : IsLiteral<Usage> extends true
        ? true
        : boolean;

export type Unbracketed<Usage extends string> =
  Usage extends `${'<' | '['}${infer Name}${'>' | ']'}` ? Name : Usage;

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
  ? ValueOfShape<
      IsVariadic<Usage>,
      IsRequired<Usage, Settings['required']>,
      Settings
    >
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
          IsSet<Settings['parsed']> | IsSet<Settings['choices']>
        >,
        Given
      >
  : Given;

type Whitespace = ' ' | '\t' | '\n' | '\r';

type TooMuchWhitespace =
  TooMany<' '> | TooMany<'\t'> | TooMany<'\n'> | TooMany<'\r'>;

type IsReadable<Usage extends string> =
  IsLiteral<Usage> extends false
    ? false
    : Usage extends TooMuchWhitespace
      ? false
      : true;

/** The words that `.arguments()` declares; `string[]` if they are unknown. */
export type SplitArguments<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Words<TrimStart<Usage, Whitespace>>
    : string[]
  : never;

type Words<
  Text extends string,
  Done extends string[] = [],
> = Text extends `${infer Word} ${infer Rest}`
  ? TrimStart<Rest, Whitespace> extends ''
    ? [...Done, TrimEnd<Word, '\t' | '\n' | '\r'>]
    : Words<TrimStart<Rest, ' '>, [...Done, Word]>
  : [...Done, TrimEnd<Text, '\t' | '\n' | '\r'>];

export type NotJustAName = '' | `${string} ${string}`;

/** The words after the name in `.command('name <a> [b]')`. */
export type CommandWords<Usage extends string> = Usage extends NotJustAName
  ? WordsAfterName<Usage>
  : {} extends { [_ in Usage]: 0 }
    ? string[]
    : [];

type WordsAfterName<Usage extends string> =
  IsReadable<Usage> extends true
    ? TrimStart<Usage, ' '> extends `${string} ${infer Rest}`
      ? FirstLine<TrimStart<Rest, ' '>> extends ''
        ? []
        : SplitArguments<FirstLine<TrimStart<Rest, ' '>>>
      : []
    : string[];

type FirstLine<Text extends string> = Before<Before<Text, '\n'>, '\r'>;

export type CommandName<Usage extends string> = Usage extends unknown
  ? IsReadable<Usage> extends true
    ? Before<TrimStart<Usage, ' '>, ' '>
    : never
  : never;

/** The text up to the first `Separator`, or all of it. */
export type Before<
  Text extends string,
  Separator extends string,
> = Text extends `${infer Head}${Separator}${string}` ? Head : Text;

export type TrimStart<
  Text extends string,
  Blank extends string,
> = Text extends `${Blank}${infer Rest}` ? TrimStart<Rest, Blank> : Text;

export type TrimEnd<
  Text extends string,
  Blank extends string,
> = Text extends `${infer Rest}${Blank}` ? TrimEnd<Rest, Blank> : Text;

export type Containing<Part extends string> = `${string}${Part}${string}`;

export type IsOneCharacter<Text extends string> =
  Text extends `${string}${infer Rest}`
    ? Rest extends ''
      ? true
      : false
    : false;

/**
 * A pattern that no real text matches. `'--x' & NoLiteral` is `never`, and `string & NoLiteral`
 * is not, which is the cheapest test for a literal.
 */
export type NoLiteral = `\0${string}`;

/** False for `string` and for patterns such as `--${string}`. */
export type IsLiteral<Text extends string> = {} extends { [_ in Text]: 0 }
  ? false
  : true;

// The `0` matches no name. It makes this a union with an alias, which the compiler reuses. A lone
// template would be rebuilt at each use.
type Hyphenated = `${string}-${string}` | 0;

/** Drops each hyphen and capitalises what follows it. */
export type CamelCase<Name extends string> = Name extends Hyphenated
  ? Name extends `${infer Word}-${infer Rest}`
    ? CamelCase<`${Word}${Capitalize<Rest>}`>
    : never
  : Name;

/** The same for `dryRun`, `dry-run` and `dryrun`. */
export type PlainForm<Name extends string> = Lowercase<
  Name extends TooMany<'-'> ? Name : CamelCase<Name>
>;

type Times4<Part extends string> = `${Part}${Part}${Part}${Part}`;

/**
 * Text that holds `Character` 256 times or more. Such text is left unread, like a `string`,
 * which keeps every recursion here clear of the compiler's limit (TS2589).
 */
export type TooMany<Character extends string> = `${string}${Times4<
  Times4<Times4<Times4<`${Character}${string}`>>>
>}`;

// Every sentence that the compiler shows for a mistake.

/**
 * The result of checking a declaration that is fine. A parameter's type is read from such a
 * result: `~usage` for a usage string, and `~added` for an object or a value.
 */
export interface Accepted {
  '~usage': string;
  // Not `unknown`, which would swallow the hint that makes `['a', 'b']` a tuple of literals.
  '~added': {} | null | undefined;
}

/**
 * The result of a check whose type arguments are not yet inferred. The compiler first compares
 * the usage string with this, member by member. `string` in place of `unknown` would add a
 * tenth to the cost of each option.
 */
export type Pending = {
  '~usage': unknown;
  '~added': unknown;
};

/**
 * The result of a failed check. The message becomes the type of the usage string, so the
 * compiler's error shows it.
 */
export interface Refusal<Sentence extends string> {
  '~usage': Sentence;
}

/** A failed check that also refuses an `Option` or an `Argument` object. */
export interface Clash<Sentence extends string> {
  '~usage': Sentence;
  '~added': Sentence;
}

export type NotAShortFlag<Name extends string> =
  Refusal<`"-${Name}" is not a short flag: use one character, or "--${Name}"`>;

export type NotAFlag<Word extends string> =
  Refusal<`"${Word}" is not a flag: use one dash and a character, or two dashes and a name`>;

export type NoFlag<Flags extends string, Word extends string> = Refusal<
  Word extends '' | `${'<' | '['}${string}`
    ? `"${Flags}" has no flag: start with one, such as "-n" or "--name"`
    : `"${Flags}" has no flag: start with one, such as "--${Word}"`
>;

export type LeadingSeparator<
  Flags extends string,
  Trimmed extends string,
> = Trimmed extends ''
  ? NoFlag<Flags, ''>
  : Refusal<`"${Flags}" starts with a ${Flags extends ` ${string}`
      ? 'space'
      : 'separator'}: remove it, so that a flag comes first`>;

export type TooManyShortFlags<Word extends string> =
  Refusal<`"${Word}" is one short flag too many: keep one, or declare a second option`>;

export type TooManyFlags<Word extends string> =
  Refusal<`"${Word}" is one flag too many: use a short and a long flag, or two long flags`>;

export type EmptyWord<Word extends string> =
  Refusal<`"${Word}" has an empty word after a hyphen: remove the extra hyphen`>;

export type FlagInUse<Name extends string> =
  Clash<`"${Name}" is already used on this command: choose another flag`>;

export type NotAnOption =
  Clash<'This is not an Option: make one with new Option(flags), or pass the flags to option()'>;

export type AfterVariadic<
  Usage extends string,
  Variadic extends string = 'a variadic argument',
> = Clash<`"${Usage}" cannot follow ${Variadic}: only the last argument can be variadic, so declare that one last`>;

export type UnusedDefault<
  Usage extends string,
  Name extends string,
> = Clash<`"${Usage}" is required, so its default is never used: make it optional, as "[${Name}]", or remove the default`>;

export type NoCommandName<Usage extends string> =
  Refusal<`"${Usage}" has no command name: start with one, such as "build"`>;

export type CommandInUse<Name extends string> =
  Refusal<`"${Name}" is already a subcommand of this command: choose another name`>;

export type Misspelt<
  Wrong extends string,
  Right extends string,
> = `"${Wrong}" is never set: Commander stores this option as "${Right}"`;

export type MisspeltNegation<
  Wrong extends string,
  Right extends string,
  Flag extends string,
> = `"${Wrong}" is never set: Commander stores "${Flag}" as "${Right}", which is false when the flag is given`;

export type SharedName<Name extends string> =
  `"${Name}" names both an argument and an option: rename one, or use action()`;

export type NeedsText =
  'This schema refuses text, which is all that a command line has: convert it, as z.coerce.number() does, or use a value type such as int';

export type NotForItems =
  'This schema is for an array, but it is given one word at a time: pass the schema of one item';

export type NotCalled =
  'This function makes a schema, and is not a parser: call it, as in z.string()';

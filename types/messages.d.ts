// Every sentence that the compiler shows for a bad declaration.

/** As the type of a usage string, the sentence lets no real one through. */
export interface Refusal<Sentence extends string> {
  '~usage': Sentence;
}

/** A refusal that falls on a ready-made `Option` too. */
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

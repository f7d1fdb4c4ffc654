// Decides whether Commander would throw on a usage string, given what its command has declared.
// Each check gives `Accepted` or a message.
import type * as Message from '../text/sentences.js';
import type { Accepted } from '../text/sentences.js';
import type { IsVariadic } from './argument-usage.js';
import type { CommandName, CommandWords } from './argument-words.js';

/** The entry in `Declared` of a command whose last argument is variadic. */
export type VariadicMark = 'variadic argument';

/** The entry in `Declared` for an executable subcommand, whose name no other may take. */
export type CommandMark<Usage extends string> = `command ${CommandName<Usage>}`;

/**
 * `Verdict`, but `Accepted` while `Evidence` is generic. Without it,
 * `<F extends string>(flags: F) => cmd.option(flags)` would be refused because `F` might be in
 * use.
 */
export type RefusedUnlessGeneric<Evidence, Verdict> = [Evidence] extends [
  infer Known,
]
  ? unknown extends Known
    ? Accepted
    : Verdict
  : never;

export type FlagsInUse<Names extends string, Declared> = RefusedUnlessGeneric<
  Names | Declared,
  Message.FlagInUse<PreferLong<Extract<Names, Declared>>>
>;

type PreferLong<Names extends string> = [
  Extract<Names, `--${string}`>,
] extends [never]
  ? Names
  : Extract<Names, `--${string}`>;

export type ArgumentVerdict<
  Usage extends string,
  Declared,
> = VariadicMark extends Declared
  ? RefusedUnlessGeneric<Declared, Message.AfterVariadic<UsageInMessage<Usage>>>
  : Accepted;

/**
 * The usage as the message names it. With `string` inside, the message would be a pattern, which
 * some usage strings would match.
 */
type UsageInMessage<Usage extends string> = {} extends { [_ in Usage]: 0 }
  ? 'this argument'
  : Usage;

export type ArgumentsVerdict<Words, Declared> = Words extends [
  infer First extends string,
  ...string[],
]
  ? Accepted extends OrderVerdict<Words>
    ? ArgumentVerdict<First, Declared>
    : OrderVerdict<Words>
  : Accepted;

type OrderVerdict<Words> = Words extends [
  infer First extends string,
  infer Second extends string,
  ...infer Rest,
]
  ? IsVariadic<First> extends true
    ? Message.AfterVariadic<Second, `"${First}"`>
    : OrderVerdict<[Second, ...Rest]>
  : Accepted;

export type CommandVerdict<
  Usage extends string,
  Declared,
> = Usage extends Padded
  ? PaddedVerdict<Usage, Declared>
  : Usage extends `${infer Name} ${string}`
    ? NameAndWordsVerdict<Name, CommandWords<Usage>, Declared>
    : string extends Usage
      ? Accepted
      : NameVerdict<Usage, Declared>;

type Padded = '' | ` ${string}`;

type PaddedVerdict<Usage extends string, Declared> = [
  CommandName<Usage>,
] extends [never]
  ? Accepted
  : CommandName<Usage> extends ''
    ? Message.NoCommandName<Usage>
    : NameAndWordsVerdict<CommandName<Usage>, CommandWords<Usage>, Declared>;

type NameAndWordsVerdict<Name extends string, Words, Declared> =
  Accepted extends OrderVerdict<Words>
    ? NameVerdict<Name, Declared>
    : OrderVerdict<Words>;

type NameVerdict<
  Name extends string,
  Declared,
> = `command ${Name}` extends Declared
  ? RefusedUnlessGeneric<Declared | Name, Message.CommandInUse<Name>>
  : Accepted;

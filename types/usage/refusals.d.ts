// Decides whether Commander would throw on a usage string, given the flags and
// marks that its command has declared. Each verdict is `Accepted` or a sentence.
import type * as Message from '../text/sentences.js';
import type { Accepted } from '../text/sentences.js';
import type { IsVariadic } from './argument-usage.js';
import type {
  CommandName,
  CommandWords,
  NotJustAName,
} from './argument-words.js';

/** Marks a command whose last argument is variadic. */
export type VariadicMark = 'variadic argument';

/** Marks an executable subcommand, whose name no other may take. */
export type CommandMark<Usage extends string> = `command ${CommandName<Usage>}`;

/** Holds a refusal back while `Evidence` is generic. */
export type OnceKnown<Evidence, Verdict> = [Evidence] extends [infer Known]
  ? unknown extends Known
    ? Accepted
    : Verdict
  : never;

export type FlagsInUse<Names extends string, Declared> = OnceKnown<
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
  ? OnceKnown<Declared, Message.AfterVariadic<Quotable<Usage>>>
  : Accepted;

/** A pattern in the message would let some strings match it. */
type Quotable<Usage extends string> = {} extends { [_ in Usage]: 0 }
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
> = Usage extends NotJustAName
  ? NameAndArgumentsVerdict<Usage, Declared>
  : string extends Usage
    ? Accepted
    : NameVerdict<Usage, Declared>;

type NameAndArgumentsVerdict<Usage extends string, Declared> = [
  CommandName<Usage>,
] extends [never]
  ? Accepted
  : CommandName<Usage> extends ''
    ? Message.NoCommandName<Usage>
    : Accepted extends OrderVerdict<CommandWords<Usage>>
      ? NameVerdict<CommandName<Usage>, Declared>
      : OrderVerdict<CommandWords<Usage>>;

type NameVerdict<
  Name extends string,
  Declared,
> = `command ${Name}` extends Declared
  ? OnceKnown<Declared | Name, Message.CommandInUse<Name>>
  : Accepted;

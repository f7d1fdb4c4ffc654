// Decides whether Commander would throw on a declaration.
import type { Described } from './added.js';
import type {
  AnyArgumentSettings,
  CommandName,
  CommandWords,
  IsRequired,
  IsVariadic,
  NotJustAName,
  Unbracketed,
} from './argument-list.js';
import type { IsSet } from './defaults.js';
import type {
  ShortFlagIn,
  CommonTail,
  NamesOf,
  ParseFlags,
  UncommonName,
} from './flags.js';
import type * as Message from './messages.js';
import type { CommandState } from './state.js';

/**
 * The type of a usage string. The conditional only infers `Given`. The compiler
 * reads a generic verdict by its constraint, so generic code passes.
 */
export type Checked<Given, Result> =
  ('\0' extends Given ? Given : never) | RefusalIn<Result>['~usage'];

/** As `Checked`, for a value. This form infers a union of objects whole. */
export type CheckedValue<Given, Result, Expected = unknown> = ([Given] extends [
  never,
]
  ? Given
  : unknown) &
  ClashIn<Result, Expected>['~added'];

// `Refused` is `Result` again, which spares the compiler from narrowing it.
type RefusalIn<Result, Refused = Result> =
  Result extends Message.Refusal<string>
    ? Refused & Message.Refusal<string>
    : Message.Refusal<string>;

type ClashIn<Result, Expected, Refused = Result> =
  Result extends Message.Clash<string>
    ? Refused & Message.Clash<string>
    : { '~added': Expected };

export type DeclaredOn<Self> = Self extends {
  '~state'?: CommandState<any, any, any, infer Declared>;
  args: unknown;
}
  ? unknown extends Declared
    ? never
    : Declared
  : never;

export interface Accepted {
  '~accepted'?: true;
}

/** Holds a refusal back while `Evidence` is generic. */
type OnceKnown<Evidence, Verdict> = [Evidence] extends [infer Known]
  ? unknown extends Known
    ? Accepted
    : Verdict
  : never;

export type CheckSpelling<Flags extends string> = Flags extends unknown
  ? string extends Flags
    ? Accepted
    : `${Flags} ` extends `${infer Lead}--${infer Name} ${infer _ extends CommonTail}`
      ? '?' extends ShortFlagIn<Lead>
        ? ParseFlags<Flags>
        : Name extends UncommonName
          ? ParseFlags<Flags>
          : Accepted
      : ParseFlags<Flags>
  : never;

export type CheckFlags<Self, Parsed> = Self extends unknown
  ? Parsed extends Message.Refusal<string>
    ? Parsed
    : [NamesOf<Parsed> & DeclaredOn<Self>] extends [never]
      ? Accepted
      : RefuseUsed<NamesOf<Parsed>, DeclaredOn<Self>>
  : never;

export type RefuseUsed<Names extends string, Declared> = OnceKnown<
  Names | Declared,
  Message.FlagInUse<PreferLong<Extract<Names, Declared>>>
>;

type PreferLong<Names extends string> = [
  Extract<Names, `--${string}`>,
] extends [never]
  ? Names
  : Extract<Names, `--${string}`>;

export type CheckArgument<Self, Usage extends string> = Self extends unknown
  ? 'variadic argument' extends DeclaredOn<Self>
    ? OnceKnown<DeclaredOn<Self>, Message.AfterVariadic<Quotable<Usage>>>
    : Accepted
  : never;

/** A pattern in the message would let some strings match it. */
type Quotable<Usage extends string> = {} extends { [_ in Usage]: 0 }
  ? 'this argument'
  : Usage;

export type CheckDefault<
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
          : OnceKnown<
              Settings[keyof AnyArgumentSettings],
              Message.UnusedDefault<Usage, Unbracketed<Usage>>
            >
  : never;

export type CheckAddedArgument<Self, Description> =
  Description extends Described<
    infer Usage,
    infer Settings extends AnyArgumentSettings
  >
    ? CheckDefault<Usage, Settings> extends Message.Refusal<string>
      ? CheckDefault<Usage, Settings>
      : CheckArgument<Self, Usage>
    : Accepted;

export type CheckArguments<Self, Words> = Words extends [
  infer First extends string,
  ...string[],
]
  ? CheckOrder<Words> extends Message.Refusal<string>
    ? CheckOrder<Words>
    : CheckArgument<Self, First>
  : Accepted;

type CheckOrder<Words> = Words extends [
  infer First extends string,
  infer Second extends string,
  ...infer Rest,
]
  ? IsVariadic<First> extends true
    ? Message.AfterVariadic<Second, `"${First}"`>
    : CheckOrder<[Second, ...Rest]>
  : Accepted;

export type CheckCommand<Self, Usage extends string> = Usage extends unknown
  ? string extends Usage
    ? Accepted
    : Usage extends NotJustAName
      ? CheckCommandWithArguments<Self, Usage>
      : CheckCommandName<Self, Usage>
  : never;

type CheckCommandWithArguments<Self, Usage extends string> = [
  CommandName<Usage>,
] extends [never]
  ? Accepted
  : CommandName<Usage> extends ''
    ? Message.NoCommandName<Usage>
    : CheckOrder<CommandWords<Usage>> extends Message.Refusal<string>
      ? CheckOrder<CommandWords<Usage>>
      : CheckCommandName<Self, CommandName<Usage>>;

type CheckCommandName<Self, Name extends string> = Self extends unknown
  ? `command ${Name}` extends DeclaredOn<Self>
    ? OnceKnown<DeclaredOn<Self> | Name, Message.CommandInUse<Name>>
    : Accepted
  : never;

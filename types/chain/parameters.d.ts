// The types of the parameters that are checked. For a mistake, the parameter's type is our
// message, so the compiler's error shows it. A check that is still generic lets any value pass.
import type { Accepted, Pending } from '../text/sentences.js';
import type { SplitArguments } from '../usage/argument-words.js';
import type { ReadFlags } from '../usage/flags.js';
import type {
  ArgumentsVerdict,
  ArgumentVerdict,
  CommandVerdict,
  FlagsInUse,
} from '../usage/refusals.js';
import type { AnyArgumentSettings } from '../value/argument-value.js';
import type {
  ArgumentThird,
  DefaultVerdict,
  ThirdVerdict,
} from '../value/third-parameter.js';
import type { AnyFlags } from '../usage/parsed-flags.js';
import type { DeclarationOf } from './added-option.js';
import type { Argument } from './argument.js';
import type { Option } from './option.js';
import type { StateOfOne } from './state.js';
import type { DescribeArgument, Described } from './with-argument.js';

// The compiler cannot infer `Flags` from a check such as `FlagsOn<Self, Flags>['~usage']`. The
// next three types name the type parameter again, in a branch that no call takes, so that it can.

/** Lets the compiler infer the usage string. */
type OrUsage<Usage> = undefined extends Usage ? Usage : never;

/** Lets the compiler infer a parser or a validator. */
export type OrInferring<Value> = 0 extends Value & 1 ? Value : never;

/**
 * Lets the compiler infer an `Option` or an `Argument`, and a union of them as a whole. Where
 * the method is only bound or overridden, the parameter is Commander's own type, `Plain`. A verdict
 * that accepts anything gives way to the object's own type, so that a hover shows that.
 */
export type InCall<Call, Added, Verdict, Plain> = Call extends infer Known
  ? unknown extends Known
    ? Plain
    : Known extends true
      ? 0 extends Verdict
        ? Added
        : Verdict
      : Added
  : never;

/** Flags that Commander can read. */
export type WellFormed<Flags extends string> =
  ReadFlags<Flags>['special'] extends never
    ? Flags
    : (undefined extends Flags ? Pending : ReadFlags<Flags>)['~usage'] & string;

/** Flags that Commander can read, and that `Self` does not use yet. */
export type ValidFlags<Flags extends string, Self> =
  OrUsage<Flags> | FlagsOn<Self, ReadFlags<Flags>>['~usage'];

/** An `Option` whose flags `Self` does not use yet. */
export type ValidOption<Added extends {}, Self, Call> = InCall<
  Call,
  Added,
  FlagsOn<Self, DeclarationOf<Added>['parsed']>['~added'],
  Option
>;

/**
 * A default, or a parser that takes text. No call takes the first two branches. They let the
 * compiler infer `Third`, where `4` stays `4`, and `Loose`, where it becomes `number`. As members
 * of a union, they would be given each kind of `string | 3000` on its own, and one would win.
 */
export type ParserOrDefault<Third, Loose> = 0 extends Third & 1
  ? Third
  : 0 extends Loose & 1
    ? Loose
    : ThirdVerdict<Third>['~added'];

/** An argument that may follow those of `Self`. */
export type ValidArgument<Usage extends string, Self> =
  OrUsage<Usage> | ArgumentOn<Self, Usage>['~usage'];

/** As `ParserOrDefault`; a required argument has no use for a default. */
export type ArgumentParserOrDefault<
  Usage extends string,
  Third,
  Loose,
> = 0 extends Third & 1
  ? Third
  : 0 extends Loose & 1
    ? Loose
    : ArgumentThirdVerdict<Usage, Third>['~added'];

export type ArgumentThirdVerdict<Usage extends string, Third> =
  Accepted extends DefaultVerdict<Usage, ArgumentThird<Third>>
    ? ThirdVerdict<Third>
    : DefaultVerdict<Usage, ArgumentThird<Third>>;

/** Arguments that may follow those of `Self`, and each other. */
export type ValidArguments<Usage extends string, Self, Call> = InCall<
  Call,
  Usage,
  OrUsage<Usage> | ArgumentsOn<Self, SplitArguments<Usage>>['~usage'],
  string
>;

/** An `Argument` that may follow those of `Self`. */
export type ValidAddedArgument<Added, Self, Call> = InCall<
  Call,
  Added,
  AddedArgumentOn<Self, DescribeArgument<Added>>['~added'],
  Argument
>;

type AddedArgumentOn<Self, Description> =
  Description extends Described<
    infer Usage,
    infer Settings extends AnyArgumentSettings
  >
    ? Accepted extends DefaultVerdict<Usage, Settings>
      ? ArgumentOn<Self, Usage>
      : DefaultVerdict<Usage, Settings>
    : Accepted;

/** A name that no executable subcommand has, and its arguments. */
export type ValidCommand<Usage extends string, Self> =
  OrUsage<Usage> | CommandOn<Self, Usage>['~usage'];

// `Self extends …` makes the compiler judge a generic command by its constraint, so that
// `this.option('-a').option('-a')` is refused too. Without the `& {}`, it would take both inner
// branches there. Only inference uses the `Pending` branch.

// The compiler also looks into this before `Self` is inferred. `Known` is then `unknown`, and the
// first test saves it from reading the flags for nothing.
export type FlagsOn<Self, Parsed extends AnyFlags> = Self extends infer Known
  ? (unknown extends Known
      ? Accepted
      : Parsed['names'] & DeclaredOn<Known> extends never
        ? Parsed
        : FlagsInUse<Parsed['names'], DeclaredOn<Known>>) & {}
  : Pending;

export type ArgumentOn<Self, Usage extends string> = Self extends infer Known
  ? (unknown extends Known
      ? Accepted
      : ArgumentVerdict<Usage, DeclaredOn<Known>>) & {}
  : Pending;

type ArgumentsOn<Self, Words> = Self extends infer Known
  ? (unknown extends Known
      ? Accepted
      : ArgumentsVerdict<Words, DeclaredOn<Known>>) & {}
  : Pending;

type CommandOn<Self, Usage extends string> = Self extends unknown
  ? CommandVerdict<Usage, DeclaredOn<Self>>
  : Pending;

type DeclaredOn<Self> = StateOfOne<Self & {}>['declared'];

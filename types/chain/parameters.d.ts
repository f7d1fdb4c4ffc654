// The types of the parameters on which a refusal lands. Each is the sentence if there
// is one. A generic verdict is read by its constraint, so generic code passes.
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

// A verdict hides its type parameter from inference. The next three types bring it back,
// in a branch that no call takes.

/** In a union with a verdict on a usage string. */
type OrUsage<Usage> = undefined extends Usage ? Usage : never;

/** In a union with a verdict on a value. It keeps a literal fresh, so that it can be widened. */
export type OrInferring<Value> = 0 extends Value & 1 ? Value : never;

/**
 * The verdict on an `Option` or an `Argument`, of which it infers a union whole. Where the
 * method is not called but bound or overridden, it is Commander's own parameter, `Plain`.
 */
type InCall<Call, Added, Verdict, Plain> = Call extends infer Known
  ? unknown extends Known
    ? Plain
    : Known extends true
      ? Verdict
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

/** A default, or a parser that takes text. `Loose` infers it with literals widened. */
export type ParserOrDefault<Third, Loose> =
  OrInferring<Third> | OrInferring<Loose> | ThirdVerdict<Third>['~added'];

/** An argument that may follow those of `Self`. */
export type ValidArgument<Usage extends string, Self> =
  OrUsage<Usage> | ArgumentOn<Self, Usage>['~usage'];

/** As `ParserOrDefault`; a required argument has no use for a default. */
export type ArgumentParserOrDefault<Usage extends string, Third, Loose> =
  | OrInferring<Third>
  | OrInferring<Loose>
  | ArgumentThirdVerdict<Usage, Third>['~added'];

export type ArgumentThirdVerdict<Usage extends string, Third> =
  Accepted extends DefaultVerdict<Usage, ArgumentThird<Third>>
    ? ThirdVerdict<Third>
    : DefaultVerdict<Usage, ArgumentThird<Third>>;

/** Arguments that may follow those of `Self`, and each other. */
export type ValidArguments<Usage extends string, Self> =
  OrUsage<Usage> | ArgumentsOn<Self, SplitArguments<Usage>>['~usage'];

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

// Distributing over `Self` makes the compiler judge a generic one by its constraint, so that
// `this.option('-a').option('-a')` is refused too. Without the `& {}`, it would take both of
// the inner branches there. No call takes the `Pending` branch: see that type.

// The compiler also looks into this before `Self` is known. `Known` is then `unknown`, which
// spares it from reading the flags for nothing.
export type FlagsOn<Self, Parsed extends AnyFlags> = Self extends infer Known
  ? (unknown extends Known
      ? Accepted
      : Parsed['names'] & DeclaredOn<Known> extends never
        ? Parsed
        : FlagsInUse<Parsed['names'], DeclaredOn<Known>>) & {}
  : Pending;

export type ArgumentOn<Self, Usage extends string> = Self extends unknown
  ? ArgumentVerdict<Usage, DeclaredOn<Self>>
  : Pending;

type ArgumentsOn<Self, Words> = Self extends unknown
  ? ArgumentsVerdict<Words, DeclaredOn<Self>>
  : Pending;

type CommandOn<Self, Usage extends string> = Self extends unknown
  ? CommandVerdict<Usage, DeclaredOn<Self>>
  : Pending;

type DeclaredOn<Self> = StateOfOne<Self & {}>['declared'];

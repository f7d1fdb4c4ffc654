// The types of the parameters on which a refusal lands. Each is the sentence if there
// is one. A generic verdict is read by its constraint, so generic code passes.
import type { Accepted } from '../text/sentences.js';
import type { NoLiteral } from '../text/strings.js';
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
import type { Indexable, StateOf } from './state.js';
import type { DeclarationOf } from './added-option.js';
import type { Argument } from './argument.js';
import type { AsPlain } from './assignability.js';
import type { Option } from './option.js';
import type { DescribeArgument, Described } from './with-argument.js';

// `Text & NoLiteral` and the next two types are only there to be inferred from.

/** In an intersection. This form infers a union of objects whole. */
type Inferring<Value> = [Value] extends [never] ? Value : unknown;

/** In a union. This form keeps a literal fresh, so that it can be widened. */
export type OrInferring<Value> = 0 extends Value & 1 ? Value : never;

/** Flags that Commander can read. */
export type WellFormed<Flags extends string> =
  (Flags & NoLiteral) | ReadFlags<Flags>['~usage'];

/** Flags that Commander can read, and that `Self` does not use yet. */
export type ValidFlags<Flags extends string, Self> =
  (Flags & NoLiteral) | FlagsOn<Self, ReadFlags<Flags>>['~usage'];

/** An `Option` whose flags `Self` does not use yet. */
export type ValidOption<Added extends {}, Self, Call> = AsPlain<Call, Option> &
  Inferring<Added> &
  FlagsOn<Self, DeclarationOf<Added>['parsed']>['~added'];

/** A default, or a parser that takes text. `Loose` infers it with literals widened. */
export type ParserOrDefault<Third, Loose> =
  OrInferring<Third> | OrInferring<Loose> | ThirdVerdict<Third>['~added'];

/** An argument that may follow those of `Self`. */
export type ValidArgument<Usage extends string, Self> =
  (Usage & NoLiteral) | ArgumentOn<Self, Usage>['~usage'];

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
  (Usage & NoLiteral) | ArgumentsOn<Self, SplitArguments<Usage>>['~usage'];

/** An `Argument` that may follow those of `Self`. */
export type ValidAddedArgument<Added, Self, Call> = AsPlain<Call, Argument> &
  Inferring<Added> &
  AddedArgumentOn<Self, DescribeArgument<Added>>['~added'];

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
  (Usage & NoLiteral) | CommandOn<Self, Usage>['~usage'];

// Distributing over `Self` lets the compiler judge a generic one by its constraint.
// Without the `& {}`, it would take both branches there.

export type FlagsOn<
  Self,
  Parsed extends AnyFlags,
> = Parsed['names'] extends never
  ? Parsed
  : Self extends unknown
    ? (Parsed['names'] & StateOf<Self>['declared'] extends never
        ? Parsed
        : FlagsInUse<Parsed['names'], StateOf<Self>['declared']>) & {}
    : never;

export type ArgumentOn<Self, Usage extends string> = Self extends Indexable
  ? ArgumentVerdict<Usage, StateOf<Self>['declared']>
  : Accepted;

type ArgumentsOn<Self, Words> = Self extends Indexable
  ? ArgumentsVerdict<Words, StateOf<Self>['declared']>
  : ArgumentsVerdict<Words, never>;

type CommandOn<Self, Usage extends string> = Self extends Indexable
  ? CommandVerdict<Usage, StateOf<Self>['declared']>
  : CommandVerdict<Usage, never>;

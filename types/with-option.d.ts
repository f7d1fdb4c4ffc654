// The result of `.option()`. It runs once for every option in a program, so the
// usual case is kept to few steps: each alias and each `infer` has a price.
import type { OptionValues } from '#commander';
import type { Advance, Declare } from './chain.js';
import type { Command } from './command.js';
import type { AddNegation, AddOption } from './options-object.js';
import type { PossibleValue, ValuesFrom } from './possible-options.js';
import type { RefuseUsed } from './diagnostics.js';
import type {
  AliasedFlag,
  Flag,
  CommonTail,
  NegatedOrUncommonName,
  OptionKind,
  UncommonName,
  KindOf,
  ParseFlags,
  ShortFlagIn,
} from './flags.js';
import type { Refusal } from './messages.js';
import type { AnyOptionSettings, AnySlot, SlotOf } from './option-value.js';
import type { CommandState } from './state.js';
import type { CamelCase, NoLiteral } from './text.js';

/** `Self` with an option declared, and with a `Refusal` if Commander would throw. */
export type WithOption<
  Self,
  Flags extends string,
  Settings extends AnyOptionSettings,
  AllFlags extends string = Flags,
> = Flags extends unknown
  ? Flags & NoLiteral extends never
    ? `${AllFlags}` extends Flags
      ? `${Flags} ` extends `${infer Lead}--${infer Name} ${infer Tail extends CommonTail}`
        ? '?' extends ShortFlagIn<Lead>
          ? WithAnySpelling<Self, Flags, Settings>
          : Name extends NegatedOrUncommonName
            ? Name extends `no-${infer Rest}`
              ? Rest extends UncommonName
                ? WithAnySpelling<Self, Flags, Settings>
                : WithSlot<
                    Self,
                    ShortFlagIn<Lead> | `--no-${Rest}`,
                    CamelCase<Rest>,
                    SlotAfter<Tail, Settings, 'negated'>,
                    `--${Rest}`
                  >
              : WithAnySpelling<Self, Flags, Settings>
            : WithSlot<
                Self,
                ShortFlagIn<Lead> | `--${Name}`,
                CamelCase<Name>,
                SlotAfter<Tail, Settings>
              >
        : WithAnySpelling<Self, Flags, Settings>
      : Declare<Self, 'values', ValuesFrom<PossibleValue<AllFlags, Settings>>>
    : Declare<Self, 'values', Record<string, unknown>>
  : never;

/** Free of the option's name, so that the compiler works out each shape once. */
type SlotAfter<
  Tail extends string,
  Settings extends AnyOptionSettings,
  Negated extends OptionKind = never,
> = Tail extends `${infer Placeholder} `
  ? SlotOf<KindOf<Placeholder> | Negated, Settings>
  : SlotOf<'switch' | Negated, Settings>;

type WithAnySpelling<
  Self,
  Flags extends string,
  Settings extends AnyOptionSettings,
> = WithParsedOption<Self, ParseFlags<Flags>, Settings>;

type WithParsedOption<Self, Parsed, Settings extends AnyOptionSettings> =
  Parsed extends Flag<infer Names, infer Key, infer Kind, infer Positive>
    ? WithSlot<Self, Names, Key, SlotOf<Kind, Settings>, Positive>
    : Parsed extends AliasedFlag<infer Inner, infer Alias>
      ? WithParsedOption<Declare<Self, 'alias', Alias>, Inner, Settings>
      : // A refused option opens the object, so that it is the only error.
        Declare<Self, 'values', Record<string, unknown>> &
          (Parsed extends Refusal<string> ? Parsed : unknown);

/**
 * As `Declare`, for an option whose flags are read. Through `eager`, the compiler
 * makes the new command type at once, instead of resolving its members twice.
 */
export type WithSlot<
  Self,
  Names extends string,
  Key extends string,
  Added extends AnySlot,
  Positive extends string = '',
> = Self extends {
  '~state'?: CommandState<
    infer Args extends any[],
    infer Opts extends {},
    infer Globals extends OptionValues,
    infer Declared
  >;
  args: unknown;
}
  ? (unknown extends Declared
      ? any
      : Command<Args, Opts, Globals, Declared> extends Self
        ? Names & Declared extends never
          ? Positive extends ''
            ? {
                eager: Command<
                  Args,
                  AddOption<Opts, Key, Added, Names>,
                  Globals,
                  Declared | Names
                >;
              }['eager']
            : {
                eager: Command<
                  Args,
                  AddNegation<Opts, Key, Added, Positive, Declared | Names>,
                  Globals,
                  Declared | Names
                >;
              }['eager']
          : Command<
              Args,
              AddOption<Opts, Key, Added, Names>,
              Globals,
              Declared | Names
            > &
              RefuseUsed<Names, Declared>
        : Advance<
            Self,
            Command<Args, Opts, Globals, Declared>,
            WithSlot<
              Command<Args, Opts, Globals, Declared>,
              Names,
              Key,
              Added,
              Positive
            >
          >) & {}
  : Self;

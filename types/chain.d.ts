// The type that each declaring method returns.
import type { OptionValues } from '#commander';
import type {
  AnyArgumentSettings,
  CommandName,
  CommandWords,
} from './argument-list.js';
import type { Command } from './command.js';
import type {
  AnyArgumentList,
  ArgumentList,
  DeclareArgument,
  DeclareArguments,
} from './declare-argument.js';
import type { NamesOf } from './flags.js';
import type { Clash, Refusal } from './messages.js';
import type { AddAlias } from './shared-key.js';
import type { AddValues } from './implied-values.js';
import type { WithGlobals } from './globals.js';
import type { CommandState, Extras, KeepSubclass } from './state.js';

/**
 * A subclass with the type parameters of `Command` may hold, as `~rebuild`, an interface
 * whose `command()` is that subclass, with `this['state']` as its type arguments.
 * The chain then returns the subclass itself, and records the names of arguments.
 */
type Rebuild<Self, Plain> = Plain extends {
  '~state'?: CommandState<
    infer Args extends any[],
    infer Opts extends {},
    infer Globals extends {},
    infer Declared
  >;
  args: unknown;
}
  ? NonNullable<Self['~rebuild' & keyof Self]> & {
      state: [Args, Opts, Globals, Declared];
    } extends { command(): infer Rebuilt }
    ? Rebuilt & Extras<Plain, Command<Args, Opts, Globals, Declared>>
    : never
  : never;

type IsRebuildable<Self> = '~rebuild' extends keyof Self ? true : false;

/** `Self`, with the state of `After` in place of that of `Before`. */
export type Advance<Self, Before, After> = Self extends {
  '~usage': infer Sentence extends string;
}
  ? Advance<
      Extras<Extras<Self, Refusal<Sentence>>, Clash<Sentence>>,
      Before,
      After
    >
  : IsRebuildable<Self> extends true
    ? KeepSubclass<Self, Rebuild<Self, Before>, Rebuild<Self, After>>
    : unknown extends Extras<Self, Before>
      ? After
      : KeepSubclass<Self, Before, After>;

/**
 * `Self` after one declaration. It waits while `Self` is generic, so a helper's
 * result is worked out for each caller's command. Meanwhile `Declared` is not
 * inferred, the compiler leaves the `any` branch out of the constraint, and the
 * result passes for `Self`.
 */
export type Declare<Self, What, Usage, Settings = never> = Self extends {
  '~state'?: CommandState<
    infer Args extends any[],
    infer Opts extends OptionValues,
    infer Globals extends OptionValues,
    infer Declared
  >;
  args: unknown;
}
  ? (unknown extends Declared
      ? any
      : Advance<
          Self,
          Command<Args, Opts, Globals, Declared>,
          What extends 'alias'
            ? Command<Args, AddAlias<Opts, Usage & string>, Globals, Declared>
            : What extends 'values'
              ? Command<Args, AddValues<Opts, Usage>, Globals, Declared>
              : What extends 'names'
                ? Command<Args, Opts, Globals, Declared | Usage>
                : WithArgumentList<
                    What extends 'argument'
                      ? DeclareArgument<
                          ArgumentList<Args, Declared>,
                          Usage & string,
                          Settings & AnyArgumentSettings,
                          IsRebuildable<Self>
                        >
                      : DeclareArguments<
                          ArgumentList<Args, Declared>,
                          Usage,
                          IsRebuildable<Self>
                        >,
                    Opts,
                    What extends 'subcommand' ? Settings & {} : Globals
                  >
        >) & {}
  : Self;

type WithArgumentList<
  List extends AnyArgumentList,
  Opts extends OptionValues,
  Globals extends OptionValues,
> = List extends unknown
  ? Command<List['args'], Opts, Globals, List['marks']>
  : never;

/** As `Declare`, and waits while the usage string is generic too. */
export type With<Self, What, Usage, Settings = never> = Usage extends unknown
  ? Declare<Self, What, Usage, Settings>
  : never;

/** `Self` after `.version()`, whose flags no option may take. */
export type WithVersion<Self, Parsed> = Parsed extends unknown
  ? Declare<Self, 'names', NamesOf<Parsed>>
  : never;

/** Recorded for an executable subcommand, whose name no other may take. */
export type CommandMark<Usage extends string> = `command ${CommandName<Usage>}`;

/** What `.command()` returns: the parent if given a description, else the child. */
export type AfterCommand<
  Self,
  Usage extends string,
  Description,
> = Description extends ''
  ? Subcommand<Self, Usage>
  : Description extends string
    ? [CommandMark<Usage>] extends [never]
      ? Self
      : With<Self, 'names', CommandMark<Usage>>
    : Subcommand<Self, Usage>;

export type Subcommand<Self, Usage extends string> = Self extends {
  '~state'?: CommandState<
    infer Args extends any[],
    infer Opts extends OptionValues,
    infer Globals extends OptionValues,
    infer Declared
  >;
  args: unknown;
}
  ? (unknown extends Extras<Self, Command<Args, Opts, Globals, Declared>>
      ? PlainChild<CommandWords<Usage>, WithGlobals<Opts, Globals>>
      : Child<
          Created<Extras<Self, Command<Args, Opts, Globals, Declared>>>,
          CommandWords<Usage>,
          WithGlobals<Opts, Globals>
        >) & {}
  : never;

type Child<Made, Words, Globals extends OptionValues> = Declare<
  Made,
  'subcommand',
  Words,
  Globals
>;

type PlainChild<Words, Globals extends OptionValues> = Words extends []
  ? Command<[], {}, Globals>
  : Child<Command, Words, Globals>;

type Created<Subclass> = Subclass extends {
  createCommand(...args: never): infer Made;
}
  ? '~state' extends keyof Made
    ? Made
    : Made & Command
  : Command;

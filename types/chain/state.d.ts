// What is known of a command, and how to read it off the command's type.
import type { Command as PlainCommand, OptionValues } from '#commander';
import type { OpenIfDefault } from './assignability.js';
import type { Command } from './command.js';
import type { HeldBy, Holding, Indexable } from './holding.js';

/**
 * A command's type arguments, to be read by name, as in `State['opts']`. Its members are
 * those of `State` in `shape/state.d.ts`, and one for each kind of command.
 */
export interface CommandState<
  in out Args extends any[],
  in out Opts extends OptionValues,
  in out GlobalOpts extends OptionValues,
  in out Declared,
  in out Size = number,
  in out Notes = never,
  in out Kind = 'root',
> {
  args: Args;
  opts: Opts;
  globals: GlobalOpts;
  declared: Declared;
  size: Size;
  notes: Notes;
  /**
   * Which of the members below is the command with this state. The extended entry adds
   * `'extended'`.
   */
  kind: Kind;
  root: Command<Args, Opts, GlobalOpts, Declared, Size, Notes>;
  plain: PlainCommand;
  subclass: Declarations<Args, Opts, GlobalOpts, Declared, Size, Notes>;
}

/**
 * What a chain has declared on a subclass of `Command`, as in `App & Declarations<…>`.
 * Its type parameters are those of `Command`.
 */
// Not an interface, whose members the compiler would copy for each intersection.
export type Declarations<
  Args extends any[] = [],
  Opts extends OptionValues = {},
  GlobalOpts extends OptionValues = {},
  Declared = never,
  Size = number,
  Notes = never,
> = {
  /** Types only: never set. */
  readonly '~state'?: Holding<
    CommandState<Args, Opts, GlobalOpts, Declared, Size, Notes, 'subclass'>
  >;
  /** Types only: never set. */
  readonly '~opts'?: Opts;
  /** The arguments after parsing, with parsers and defaults applied. */
  processedArgs: OpenIfDefault<Args, [], unknown[]>;
};

/**
 * The state of one command. Commander's own type has none, and counts as one that may have
 * anything declared. It stays Commander's own type whatever is declared, which keeps the comparison of
 * the two classes short.
 */
export type StateOfOne<Cmd extends Indexable> = HeldBy<
  Cmd,
  CommandState<
    unknown[],
    OptionValues,
    OptionValues,
    never,
    number,
    never,
    'plain'
  >
>;

/** The state of any type: of each member of a union, and of a type parameter's constraint. */
export type StateOf<Cmd> = StateOfEach<Cmd & {}>;

type StateOfEach<Cmd extends Indexable> = Cmd extends unknown
  ? StateOfOne<Cmd> & {}
  : never;

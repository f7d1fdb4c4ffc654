// The types that `validate`, `use` and `actionMerged` work with.
import type {
  Advance,
  CamelCase,
  Command as RootCommand,
  CommandState,
  Flatten,
  NamedArgument,
  OptionsWithGlobalsOf,
  OptionValues,
} from 'commander-exact';

interface State {
  args: unknown[];
  opts: OptionValues;
  globals: OptionValues;
  declared: unknown;
}

type StateOf<Cmd> = Cmd extends {
  '~state'?: CommandState<
    infer Args extends unknown[],
    infer Opts extends {},
    infer Globals extends {},
    infer Declared
  >;
  args: unknown;
}
  ? { args: Args; opts: Opts; globals: Globals; declared: Declared }
  : never;

type Plain<Of extends State> = RootCommand<
  Of['args'],
  Of['opts'],
  Of['globals'],
  Of['declared']
>;

/** `Self` with `Output` as its options. */
export type Validated<Self, Output> = Self extends unknown
  ? Advance<
      Self,
      Plain<StateOf<Self>>,
      RootCommand<
        StateOf<Self>['args'],
        Output & {},
        StateOf<Self>['globals'],
        StateOf<Self>['declared']
      >
    >
  : never;

/** A helper that takes a bare `Command` returns only what it added. */
type Combine<Before extends State, After extends State> = RootCommand<
  After['args'] extends [...Before['args'], ...unknown[]]
    ? After['args']
    : [...Before['args'], ...After['args']],
  keyof Before['opts'] extends keyof After['opts']
    ? After['opts']
    : Before['opts'] & After['opts'],
  Before['globals'],
  Before['declared'] | After['declared']
>;

/** `Self` after a helper that returned `Result`. */
export type Used<Self, Result> = Result extends unknown
  ? '~state' extends keyof Result
    ? Advance<
        Self,
        Plain<StateOf<Self>>,
        Combine<StateOf<Self>, StateOf<Result>>
      >
    : Self
  : never;

type KeyOf<Named> =
  Named extends NamedArgument<infer Name, unknown> ? CamelCase<Name> : never;

type ArgumentsByName<Declared> = {
  [
    Named in Extract<Declared, NamedArgument<string, unknown>> as KeyOf<Named>
  ]: Named['value'];
};

/**
 * The object that a command's `actionMerged()` receives.
 *
 * @example
 * import { Command, type ParamsOf } from 'commander-exact/extended';
 *
 * const greet = new Command().argument('<first-name>').option('--loud');
 * const params: ParamsOf<typeof greet> = { firstName: 'World', loud: true };
 */
export type ParamsOf<Cmd> = Flatten<
  ArgumentsByName<StateOf<Cmd>['declared']> & OptionsWithGlobalsOf<Cmd>
>;

type LiteralKeys<Values> = keyof {
  [Key in keyof Values as string extends Key ? never : Key]: 0;
};

type SharedName<Cmd> = LiteralKeys<ArgumentsByName<StateOf<Cmd>['declared']>> &
  LiteralKeys<OptionsWithGlobalsOf<Cmd>> &
  string;

/** The handler, which a name that two values share turns into an error. */
export type MergedAction<Cmd> = ((
  this: Cmd,
  params: ParamsOf<Cmd>,
  command: Cmd,
) => unknown) &
  Clashing<Cmd>['verdict'];

// Wrapped, so that the compiler reads it by its constraint while `Cmd` is generic.
type Clashing<Cmd> = [SharedName<Cmd>] extends [never]
  ? { verdict: {} }
  : {
      verdict: `"${SharedName<Cmd>}" names both an argument and an option: rename one, or use action()`;
    };

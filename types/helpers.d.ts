import type { OptionValues } from '#commander';
import type { Flatten } from './options-object.js';
import type { WithGlobals } from './globals.js';
import type { CommandState, Unreachable } from './state.js';

/**
 * What a command's `opts()` returns.
 *
 * @example
 * import { Command, type OptionsOf } from 'commander-exact';
 *
 * const build = new Command('build').option('--out <dir>');
 * const options: OptionsOf<typeof build> = { out: 'dist' };
 */
export type OptionsOf<Cmd> = Cmd extends {
  '~state'?: CommandState<any, infer Opts extends OptionValues, any, any>;
  args: unknown;
}
  ? Flatten<Opts>
  : never;

/**
 * What a command's `optsWithGlobals()` returns. It is also the third type
 * argument for a subcommand that is built apart from that command.
 *
 * @example
 * import { Command, type OptionsWithGlobalsOf } from 'commander-exact';
 *
 * const root = new Command().option('--verbose');
 * const build = new Command<[], {}, OptionsWithGlobalsOf<typeof root>>('build');
 * const verbose: true | undefined = build.optsWithGlobals().verbose;
 */
export type OptionsWithGlobalsOf<Cmd> = Cmd extends {
  '~state'?: CommandState<
    any,
    infer Opts extends OptionValues,
    infer Globals extends OptionValues,
    any
  >;
  args: unknown;
}
  ? WithGlobals<Opts, Globals>
  : never;

/**
 * A command's arguments, as a tuple.
 *
 * @example
 * import { Command, type ArgumentsOf } from 'commander-exact';
 *
 * const copy = new Command('copy').arguments('<from> [to]');
 * const paths: ArgumentsOf<typeof copy> = ['a.txt', undefined];
 */
export type ArgumentsOf<Cmd> = Cmd extends {
  '~state'?: CommandState<infer Args extends unknown[], any, any, any>;
  args: unknown;
}
  ? Args
  : never;

/**
 * The function that a command's `action()` takes.
 *
 * @example
 * import { Command, type ActionOf } from 'commander-exact';
 *
 * const greet = new Command('greet').argument('<name>').option('--loud');
 * const run: ActionOf<typeof greet> = (name, { loud }) => {
 *   console.log(loud ? name.toUpperCase() : name);
 * };
 * greet.action(run);
 */
export type ActionOf<Cmd> = Action<Cmd>['handler'];

// The compiler reads a generic object by its constraint, so wrapping the handler
// lets one be passed while `Cmd` or `Args` is generic.
export type Action<Cmd> = Cmd extends {
  '~state'?: CommandState<
    infer Args extends unknown[],
    infer Opts extends OptionValues,
    any,
    any
  >;
  args: unknown;
}
  ? Handler<Cmd, Args, Flatten<Opts>>
  : never;

type Handler<Cmd, Args extends unknown[], Opts> = Args extends unknown
  ? (number extends Args['length']
      ? // A method's parameters are bivariant, so unknown ones may be annotated.
        { handler(this: Cmd, ...args: Args): unknown }
      : {
          handler: (
            this: Cmd,
            ...args: [...args: Args, options: Opts, command: Cmd]
          ) => unknown;
        }) & {}
  : never;

/** A bare `Command` may be any command, or one built in separate statements. */
export type TrustedAction<Cmd> = Cmd extends {
  '~state'?: CommandState<
    infer Args extends unknown[],
    infer Opts extends {},
    infer Globals extends {},
    any
  >;
  args: unknown;
}
  ? ([Args[number] | keyof Opts | keyof Globals] extends [never]
      ? { parameters: [handler: (this: never, ...args: never) => unknown] }
      : { parameters: Unreachable }) & {}
  : never;

/** Suggests a command's keys, and allows any other, as Commander does. */
export type KeyOf<Values> = (keyof Values & string) | (string & {});

export type ValueOf<Values, Key> = Values extends unknown
  ? Key extends keyof Values
    ? Values[Key]
    : unknown
  : never;

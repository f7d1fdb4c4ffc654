// What the compiler emitted for a library that was built with the first release.
import { Argument, Command, Option, type OptionValues } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
export declare const overCommand: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').Declare<
  import('commander-exact').WithSlot<
    import('commander-exact').WithSlot<
      Cmd,
      '--no-banner',
      'banner',
      import('commander-exact').Slot<false, undefined, false, never>,
      '--banner'
    >,
    '--jobs',
    'jobs',
    import('commander-exact').Slot<number, never, false, never>,
    ''
  >,
  'argument',
  '[file]',
  import('commander-exact').ArgumentSettings<
    undefined,
    undefined,
    undefined,
    undefined
  >
>;
export declare const overParameters: <
  Args extends unknown[],
  Opts extends OptionValues,
  Globals extends OptionValues,
>(
  command: Command<Args, Opts, Globals>,
) => Command<
  Args,
  import('commander-exact').AddOption<
    import('commander-exact').AddValues<
      import('commander-exact').AddOption<
        import('commander-exact').AddAlias<Opts, '--a'>,
        'all',
        import('commander-exact').Slot<true, undefined, false, never>,
        '--a' | '--all'
      >,
      {
        quiet: true;
      }
    >,
    'mode',
    import('commander-exact').Slot<'x' | 'y', undefined, false, never>,
    '--mode'
  >,
  Globals,
  '--a' | '--all' | '--mode'
>;
export declare const overExtended: <Cmd extends Extended>(
  command: Cmd,
) => import('commander-exact').WithSlot<
  Cmd,
  '-p',
  'p',
  import('commander-exact').Slot<number, never, false, never>,
  ''
>;
export declare const format: Option<
  '--format <f>',
  undefined,
  'text',
  undefined,
  false,
  'json' | 'text',
  {}
>;
export declare const count: Argument<
  '[count]',
  1,
  number,
  undefined,
  undefined
>;
export declare const build: Command<
  [string],
  {
    cache: boolean;
  } & import('commander-exact').TrueUnless<'cache', '--cache'> & {
      out: string;
    },
  {},
  '--no-cache' | '--out' | '-V' | '--version'
>;
export declare const copy: Extended<
  [string[], string],
  {
    f?: true | undefined;
  },
  {},
  | 'variadic argument'
  | import('commander-exact').NamedArgument<'from', string[]>
  | import('commander-exact').NamedArgument<'to', string>
  | '-f'
>;
export declare class App extends Command {
  shared(): import('commander-exact').Declare<
    import('commander-exact').WithSlot<
      this,
      '-a',
      'a',
      import('commander-exact').Slot<true, undefined, false, never>,
      ''
    >,
    'argument',
    '[b]',
    import('commander-exact').ArgumentSettings<
      undefined,
      undefined,
      undefined,
      undefined
    >
  >;
}
export declare const app: App &
  Command<
    [],
    {
      x: boolean;
    } & import('commander-exact').TrueUnless<'x', '--x'>,
    {},
    '--no-x'
  >;

// What the compiler emitted for a library that was built with this release.
import { Command, Option, type OptionValues } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
export declare const empty: Command<[], {}, {}, never, 0, never, 'short'>;
export declare const emptyOptions: {};
export declare const build: Command<
  [string | undefined],
  {
    cache: boolean;
    tags?: string[] | undefined;
    jobs: string | number;
  },
  {},
  '--no-cache' | '--tags' | '--jobs' | '-V' | '--version',
  3,
  | {
      index: 0;
      given: string;
    }
  | {
      key: 'jobs';
      value: string;
      default: number;
    },
  'short'
>;
export declare const child: Command<
  [string],
  {
    q?: true | undefined;
  },
  {
    cache: boolean;
    tags?: string[] | undefined;
    jobs: string | number;
  },
  '-q',
  1,
  never,
  'short'
>;
export declare const register: (parent: Command) => Command<
  [string],
  {
    json?: true | undefined;
  },
  OptionValues,
  '--json',
  1,
  never,
  'short'
>;
export declare const overCommand: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').Declaring<
  import('commander-exact').Declaring<
    import('commander-exact').Declaring<
      import('commander-exact').WithArgument<
        Cmd,
        '[file]',
        import('commander-exact').ArgumentSettings<
          undefined,
          undefined,
          undefined,
          undefined,
          never
        >
      >,
      import('commander-exact').Flag<
        '--no-banner',
        'banner',
        'switch' | 'negated',
        '--banner'
      >,
      import('commander-exact').OptionSettings<
        undefined,
        undefined,
        false,
        undefined,
        undefined,
        never
      >
    >,
    import('commander-exact').Flag<
      '--tags',
      'tags',
      'required' | 'variadic',
      ''
    >,
    import('commander-exact').OptionSettings<
      undefined,
      undefined,
      false,
      undefined,
      undefined,
      never
    >
  >,
  import('commander-exact').SpecialFlags<
    import('commander-exact').Implying<
      {
        quiet: true;
      },
      import('commander-exact').Flag<'--mode', 'mode', 'required', ''>
    >,
    '--mode'
  >,
  import('commander-exact').OptionSettings<
    undefined,
    undefined,
    false,
    undefined,
    'x' | 'y',
    never
  >
>;
export declare const overSubcommand: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').WithArgument<
  import('commander-exact').WithArguments<
    import('commander-exact').Subcommand<Cmd, 'copy <from>'>,
    ['[to]']
  >,
  '[n]',
  import('commander-exact').ArgumentSettings<
    1,
    undefined,
    undefined,
    undefined,
    never
  >
>;
export declare const overParameters: <
  Args extends unknown[],
  Opts extends OptionValues,
  Globals extends OptionValues,
>(
  command: Command<Args, Opts, Globals>,
) => Command<
  [...Args, string],
  import('commander-exact').WithEntries<
    Opts,
    [
      [
        '--all',
        'all',
        import('commander-exact').Slot<true, undefined, false, never>,
        '',
      ],
    ]
  >,
  Globals,
  '--all',
  number,
  never,
  'short'
>;
export declare const overFlags: <Flags extends string>(
  flags: Flags,
) => import('commander-exact').OnceParsed<
  Command<[], {}, {}, never, 0, never, 'short'>,
  import('commander-exact').ReadFlags<Flags, Flags>,
  import('commander-exact').OptionSettings<
    undefined,
    undefined,
    false,
    undefined,
    undefined,
    never
  >
>;
export declare const overOption: <Added extends Option>(
  added: Added,
) => import('commander-exact').WithSetting<
  import('commander-exact').WithSetting<Added, 'option default', 0, never>,
  'option mandatory',
  true,
  never
>;
export declare const overAdded: <Added extends Option>(
  added: Added,
) => import('commander-exact').OnceParsed<
  Command<[], {}, {}, never, 0, never, 'short'>,
  import('commander-exact').DeclarationOf<Added, Added>['parsed'],
  import('commander-exact').DeclarationOf<Added, Added>['settings']
>;
export declare const read: <Cmd extends Command>(
  command: Cmd,
) => {
  own: import('commander-exact').OptionsOf<Cmd> &
    import('commander-exact').IfOpen<Cmd, OptionValues, unknown>;
  all: import('commander-exact').OptionsWithGlobalsOf<Cmd> &
    import('commander-exact').IfGlobalsOpen<Cmd, OptionValues>;
};
export declare const overExtended: <Cmd extends Extended>(
  command: Cmd,
) => import('commander-exact').Declaring<
  Cmd,
  import('commander-exact').Flag<'-p', 'p', 'required', ''>,
  import('commander-exact').OptionSettings<
    80,
    undefined,
    false,
    undefined,
    number,
    never
  >
>;
export declare const configured: Extended<
  [],
  {
    config: string;
  },
  {},
  '--config',
  1,
  never,
  'short'
>;
export declare const format: Option<
  '--format <f>',
  undefined,
  'json',
  undefined,
  false,
  'json' | 'text',
  {},
  never
>;
export declare const help: import('commander-exact').CommandHelp;
export declare class App extends Command {
  shared(): import('commander-exact').WithArgument<
    import('commander-exact').Declaring<
      this,
      import('commander-exact').Flag<
        '--no-x',
        'x',
        'switch' | 'negated',
        '--x'
      >,
      import('commander-exact').OptionSettings<
        undefined,
        undefined,
        false,
        undefined,
        undefined,
        never
      >
    >,
    '[b]',
    import('commander-exact').ArgumentSettings<
      undefined,
      undefined,
      undefined,
      undefined,
      never
    >
  >;
}
export declare const app: App &
  import('commander-exact').Declarations<
    [],
    {
      a?: true | undefined;
    },
    {},
    '-a',
    1,
    'partial'
  >;

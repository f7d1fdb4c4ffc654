// What the compiler emitted for a library that was built with this release.
import { Argument, Command, Option, type OptionValues } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
export declare const empty: Command<[], {}, {}, never, 0, never, 'short'>;
export declare const named: Command<[], {}, {}, never, 1, never, 'short'>;
export declare const created: Command<[], {}, {}, never, 0, never, 'short'>;
export declare const build: Command<
  [string | undefined],
  {
    cache: boolean;
    out: string;
    fast: boolean;
  },
  {},
  '--no-cache' | '-o' | '--out' | '--fast' | '-V' | '--version',
  4,
  | {
      index: 0;
      given: string;
    }
  | {
      key: 'fast';
      value: true;
      default: false;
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
    out: string;
    fast: boolean;
  },
  '-q',
  1,
  never,
  'short'
>;
export declare const long: Command<
  [],
  {
    l0?: true | undefined;
    l1?: true | undefined;
    l2?: true | undefined;
    l3?: true | undefined;
    l4?: true | undefined;
    l5?: true | undefined;
    l6?: true | undefined;
    l7?: true | undefined;
    l8?: true | undefined;
    l9?: true | undefined;
    l10?: true | undefined;
    l11?: true | undefined;
    l12?: true | undefined;
    l13?: true | undefined;
    l14?: true | undefined;
    l15?: true | undefined;
  } & {
    l16?: true | undefined;
  } & {
    l17?: true | undefined;
  } & {
    l18?: true | undefined;
  },
  {},
  | '--l0'
  | '--l1'
  | '--l2'
  | '--l3'
  | '--l4'
  | '--l5'
  | '--l6'
  | '--l7'
  | '--l8'
  | '--l9'
  | '--l10'
  | '--l11'
  | '--l12'
  | '--l13'
  | '--l14'
  | '--l15'
  | '--l16'
  | '--l17'
  | '--l18',
  import('commander-exact').Piled<
    | 'l0'
    | 'l1'
    | 'l2'
    | 'l3'
    | 'l4'
    | 'l5'
    | 'l6'
    | 'l7'
    | 'l8'
    | 'l9'
    | 'l10'
    | 'l11'
    | 'l12'
    | 'l13'
    | 'l14'
    | 'l15'
    | 'l16'
    | 'l17'
    | 'l18'
  >,
  never,
  'long'
>;
export declare const fromAnnotation: (command: Command) => Command<
  [],
  {
    all?: true | undefined;
  },
  {},
  '--all',
  1,
  'partial',
  'short'
>;
export declare const same: (
  command: Command<
    [string],
    {
      a?: true;
    }
  >,
) => Command<
  [string],
  {
    a?: true;
  },
  {},
  never,
  number,
  never,
  'short'
>;
export declare const overCommand: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').WithMarks<
  import('commander-exact').Declaring<
    import('commander-exact').WithArgument<
      import('commander-exact').Declaring<
        import('commander-exact').Declaring<
          Cmd,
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
        import('commander-exact').Flag<'--jobs', 'jobs', 'required', ''>,
        import('commander-exact').OptionSettings<
          1,
          number,
          false,
          undefined,
          undefined,
          never
        >
      >,
      '[file]',
      import('commander-exact').ArgumentSettings<
        undefined,
        undefined,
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
  >,
  '-V' | '--version'
>;
export declare const overLong: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').DeclaringEach<
  import('commander-exact').Declaring<
    import('commander-exact').Declaring<
      import('commander-exact').Declaring<
        import('commander-exact').Declaring<
          import('commander-exact').Declaring<
            import('commander-exact').Declaring<
              import('commander-exact').Declaring<
                import('commander-exact').Declaring<
                  import('commander-exact').Declaring<
                    import('commander-exact').Declaring<
                      import('commander-exact').Declaring<
                        import('commander-exact').Declaring<
                          import('commander-exact').Declaring<
                            import('commander-exact').Declaring<
                              import('commander-exact').Declaring<
                                import('commander-exact').Declaring<
                                  import('commander-exact').Declaring<
                                    Cmd,
                                    import('commander-exact').Flag<
                                      '--l0',
                                      'l0',
                                      'switch',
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
                                  import('commander-exact').Flag<
                                    '--l1',
                                    'l1',
                                    'switch',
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
                                import('commander-exact').Flag<
                                  '--l2',
                                  'l2',
                                  'switch',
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
                              import('commander-exact').Flag<
                                '--l3',
                                'l3',
                                'switch',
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
                            import('commander-exact').Flag<
                              '--l4',
                              'l4',
                              'switch',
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
                          import('commander-exact').Flag<
                            '--l5',
                            'l5',
                            'switch',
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
                        import('commander-exact').Flag<
                          '--l6',
                          'l6',
                          'switch',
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
                      import('commander-exact').Flag<
                        '--l7',
                        'l7',
                        'switch',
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
                    import('commander-exact').Flag<'--l8', 'l8', 'switch', ''>,
                    import('commander-exact').OptionSettings<
                      undefined,
                      undefined,
                      false,
                      undefined,
                      undefined,
                      never
                    >
                  >,
                  import('commander-exact').Flag<'--l9', 'l9', 'switch', ''>,
                  import('commander-exact').OptionSettings<
                    undefined,
                    undefined,
                    false,
                    undefined,
                    undefined,
                    never
                  >
                >,
                import('commander-exact').Flag<'--l10', 'l10', 'switch', ''>,
                import('commander-exact').OptionSettings<
                  undefined,
                  undefined,
                  false,
                  undefined,
                  undefined,
                  never
                >
              >,
              import('commander-exact').Flag<'--l11', 'l11', 'switch', ''>,
              import('commander-exact').OptionSettings<
                undefined,
                undefined,
                false,
                undefined,
                undefined,
                never
              >
            >,
            import('commander-exact').Flag<'--l12', 'l12', 'switch', ''>,
            import('commander-exact').OptionSettings<
              undefined,
              undefined,
              false,
              undefined,
              undefined,
              never
            >
          >,
          import('commander-exact').Flag<'--l13', 'l13', 'switch', ''>,
          import('commander-exact').OptionSettings<
            undefined,
            undefined,
            false,
            undefined,
            undefined,
            never
          >
        >,
        import('commander-exact').Flag<'--l14', 'l14', 'switch', ''>,
        import('commander-exact').OptionSettings<
          undefined,
          undefined,
          false,
          undefined,
          undefined,
          never
        >
      >,
      import('commander-exact').Flag<'--l15', 'l15', 'switch', ''>,
      import('commander-exact').OptionSettings<
        undefined,
        undefined,
        false,
        undefined,
        undefined,
        never
      >
    >,
    import('commander-exact').Flag<'--l16', 'l16', 'switch', ''>,
    import('commander-exact').OptionSettings<
      undefined,
      undefined,
      false,
      undefined,
      undefined,
      never
    >
  >,
  [
    [
      import('commander-exact').Flag<'--l17', 'l17', 'switch', ''>,
      import('commander-exact').OptionSettings<
        undefined,
        undefined,
        false,
        undefined,
        undefined,
        never
      >,
    ],
    [
      import('commander-exact').Flag<'--l18', 'l18', 'switch', ''>,
      import('commander-exact').OptionSettings<
        undefined,
        undefined,
        false,
        undefined,
        undefined,
        never
      >,
    ],
  ]
>;
export declare const overSubcommand: <Cmd extends Command>(
  command: Cmd,
) => import('commander-exact').WithArgument<
  import('commander-exact').WithArguments<
    import('commander-exact').Subcommand<Cmd, 'sub <a>'>,
    ['<b>', '[c]']
  >,
  '[d]',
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
        '--a',
        'a',
        import('commander-exact').Slot<never, undefined, false, never>,
        'alias',
      ],
      [
        '--all' | '--a',
        'all',
        import('commander-exact').Slot<true, undefined, false, never>,
        '',
      ],
      [
        never,
        'quiet',
        import('commander-exact').Slot<true, undefined, false, never>,
        'implied',
      ],
      [
        '--mode',
        'mode',
        import('commander-exact').Slot<'x' | 'y', undefined, false, never>,
        '',
      ],
    ]
  >,
  Globals,
  '--all' | '--mode' | '--a',
  number,
  never,
  'short'
>;
export declare const overFlags: <Flags extends string>(
  flags: Flags,
) => import('commander-exact').Declaring<
  import('commander-exact').OnceParsed<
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
  >,
  import('commander-exact').Flag<'-z', 'z', 'switch', ''>,
  import('commander-exact').OptionSettings<
    undefined,
    undefined,
    false,
    undefined,
    undefined,
    never
  >
>;
export declare const overValue: <Value>(
  parse: (text: string) => Value,
) => Command<
  [],
  {
    v?:
      | import('commander-exact').StoredValue<
          'required',
          import('commander-exact').OptionSettings<
            undefined,
            import('commander-exact').ParserResult<Value>,
            false,
            undefined,
            undefined,
            never
          >
        >
      | undefined;
  },
  {},
  '--v',
  1,
  never,
  'short'
>;
export declare const overOption: <Added extends Option>(
  added: Added,
) => import('commander-exact').OptionWith<
  import('commander-exact').OptionWith<Added, 'default', 1, never>,
  'mandatory',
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
export declare const overArgument: <Added extends Argument>(
  added: Added,
) => import('commander-exact').ArgumentWith<
  import('commander-exact').ArgumentWith<Added, 'parser', number, never>,
  'required',
  false,
  never
>;
export declare const read: <Cmd extends Command>(
  command: Cmd,
) => {
  own: import('commander-exact').OptionsOf<Cmd> &
    import('commander-exact').IfOpen<Cmd, OptionValues, unknown>;
  all: import('commander-exact').OptionsWithGlobalsOf<Cmd> &
    import('commander-exact').IfOpen<Cmd, OptionValues, unknown>;
  one: import('commander-exact').ValueOf<Cmd, 'z'>;
};
export declare const overExtended: <Cmd extends Extended>(
  command: Cmd,
) => import('commander-exact/extended').Used<
  import('commander-exact').WithMarks<
    import('commander-exact').WithArgument<
      import('commander-exact').WithArgument<
        import('commander-exact').Declaring<
          import('commander-exact').Declaring<
            Cmd,
            import('commander-exact').Flag<'-p', 'p', 'required', ''>,
            import('commander-exact').OptionSettings<
              1,
              undefined,
              false,
              undefined,
              number,
              never
            >
          >,
          import('commander-exact').Flag<'--n', 'n', 'required', ''>,
          import('commander-exact').OptionSettings<
            undefined,
            undefined,
            false,
            undefined,
            number,
            never
          >
        >,
        '<from...>',
        import('commander-exact').ArgumentSettings<
          undefined,
          undefined,
          undefined,
          undefined,
          never
        >
      >,
      '<to>',
      import('commander-exact').ArgumentSettings<
        undefined,
        undefined,
        undefined,
        undefined,
        never
      >
    >,
    'variadic argument'
  >,
  import('commander-exact').Declaring<
    import('commander-exact').WithMarks<
      import('commander-exact').WithArgument<
        import('commander-exact').WithArgument<
          import('commander-exact').Declaring<
            import('commander-exact').Declaring<
              Cmd,
              import('commander-exact').Flag<'-p', 'p', 'required', ''>,
              import('commander-exact').OptionSettings<
                1,
                undefined,
                false,
                undefined,
                number,
                never
              >
            >,
            import('commander-exact').Flag<'--n', 'n', 'required', ''>,
            import('commander-exact').OptionSettings<
              undefined,
              undefined,
              false,
              undefined,
              number,
              never
            >
          >,
          '<from...>',
          import('commander-exact').ArgumentSettings<
            undefined,
            undefined,
            undefined,
            undefined,
            never
          >
        >,
        '<to>',
        import('commander-exact').ArgumentSettings<
          undefined,
          undefined,
          undefined,
          undefined,
          never
        >
      >,
      'variadic argument'
    >,
    import('commander-exact').Flag<'-u', 'u', 'switch', ''>,
    import('commander-exact').OptionSettings<
      undefined,
      undefined,
      false,
      undefined,
      undefined,
      never
    >
  >
>;
export declare const format: Option<
  '--format <f>',
  undefined,
  'text',
  undefined,
  false,
  'json' | 'text',
  {},
  never
>;
export declare const count: Argument<
  '[count]',
  1,
  number,
  undefined,
  undefined,
  never
>;
export declare const copy: Extended<
  [string[], string],
  {
    f?: true | undefined;
    at?: [number, number] | undefined;
  },
  {},
  | 'variadic argument'
  | 'argument 0 is from'
  | 'argument 1 is to'
  | '-f'
  | '--at',
  2,
  never,
  'short'
>;
export declare class App extends Command {
  note: number;
  shared(): import('commander-exact').WithArgument<
    import('commander-exact').Declaring<
      this,
      import('commander-exact').Flag<'-a', 'a', 'switch', ''>,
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
  createCommand(name?: string): App;
}
export declare const app: App &
  import('commander-exact').Declarations<
    [],
    {
      x: boolean;
    },
    {},
    '--no-x',
    1,
    'partial'
  >;
export declare class Secret<Flags extends string> extends Option<Flags> {
  mask: boolean;
  zero(): import('commander-exact').OptionWith<this, 'default', 0, never>;
}
export declare const pin: Secret<'--pin <p>'> &
  Option<
    '--pin <p>',
    undefined,
    undefined,
    number,
    false,
    undefined,
    {},
    never
  >;
export declare class Serve {
  folder: string;
  port: number;
  run(): void;
}
export declare const serve: Extended<[], {}, {}, never, number, never, 'short'>;

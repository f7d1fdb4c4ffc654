// Generates the same CLI against each library, as a map of file names to sources.

export const libraries = {
  exact: 'commander-exact',
  peer: '@commander-js/extra-typings',
  plain: 'commander',
};

const letters = 'abcdefgijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUWXYZ';

// Past the alphabet, a CJK character keeps the short flags distinct.
const shortFlag = (index) =>
  `-${letters[index] ?? String.fromCodePoint(0x4e00 + index)}`;

/** A kind of option: its link, with `#` for the flags, and its property's type. */
const kind = (link, property) => ({ link, property });

const everyday = [
  kind(".option('#', 'Switch')", '?: boolean'),
  kind(".option('# <value>', 'Value')", '?: string'),
  kind(".option('# <value>', 'With a default', 'auto')", ': string'),
  kind(".option('!', 'Negation')", ': boolean'),
  kind(".option('# <n>', 'Parsed', toNumber, 1)", ': number'),
  kind(".option('# <items...>', 'Variadic')", '?: string[]'),
  kind(".requiredOption('# <id>', 'Mandatory')", ': string'),
  kind(".option('#', 'Switch with a default', false)", ': boolean'),
];

const objects = [
  ".choices(['low', 'high'] as const).default('low' as const)",
  ".env('SETTING').default('none')",
  ".conflicts('other')",
  ".choices(['json', 'text'] as const)",
  ".argParser(toNumber).default(1).env('COUNT')",
].map((calls) => kind(`.addOption(new Option('# <value>', 'Object')${calls})`));

const times = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index));

/** One command's declarations. No two commands share a long flag. */
function declarations(command, count, kinds = everyday) {
  const options = times(count, (index) => {
    const { link, property } = kinds[(command + index) % kinds.length];
    const short = index % 2 === 0 ? `${shortFlag(index / 2)}, ` : '';
    const name = `cmd${command}-opt${index}`;
    return {
      link: link
        .replace('#', `${short}--${name}`)
        .replace('!', `${short}--no-${name}`),
      key: `cmd${command}Opt${index}`,
      property,
    };
  });
  const hasArgument = command % 2 === 1;
  const reads = options.map(({ key }) => `options.${key}`).join(', ');
  return {
    links: [
      ".description('Does something')",
      ...(hasArgument ? [".argument('<file>', 'Input')"] : []),
      ...options.map(({ link }) => link),
    ].join('\n  '),
    usage: hasArgument ? ' <file>' : '',
    optionLinks: options.map(({ link }) => link).join('\n  '),
    fields: [
      ...(hasArgument ? ["#file = argument('<file>', 'Input');"] : []),
      ...options.map(({ key, link }) => `#${key} = ${link.slice(1)};`),
      `run() { use(${hasArgument ? 'this.#file, ' : ''}${options.map(({ key }) => `this.#${key}`).join(', ')}); }`,
    ].join('\n  '),
    type: `{ ${options.map(({ key, property }) => key + property).join('; ')} }`,
    parameters: hasArgument ? 'file, options' : 'options',
    reads,
    handler: (annotation = '') =>
      `(${hasArgument ? `file${annotation && ': string'}, ` : ''}options${annotation}) => {
    use(${reads});
  }`,
  };
}

const chain = (start, { links, handler }) =>
  `${start}\n  ${links}\n  .action(${handler()})`;

const factory = (body, annotation = '') =>
  `export function make()${annotation} {\n  return ${body};\n}`;
const byFactory = (index) => `program.addCommand(file${index}.make());`;

const returnedAs = (type) => ({
  command: (name, parts) =>
    factory(chain(`new Command('${name}')`, parts), `: ${type}`),
  attach: byFactory,
});

/**
 * How a CLI is put together: `command` gives one command's file, `attach` its line
 * in the main file, and `shared` the file that all of them import.
 */
const styles = {
  factory: {
    command: (name, parts) => factory(chain(`new Command('${name}')`, parts)),
    attach: byFactory,
  },
  register: {
    command: (name, parts) =>
      `export function register(program: Command) {\n  ${chain(`program.command('${name}')`, parts)};\n}`,
    attach: (index) => `file${index}.register(program);`,
  },
  registerWithUsage: {
    command: (name, parts) =>
      `export function register(program: Command) {\n  ${chain(`program.command('${name}${parts.usage}')`, { ...parts, links: parts.optionLinks })};\n}`,
    attach: (index) => `file${index}.register(program);`,
  },
  stated: {
    command: (name, parts) =>
      `type Options = ${parts.type};\n${factory(chain(`new Command<[], Options>('${name}')`, parts))}`,
    attach: byFactory,
  },
  annotated: {
    command: (name, { links, type, handler }) =>
      `interface Options ${type}\n${factory(`new Command('${name}')\n  ${links}\n  .action(${handler(': Options')})`)}`,
    attach: byFactory,
  },
  helper: {
    shared: `export function withLogging<Args extends unknown[], Opts extends OptionValues, Globals extends OptionValues>(
  command: Command<Args, Opts, Globals>,
) {
  return command.option('--verbose', 'Say more').option('--log <file>', 'Log', 'log.txt');
}`,
    command: (name, parts) =>
      factory(chain(`shared.withLogging(new Command('${name}'))`, parts)),
    attach: byFactory,
  },
  returnedAsCommand: returnedAs('Command'),
  returnedAsUnknown: {
    ...returnedAs('CommandUnknownOpts'),
    usesAnyCommand: true,
  },
  passedOn: {
    usesAnyCommand: true,
    shared: `export function report(command: CommandUnknownOpts) {
  use(command.name(), command.opts().verbose);
}`,
    command: (name, { links, parameters, reads }) =>
      factory(`new Command('${name}')
  ${links}
  .action((${parameters}, command) => {
    shared.report(command);
    use(command.optsWithGlobals(), ${reads});
  })`),
    attach: byFactory,
  },
  augmented: {
    shared: `declare module '$entry' {
  interface Command<Args extends any[] = [], Opts extends OptionValues = {}> {
    addTarget(): Command<Args, Opts & { url?: string; prod?: boolean }>;
  }
}
Command.prototype.addTarget = function () {
  return this.option('--url <url>', 'Address').option('--prod', 'Live') as any;
};
export function withExamples<Cmd extends Command<any, any>>(command: Cmd): Cmd {
  return command.addHelpText('after', 'Examples');
}`,
    command: (name, parts) =>
      factory(
        `shared.withExamples(${chain(`new Command('${name}')`, { ...parts, links: `${parts.links}\n  .addTarget()` })})`,
      ),
    attach: byFactory,
  },
  createHelp: {
    usesAnyCommand: true,
    shared: `export function names(command: CommandUnknownOpts): string[] {
  return command.createHelp().visibleCommands(command).map((each) => each.name());
}`,
    command: (name, parts) => factory(chain(`new Command('${name}')`, parts)),
    attach: (index) =>
      `${byFactory(index)}${index === 0 ? '\nuse(shared.names(program));' : ''}`,
  },
  configureHelp: {
    usesAnyCommand: true,
    shared: `export const term = (command: CommandUnknownOpts): string => command.name();`,
    command: (name, parts) => factory(chain(`new Command('${name}')`, parts)),
    attach: (index) =>
      `${byFactory(index)}${index === 0 ? '\nprogram.configureHelp({ subcommandTerm: (command) => shared.term(command) });' : ''}`,
  },
  createCommand: {
    shared: `export class App extends Command {
  note(): this { return this; }
  override createCommand(name?: string): App { return new App(name); }
}
export const app = new App();`,
    command: (name, parts) =>
      `export const command = ${chain(`shared.app.command('${name}')`, parts)};`,
    attach: (index) => `use(file${index}.command);`,
  },
  constructor: {
    command: (name, parts) => `export class Sub extends Command {
  constructor() {
    super('${name}');
    ${chain('this', parts)};
  }
}`,
    attach: (index) => `program.addCommand(new file${index}.Sub());`,
  },
  fields: {
    command: (name, { fields }) =>
      `import { argument, commandOf, option, requiredOption } from 'commander-exact/fields';
class Fields {\n  ${fields}\n}\n${factory(`commandOf('${name}', Fields).description('Does something')`)}`,
    attach: byFactory,
  },
};

export function generateCli(
  library,
  { commands = 100, options = 6, style = 'factory', kinds, extended = false },
) {
  const entry =
    extended && library === libraries.exact ? `${library}/extended` : library;
  // The other libraries have no fields, so they chain the same declarations.
  const hasStyle = style !== 'fields' || library === libraries.exact;
  const {
    shared = '',
    command,
    attach,
    usesAnyCommand,
  } = styles[hasStyle ? style : 'factory'];
  const isPlain = library === libraries.plain;
  const anyCommand = `type ${isPlain ? 'Command as ' : ''}CommandUnknownOpts`;
  // An import costs a little, so only the styles that use this one have it.
  const names = `Command, Option, type OptionValues${usesAnyCommand ? `, ${anyCommand}` : ''}`;
  const imports = `import { ${names} } from '${entry}';\n`;
  const header = `${imports}import * as shared from './shared.js';\nimport { toNumber, use } from './shared.js';\n`;
  // Plain Commander's `Command` has no type parameters.
  const helpers = (
    isPlain ? shared.replace(/<(Args|any)[^>]*>/g, '') : shared
  ).replace('$entry', entry);
  const commandFile = (index) => {
    const source = command(`cmd${index}`, declarations(index, options, kinds));
    return isPlain ? source.replace('<[], Options>', '') : source;
  };
  return Object.fromEntries([
    [
      'shared.ts',
      `${imports}export declare function use(...values: unknown[]): void;
export declare function toNumber(text: string): number;\n${helpers}`,
    ],
    ...times(commands, (index) => [
      `command${index}.ts`,
      header + commandFile(index),
    ]),
    [
      'cli.ts',
      [
        header,
        ...times(
          commands,
          (index) => `import * as file${index} from './command${index}.js';`,
        ),
        "const program = new Command('cli');",
        ...times(commands, attach),
        'program.parse();',
      ].join('\n'),
    ],
  ]);
}

/** The ways in which real programs are written: 100 commands of six options, a file each. */
export const realShapes = {
  Factories: {},
  '`register(program)`': { style: 'register' },
  'The same, with `name <file>`': { style: 'registerWithUsage' },
  'Stated options': { style: 'stated' },
  'Annotated handlers': { style: 'annotated' },
  'A generic helper': { style: 'helper' },
  '`Option` objects': { kinds: objects },
  'The extended entry': { extended: true },
  'Returned as `Command`': { style: 'returnedAsCommand' },
  'Returned as `CommandUnknownOpts`': { style: 'returnedAsUnknown' },
  'Passed to a helper': { style: 'passedOn' },
  'An augmented `Command`': { style: 'augmented' },
  'A subclass with `createCommand`': { style: 'createCommand' },
  'A subclass for each command': { style: 'constructor' },
  'The fields entry': { style: 'fields' },
};

export const shapes = {
  ...realShapes,
  'Five commands': { commands: 5 },
  'Five commands and `createHelp()`': { commands: 5, style: 'createHelp' },
  'Five commands and `configureHelp()`': {
    commands: 5,
    style: 'configureHelp',
  },
  'A chain of 50': { commands: 1, options: 50 },
  'A chain of 500': { commands: 1, options: 500 },
};

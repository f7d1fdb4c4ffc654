const letters = 'abcdefgijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUWXYZ';

// Past the alphabet, a CJK character keeps the short flags distinct.
const shortFlag = (index) =>
  `-${letters[index] ?? String.fromCodePoint(0x4e00 + index)}`;

const kinds = [
  (short, name) => `.option('${short}--${name}', 'Switch')`,
  (short, name) => `.option('${short}--${name} <value>', 'Required value')`,
  (short, name) => `.option('${short}--${name} [value]', 'Optional', 'auto')`,
  (short, name) => `.option('${short}--no-${name}', 'Negation')`,
  (short, name) => `.option('${short}--${name} <n>', 'Parsed', toNumber, 1)`,
  (short, name) => `.option('${short}--${name} <items...>', 'Variadic')`,
  (short, name) =>
    `.addOption(new Option('${short}--${name} <level>', 'Choice').choices(['low', 'high'] as const).default('low' as const))`,
  (short, name) => `.requiredOption('${short}--${name} <id>', 'Mandatory')`,
];

function chain(command, optionCount) {
  const links = [];
  const reads = [];
  for (let index = 0; index < optionCount; index++) {
    // Shifts by one each round, so that every kind comes with and without.
    const hasShort = (index + Math.floor(index / kinds.length)) % 2 === 0;
    const short = hasShort ? `${shortFlag(Math.floor(index / 2))}, ` : '';
    links.push(kinds[index % kinds.length](short, `cmd${command}-opt${index}`));
    reads.push(`options.cmd${command}Opt${index}`);
  }
  return [...links, `.action((options) => { use(${reads.join(', ')}); })`];
}

/** The source of a CLI that imports `library`. */
export function generateCli(
  library,
  { commands, options, subclass = false, extended = false, errors = false },
) {
  const entry =
    extended && library === libraries.exact ? `${library}/extended` : library;
  const lines = [
    `import { Command, Option } from '${entry}';`,
    'declare function use(...values: unknown[]): void;',
    'declare function toNumber(text: string): number;',
    subclass
      ? `class App extends Command {
           note(): this { return this; }
           override createCommand(name?: string): App { return new App(name); }
         }
         const program = new App();`
      : 'const program = new Command();',
  ];
  for (let command = 0; command < commands; command++) {
    const links = chain(command, options);
    if (errors)
      links.splice(1, 0, `.option('-x${command}, --bad', 'Misspelt')`);
    lines.push(`program.command('cmd${command}')\n  ${links.join('\n  ')};`);
  }
  return lines.join('\n');
}

export const shapes = {
  '1×8': { commands: 1, options: 8 },
  '1×60': { commands: 1, options: 60 },
  '40×12': { commands: 40, options: 12 },
  '400×12': { commands: 400, options: 12 },
  'chain of 50': { commands: 1, options: 50 },
  'chain of 500': { commands: 1, options: 500 },
  '40×12, subclassed': { commands: 40, options: 12, subclass: true },
  '40×12, extended': { commands: 40, options: 12, extended: true },
  '40×12, 40 errors': { commands: 40, options: 12, errors: true },
};

export const libraries = {
  exact: 'commander-exact',
  peer: '@commander-js/extra-typings',
  plain: 'commander',
};

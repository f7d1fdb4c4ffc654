import { scriptRun } from './script.js';

const small = (imports, parser) =>
  scriptRun(
    `${imports}
    new Command().option('-p, --port <n>', 'Port', ${parser}, 80).action(() => {}).parse();`,
    '-p',
    '81',
  );

export const startupRuns = () => ({
  commander: small("import { Command } from 'commander';", 'Number'),
  'commander-exact': small(
    "import { Command } from 'commander-exact';",
    'Number',
  ),
  'extended with values': small(
    "import { Command } from 'commander-exact/extended'; import { port } from 'commander-exact/values';",
    'port',
  ),
});

const declarations = [
  "argument('[file]', 'Input')",
  "option('-a, --all', 'Switch')",
  "option('--out <dir>', 'Value')",
  "option('--mode <mode>', 'With a default', 'auto')",
  "option('--no-cache', 'Negation')",
  "option('-n, --jobs <n>', 'Parsed', Number, 1)",
  "option('--tag <tags...>', 'Variadic')",
];

const large = (imports, command) =>
  scriptRun(
    [
      `import { Command } from 'commander'; ${imports}`,
      'const program = new Command();',
      ...Array.from(
        { length: 100 },
        (_, n) => `program.addCommand(${command(`cmd${n}`)});`,
      ),
      'program.parse();',
    ].join('\n'),
    'cmd50',
    '--jobs',
    '2',
  );

export const largeStartupRuns = () => ({
  commander: large(
    '',
    (name) =>
      `new Command('${name}').${declarations.join('.')}.action(() => {})`,
  ),
  fields: large(
    "import { argument, commandOf, option } from 'commander-exact/fields';",
    (name) =>
      `commandOf('${name}', class { ${declarations.map((each, n) => `#f${n} = ${each};`).join(' ')} run() {} })`,
  ),
});

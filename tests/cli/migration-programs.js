// Generates TypeScript programs for plain Commander, with no bug, in the ways that people write them.
// Each exports `build(log)`, which returns its command.
import fc from 'fast-check';

/** Ways to declare the option `--k`, which takes a number. */
const declarations = {
  statement: (k) => `cmd.option('--${k} <n>', 'A number', Number);`,
  severalLines: (k) =>
    `// About ${k}\ncmd.option('--${k} <n>', \`A\n  number\`, (text) => {\n\treturn Number(text);\n});`,
  wrapped: (k) =>
    `cmd\n\t.option('--${k} <n>', 'A number', Number)\n\t.showHelpAfterError();`,
  conditional: (k) =>
    `if (process.pid) cmd.option('--${k} <n>', 'A number', Number);`,
  inLoop: (k) =>
    `for (const name of ['${k}']) cmd.option(\`--\${name} <n>\`, 'A number', Number);`,
  afterOtherCode: (k) =>
    `log('${k}');\ncmd.option('--${k} <n>', 'A number', Number);`,
  afterGetter: (k) =>
    `cmd.version(process.env.NOT_SET!);\ncmd.option('--${k} <n>', 'A number', Number);`,
  object: (k) =>
    `const ${k}: Option = new Option('--${k} <n>').argParser(Number);\ncmd.addOption(${k});`,
  changedObject: (k) =>
    `const ${k} = new Option('--${k} <n>');\n${k}.argParser(Number);\ncmd.addOption(${k});`,
  objectFromHelper: (k) => [
    `cmd.addOption(${k}());`,
    `function ${k}(): Option {\n\tconst made = new Option('--${k} <n>');\n\tmade.argParser(Number);\n\treturn made;\n}`,
  ],
  helper: (k) => [
    `${k}(cmd);`,
    `export function ${k}(to: Command): Command {\n\treturn to.option('--${k} <n>', 'A number', Number);\n}`,
  ],
  notLiteral: (k) =>
    `const ${k}: string = '--${k} <n>';\ncmd.option(${k}, 'A number', Number);`,
  setByHook: (k) =>
    `cmd.hook('preAction', (self) => void self.setOptionValue('${k}', 7));`,
};

const starts = [
  "const cmd = new Command('x');",
  "const cmd: Command = new Command('x');",
  "const cmd = new Command().exitOverride().command('x');",
  "const cmd = new Base().command('x').tip();",
  "const cmd = new Base('x').verbose();",
  "const holder = { made: new Command('x') };\nconst cmd = holder.made;",
  "const cmd = new Command().exitOverride().command(String('x'));",
];

const reading = (from, keys) =>
  keys.map((k) => `${from}.${k}?.toFixed()`).join(', ');

const actions = [
  (args, keys) =>
    `cmd.action((${args('')}o) => {\n\tlog(${reading('o', keys)});\n});`,
  (args, keys) =>
    `cmd.action((${args(': any')}o: OptionValues) => log(${reading('o', keys)}));`,
  (args, keys) =>
    `cmd.action((${args(': string | undefined')}o: any, self: any) => log(${reading('o', keys)}, self.parent?.name()));`,
  (args, keys) =>
    `cmd.action((${args('')}{ ${keys} }) => log(${keys.map((k) => `${k}?.toFixed()`)}));`,
  (args, keys) =>
    `cmd.action((${args('')}o) => {\n\to.extra = 1;\n\tlog(${reading('o', keys)}, o.extra);\n});`,
  (args, keys) =>
    `cmd.action((${args('')}_, self) => log(${reading('self.opts()', keys)}));`,
  (_, keys) =>
    `cmd.action(() => log(${keys.map((k) => `cmd.getOptionValue('${k}')?.toFixed()`)}));`,
  (_, keys) => `cmd.action(() => log(${reading('cmd.opts()', keys)}));`,
  (_, keys) =>
    `cmd.action(function () {\n\tlog(${reading('this.opts()', keys)});\n});`,
];

const argumentWays = [
  '',
  "cmd.argument('[file]');",
  "if (process.pid) cmd.argument('[file]');",
];

export const base = `import { Command } from 'commander';

export class Base extends Command {
  override createCommand(name?: string): Base {
    return new Base(name).option('--debug');
  }
  tip(): this {
    return this.addHelpText('after', 'A tip');
  }
  verbose(): this {
    this.option('--verbose');
    return this;
  }
}
`;

export const programs = fc
  .record({
    start: fc.constantFrom(...starts),
    ways: fc.array(fc.constantFrom(...Object.keys(declarations)), {
      minLength: 1,
      maxLength: 3,
    }),
    argument: fc.constantFrom(...argumentWays),
    action: fc.constantFrom(...actions),
    indent: fc.constantFrom('\t', '  ', '    '),
    newline: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ start, ways, argument, action, indent, newline }) => {
    const keys = ways.map((_, index) => `k${index}`);
    const parts = ways.map((way, index) =>
      [declarations[way](keys[index])].flat(),
    );
    const body = [
      start,
      argument,
      ...parts.map(([statement]) => statement),
      action((type) => (argument ? `file${type}, ` : ''), keys),
      'return cmd;',
    ].filter(Boolean);
    const source = `import { Command, Option, type OptionValues } from 'commander';
import { Base } from './base.js';

${parts.flatMap(([, helper]) => helper ?? []).join('\n')}

export function build(log: (...values: unknown[]) => void): Command {
${body.join('\n').replace(/^(?! )/gm, '\t')}
}
`;
    return {
      indent,
      words: keys.flatMap((k, index) =>
        ways[index] === 'setByHook' ? [] : [`--${k}`, '3'],
      ),
      source: source.replaceAll('\t', indent).replaceAll('\n', newline),
    };
  });

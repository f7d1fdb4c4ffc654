import { imports, testRule } from './support.js';

const withParser = (parameters) =>
  `${imports}program.option('-a <x>', 'd', ${parameters});`;
const radix = (code, name = 'parseInt') => ({
  code,
  errors: [
    {
      messageId: 'radix',
      suggestions: [
        {
          messageId: 'passRadix',
          output: code.replace(name, `(value) => ${name}(value, 10)`),
        },
      ],
    },
  ],
});
const unguarded = (code, ts = false) => ({
  code,
  ts,
  errors: [{ messageId: 'unguarded' }],
});
const collect = '(t, all) => [...all, t]';

testRule('safe-parser', {
  valid: [
    ...[
      '(t) => parseInt(t, 10), 50',
      'parseFloat',
      'Number',
      `${collect}, []`,
      '(t, all = []) => [...all, t]',
      '(t, all) => [...(all ?? []), t]',
      '(t, all) => (all ? all.concat(t) : [t])',
      '(t, all) => all?.concat(t) ?? [t]',
      '(t, all) => ({ ...all, [t]: 1 })',
      '(t, all) => { if (!Array.isArray(all)) return [t]; return [...all, t]; }',
      '(t, all) => { all ||= []; all.push(t); return all; }',
      '(t, all) => { try { return [...all, t]; } catch { return [t]; } }',
      '(t, all) => [].concat(all, t)',
      'imported',
      `${collect}, ...rest`,
    ].map(withParser),
    `${imports}const parseInt = (t) => +t; program.option('-a <x>', 'd', parseInt);`,
    `${imports}program.addOption(new Option('-a <x>').argParser(${collect}).default([]));`,
    `${imports}const option = new Option('-a <x>').argParser(${collect}); option.default([]); program.addOption(option);`,
    `${imports}program.option('-a <x>', 'd', ${collect}).setOptionValue('a', []);`,
    `${imports}program.option('--a-b <x>', 'd', []).option('--aB <x>', 'd', ${collect});`,
    "import cli from 'cac'; cli().option('-a <x>', 'd', parseInt); other.argParser(parseInt);",
  ],
  invalid: [
    radix(withParser('parseInt, 50')),
    radix(withParser('Number.parseInt'), 'Number.parseInt'),
    radix(`${imports}program.command('x').argument('<n>', 'd', parseInt);`),
    radix(
      `${imports}program.addOption(new Option('-a <x>').env('A').argParser(parseInt));`,
    ),
    radix(
      `${imports}export const count = new Argument('<n>').argParser(parseInt);`,
    ),
    radix(
      `${imports}class App extends Command { setUp() { this.requiredOption('-a <x>', 'd', parseInt); } }`,
    ),
    {
      ...radix(
        `${imports}export const add = (cmd: Command) => cmd.option('-a <x>', 'd', parseInt);`,
      ),
      ts: true,
    },
    ...[
      collect,
      `${collect}, undefined`,
      '(t, all) => all.concat(t)',
      '(t, all) => { all.push(t); return all; }',
      '(t, [first]) => first',
    ].map((parser) => unguarded(withParser(parser))),
    unguarded(
      `${imports}function collect(t, all) { return all.concat([t]); } program.argument('<a...>', 'd', collect);`,
    ),
    unguarded(
      `${imports}program.addOption(new Option('-a <x>').argParser(${collect}));`,
    ),
    unguarded(
      withParser('(t: string, all?: string[]) => all!.concat(t)'),
      true,
    ),
  ],
});

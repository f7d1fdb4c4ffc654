// A comment names the rule that must report its line. No other line may be reported.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { createLintedProject, lint } from '../support/lint-project.js';

const commander =
  "import { Command, Option, program, type OptionValues } from 'commander';";

const files = {
  'cli.ts': `${commander}
    import { build } from './build.js';
    import { register } from './register.js';
    import { Serve } from './serve.js';
    import './settings.js';
    program.option('--verbose').option('--no-color');
    program.addCommand(build).addCommand(new Serve());
    register(program);
    program.parse(); // require-parse-async`,
  'parsers.ts': 'export const toPage = (text: string) => Number(text);',
  'pages.ts': `${commander}
    import { toPage } from './parsers.js';
    export const pages = new Command('pages')
      .argument('<n...>', 'd', toPage); // no-dropped-values`,
  'settings.ts': `${commander}
    export const isVerbose = () => program.opts().verbose;`,
  'build.ts': `${commander}
    import { runBuild, remember } from './actions.js';
    export const build = new Command('build')
      .option('--no-banner') // no-unused-option
      .option('--out <dir>')
      .option('--watch') // no-unused-option
      .option('--log <file>', 'd', remember)
      .option('--jobs <n>', 'd', parseInt) // safe-parser
      .action(runBuild);`,
  'actions.ts': `${commander}
    let log = '';
    export const remember = (file: string) => (log = file);
    export async function runBuild(options: OptionValues) {
      new Writer().write(options);
      return options.noBanner; // no-undeclared-option
    }
    class Writer {
      write({ out, jobs }: any) { return [out, jobs, log]; }
    }
    export const shared = (options: any) => [options.left, options.right];
    export const send = (options: unknown) => JSON.stringify(options);`,
  'lazy.ts': `interface Options { dryrun?: boolean; force?: boolean }
    export default function (options: Options) {
      return options.force || options.dryrun; // no-undeclared-option
    }`,
  'register.ts': `${commander}
    import { send, shared } from './actions.js';
    const withFormat = (command: Command) => command.option('--format <f>');
    export function register(parent: Command) {
      parent.command('clean')
        .option('--force')
        .option('--dry-run') // no-unused-option
        .action(async (options) => (await import('./lazy.js')).default(options));
      parent.command('left').option('--left').action(shared);
      parent.command('right').option('--right').action(shared);
      parent.command('send').option('--anything').action((options) => void send(options));
      withFormat(parent.command('list')).action(({ format }) => format);
    }`,
  'serve.ts': `${commander}
    export class Serve extends Command {
      constructor() {
        super('serve');
        this.option('--port <n>')
          .addOption(new Option('--host <h>')) // no-unused-option
          .action(() => this.start());
      }
      start() { return this.opts().port; }
    }`,
};

const marked = Object.entries(files)
  .flatMap(([name, source]) =>
    source
      .split('\n')
      .flatMap((line, index) =>
        line.includes('// ')
          ? `${name}:${index + 1} ${line.split('// ')[1]}`
          : [],
      ),
  )
  .sort();
const project = createLintedProject(files);
const found = async (config, options) =>
  (await lint(project, config, options)).map(({ at }) => at).sort();

test('with types, the options are followed through the project', async () => {
  assert.deepEqual(await found(plugin.configs.strict), marked);
});

test('without, less is found, and nothing else', async () => {
  const reports = await found(plugin.configs.strict, { typed: false });
  assert.ok(reports.includes('serve.ts:6 no-unused-option'));
  assert.deepEqual(
    reports.filter((report) => !marked.includes(report)),
    [],
  );
});

test('recommended keeps its three rules', () => {
  assert.deepEqual(
    Object.keys(plugin.configs.recommended.rules).sort(),
    ['chain-declarations', 'no-unused-option', 'safe-parser'].map(
      (name) => `commander-exact/${name}`,
    ),
  );
});

test('a declared result keeps the command, though the body is out of sight', async () => {
  const library = createLintedProject({
    'library.d.ts': `import type { Command } from 'commander';
      export function traced<Given extends Command>(command: Given): Given;
      declare module 'commander' { interface Command { tip(text: string): this } }`,
    'cli.ts': `import { Command } from 'commander';
      import { traced } from './library.js';
      const root = traced(new Command());
      root.command('a').tip('Try it').option('--unused').action(() => {});
      root.parse();`,
  });
  const reports = await lint(library, plugin.configs.strict);
  assert.deepEqual(
    reports.map(({ at }) => at),
    ['cli.ts:4 no-unused-option'],
  );
});

test('functions and objects that have one type are not taken for one another', async () => {
  const alike = createLintedProject({
    'cli.ts': `import { Command } from 'commander';
      interface Options { fix?: boolean; all?: boolean }
      interface Context { options: Options }
      const lint = (o: Options) => o.fix;
      const check = (o: Options) => o.all;
      class Job implements Context { constructor(public options: Options) {} }
      const start = (context: Context) => [context.options.fix, context.options.all];
      const root = new Command();
      root.command('a').option('--fix').option('--all').action((o) => { for (const step of [lint, check]) step(o); });
      root.command('b').option('--fix').option('--all').action((o) => { for (const step of [{ run: lint }, { run: check }]) step.run(o); });
      root.command('c').option('--fix').option('--all').action((o) => void start(new Job(o)));
      root.parse();`,
  });
  assert.deepEqual(await lint(alike, plugin.configs.strict), []);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from 'commander-exact/eslint';
import { compile } from '../support/compilers.js';
import { createLintedProject, lint, read } from '../support/lint-project.js';

const before = {
  'cli.ts': `// The entry.
import { Command, type OptionValues } from 'commander';
import { format, makeList } from './list.js';

const program: Command = new Command();
program.name('cli'); // Shown in help

// How many at once
program.option('--jobs <n>', 'Jobs', Number, 1);
program.addOption(format);
program.argument('[file]');
program.action((file: any, options: OptionValues) => {
  console.log(file?.trim(), options.jobs.toFixed(), options.format);
});
program.addCommand(makeList());
program.parse();
`,
  'list.ts': `import { Command, Option } from 'commander';

export const format: Option = new Option('--format <f>').choices(['a', 'b']);

function base(name: string): Command {
  return new Command(name).option('--all');
}

export function makeList() {
  return base('list').action((options: any) => console.log(options.all));
}
`,
  'old.js': `const { program } = require('commander');
program.option('-a');
if (process.env.DEBUG) program.option('--trace');
program.action((options) => console.log(options.a, options.trace));
`,
};

const after = {
  'cli.ts': `// The entry.
import { Command } from 'commander-exact';
import { format, makeList } from './list.js';

const program = new Command()
  .name('cli') // Shown in help
  // How many at once
  .option('--jobs <n>', 'Jobs', Number, 1)
  .addOption(format)
  .argument('[file]');
program.action((file, options) => {
  console.log(file?.trim(), options.jobs.toFixed(), options.format);
});
program.addCommand(makeList());
program.parse();
`,
  'list.ts': before['list.ts']
    .replace("'commander'", "'commander-exact'")
    .replace(/: (Option|Command|any)\b/g, ''),
};

for (const typed of [true, false]) {
  test(`one run migrates a program ${typed ? 'with' : 'without'} type information`, async () => {
    const project = createLintedProject(before);
    const migrate = () =>
      lint(project, plugin.configs.migrate, { typed, fix: true });
    const sources = () =>
      Object.keys(before).map((name) => read(project, name));
    const left = await migrate();
    for (const [name, source] of Object.entries(after))
      assert.equal(read(project, name), source);
    assert.match(read(project, 'old.js'), /require\('commander-exact'\)/);
    assert.ok(left.length > 0);
    for (const { at } of left)
      assert.match(at, /^old\.js:\d chain-declarations$/);
    assert.equal(compile(project, '7').output, '');

    const once = sources();
    assert.deepEqual(await migrate(), left);
    assert.deepEqual(sources(), once);
  });
}

test('what it cannot fix, it reports with the manual step', async () => {
  const source = `import { Command } from 'commander-exact';
const run = (options: any) => options.all;
new Command().option('--all').action(run);
new Command().option('--all').action(function (this: Command) { return this.optsWithGlobals().all; });`;
  const project = createLintedProject({ 'cli.ts': source });
  const [named, onThis, ...more] = await lint(project, plugin.configs.migrate, {
    typed: false,
    fix: true,
  });
  assert.match(named.message, /ActionOf/);
  assert.match(onThis.message, /remove the parameter "this"/);
  assert.deepEqual([more, read(project, 'cli.ts')], [[], source]);
});

// What the migration adds causes no error, and is there for a reason.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { before, test } from 'node:test';
import fc from 'fast-check';
import typescript from 'typescript';
import typescriptEslint from 'typescript-eslint';
import { base, programs } from '../cli/migration-programs.js';
import { compile, createProject, writeFiles } from '../support/compilers.js';
import { migrate, read } from '../support/lint-project.js';

const { Compiler, retype, settingsFor, textAfter, useTypeScript } =
  createRequire(import.meta.url)('../../dist/lint.cjs');

test('on generated programs, taking out any one addition never lessens the errors', () => {
  const swapped = (text) => text.replace("'commander'", "'commander-exact'");
  // Every other program has a bug, which tempts the migration to add what does not help.
  const sources = fc
    .sample(programs, { seed: 36, numRuns: 60 })
    .map(({ source }, index) =>
      index % 2 ? source.replace('?.toFixed()', '?.toFixd()') : source,
    );
  const project = createProject(
    {
      'base.ts': swapped(base),
      ...Object.fromEntries(
        sources.map((text, at) => [`p${at}.ts`, swapped(text)]),
      ),
    },
    { types: ['node'] },
  );
  const texts = new Map(
    sources.map((text, at) => [join(project, `p${at}.ts`), swapped(text)]),
  );
  useTypeScript(typescript);
  const { changes } = retype({
    compiler: new Compiler(settingsFor(join(project, 'p0.ts'))),
    parser: typescriptEslint.parser,
    original: texts,
    texts,
    watch: () => texts.keys(),
  });
  const pairs = [...changes].flatMap(([path, all]) => {
    writeFiles(project, { [basename(path)]: textAfter(texts.get(path), all) });
    return all
      .filter(({ kind }) => kind === 'addition')
      .map((addition, at) => {
        const name = `without${at}-${basename(path)}`;
        const rest = all.filter((each) => each !== addition);
        writeFiles(project, { [name]: textAfter(texts.get(path), rest) });
        return [basename(path), name];
      });
  });
  const { errors } = compile(project, '7');
  const count = (name) => errors.filter(({ file }) => file === name).length;
  assert.ok(pairs.length >= 30, `Only ${pairs.length} additions`);
  assert.ok(pairs.some(([whole]) => count(whole) > 0));
  for (const [whole, without] of pairs)
    assert.ok(count(without) >= count(whole), read(project, whole));
});

const files = {
  'maybe.ts': `import { Option } from 'commander';
declare function lookUp(word: string): Option | undefined;
declare function note(option: Option): void;
const found = lookUp('a');
if (found) note(found);`,
  'renamed.ts': `import { Command, Option as Flag } from 'commander';
const jobs = new Flag('--jobs <n>');
if (Math.random()) jobs.argParser(Number);
export const command = new Command().addOption(jobs);`,
  'wrong.ts': `import { Command, Option } from 'commander';
import { hidden } from './hidden.js';
new Command().option('--json').addOption(hidden(new Option('--style <s>'))).action((options: { json: number; style?: string }) => void options);`,
  'typo.ts': `import { Command, Option } from 'commander';
import { hidden } from './hidden.js';
new Command().option('--dry-run').addOption(hidden(new Option('--style <s>'))).action((options) => options.dryRnu);`,
  'hidden.ts': `import type { Option } from 'commander';
export function hidden(o: Option): Option { o.hideHelp(); return o; }`,
  'unread.ts': `import { Command, type OptionValues } from 'commander';
new Command().option('--a').action((_options: OptionValues, command: Command) => command.help());`,
  'globals.ts': `import { Command } from 'commander';
declare function use(options: { a?: boolean }): void;
new Command().option('--a').command('b').action((_options, command: Command) => use(command.optsWithGlobals()));`,
  'maker.ts': `import { Command } from 'commander';
export class Maker extends Command {
  createCommand(name?: string) { const made = new Maker(name); made.option('--debug'); return made; }
}`,
  'whole.ts': `import * as commander from 'commander';
export const withAll = (command: commander.Command) => command.option('--all');`,
  'base.js': `import { Command } from 'commander';
export class Base extends Command {}`,
  'statements.js': `import { Base } from './base.js';
const app = new Base();
app.option('--a');
app.action((options) => options.a);`,
};

let project, output, errors;
before(() => {
  project = createProject(files);
  ({ output } = migrate(project));
  ({ errors } = compile(project, '7'));
});

const isOnlySwapped = (name) =>
  assert.equal(
    read(project, name),
    files[name].replace("'commander'", "'commander-exact'"),
  );
const stepsOf = (name) =>
  output.split('\n').filter((line) => line.startsWith(`${name}:`));

test('a variable that may be undefined gets no annotation', () => {
  isOnlySwapped('maybe.ts');
  assert.deepEqual(stepsOf('maybe.ts'), []);
});

test('no type comes to depend on itself, and no import is added that is not used', () => {
  isOnlySwapped('maker.ts');
  assert.doesNotMatch(read(project, 'whole.ts'), /import type/);
});

test('an annotation uses the local name', () => {
  assert.match(read(project, 'renamed.ts'), /const jobs: Flag = /);
});

test('a true error gets no cast, and the helper gets one step', () => {
  isOnlySwapped('wrong.ts');
  isOnlySwapped('typo.ts');
  assert.deepEqual(
    errors.map(({ file }) => file),
    ['wrong.ts'],
  );
  assert.match(
    stepsOf('wrong.ts').join('\n'),
    /^\S+ New compile error.*'json'.*$/,
  );
  assert.match(
    stepsOf('hidden.ts').join('\n'),
    /^\S+ "hidden" gives an Option.*Frees 1 action\.$/,
  );
  assert.match(
    output,
    /\n4 actions: 2 exact, 1 checked against an annotation, 1 unchecked\.\n/,
  );
});

test('options that are never read need no step', () => {
  assert.deepEqual(stepsOf('unread.ts'), []);
});

test('a plain Command goes from a handler that then compiles', () => {
  assert.match(read(project, 'globals.ts'), /\(_options, command\) =>/);
  assert.deepEqual(stepsOf('globals.ts'), []);
});

test('JavaScript is chained on an imported subclass', () => {
  assert.match(
    read(project, 'statements.js'),
    /new Base\(\)\n {2}\.option\('--a'\);/,
  );
});

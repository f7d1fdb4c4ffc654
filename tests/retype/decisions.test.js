// The migration writes a type only where the compiler asks for one, and says what it achieved.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { compile, createProject } from '../support/compilers.js';
import { migrate, read } from '../support/lint-project.js';

const files = {
  stated: `const up = new Command<[], { quiet?: boolean }>();
addQuiet(up);
up.action((o) => o.quiet);`,
  assigns: `new Command().option('--root <dir>').action((o) => {
  o.root = o.root ?? '.';
});`,
  helper: `const withJson = (cmd: Command) => cmd.option('--json');
withJson(new Command().command('get <id>')).action((id, o) => [id.trim(), o.json]);`,
  lacking: `const ship = new Command().option('--json');
addQuiet(ship);
ship.action((o) => [o.json, o.quiet]);`,
  wrong: `const ship = new Command().option('--json');
addQuiet(ship);
ship.action((o: { json: boolean; quiet?: boolean }) => void o);`,
  typo: `const ship = new Command().option('--json');
addQuiet(ship);
ship.action((o: any) => [o.quiet, o.jsno]);`,
  needed: `let current: Command = new Command().option('--a');
current = new Command().option('--b');
const all: Command = new Command().option('--c');
if (process.env.CI) all.option('--d');
export const d: unknown = all.opts().d;`,
  computed: `const loop = new Command().option('--a');
for (const name of process.argv) loop.option(\`--\${name} <n>\`);
loop.action((o) => o.port.trim());`,
  sometimes: `function addWait(c: Command): void { c.option('--wait <ms>', 'd', Number, 5); }
function addTries(c: Command): void { if (process.env.CI) return; c.option('--tries <n>', 'd', Number, 1); }
function addJobs(c: Command): void { c.option('--jobs <n>', 'd', Number, 1); }
const some = new Command();
if (process.env.CI) addWait(some);
addTries(some);
addJobs(some);
some.action((o: any) => [o.wait, o.tries, o.jobs.toFixed()]);`,
  bare: `new Command().option('--long').action((_, cmd: Command) => cmd.opts().lnog);`,
  wrapped: `const guard = (fn: (...args: any[]) => void) => (...args: any[]) => fn(...args);
new Command().option('--all').action(guard((o) => o.typo));`,
};
const header = `import { Command } from 'commander';
import { addQuiet } from './shared.js';
`;

let project, output, errors;
before(() => {
  project = createProject(
    {
      'shared.ts': `import type { Command } from 'commander';
export function addQuiet(command: Command): void {
  command.option('--quiet');
}`,
      ...Object.fromEntries(
        Object.entries(files).map(([name, text]) => [
          `${name}.ts`,
          header + text,
        ]),
      ),
    },
    { types: ['node'] },
  );
  ({ output } = migrate(project));
  ({ errors } = compile(project, '7'));
});

const bodyOf = (name) =>
  read(project, `${name}.ts`).split('\n').slice(2).join('\n');
const stepsOf = (name) =>
  output.split('\n').filter((line) => line.startsWith(`${name}.ts:`));

test('what compiles after the swap is left alone', () => {
  for (const name of ['stated', 'assigns'])
    assert.deepEqual([bodyOf(name), stepsOf(name)], [files[name], []]);
});

test('a helper with no result type becomes generic', () => {
  assert.equal(
    bodyOf('helper'),
    files.helper.replace('(cmd: Command)', '<Cmd extends Command>(cmd: Cmd)'),
  );
});

test('an option that the type lacks is stated by its flags', () => {
  assert.match(
    bodyOf('lacking'),
    /\(o: OptionsOf<typeof ship> & OptionsOf<\['--quiet'\]>\)/,
  );
  assert.doesNotMatch(bodyOf('needed'), /\bany\b/);
  assert.deepEqual([...stepsOf('lacking'), ...stepsOf('needed')], []);
});

test('an option that a helper may not add is stated as optional', () => {
  assert.match(
    bodyOf('sometimes'),
    /wait\?: number; tries\?: number; jobs: number/,
  );
});

test('a true error stays, and is listed', () => {
  assert.equal(bodyOf('wrong'), files.wrong);
  assert.match(stepsOf('wrong').join(), /New compile error.*'json'/);
  assert.match(stepsOf('typo').join(), /New compile error.*'jsno'/);
  assert.deepEqual(
    errors.map(({ file }) => file),
    ['typo.ts', 'wrong.ts'],
  );
});

test('a step names the key and its declaration, or the wrapper', () => {
  assert.match(
    stepsOf('computed').join(),
    /lacks "port" \(declared at computed\.ts:4\)/,
  );
  assert.match(
    stepsOf('wrapped').join(),
    /wrapper "guard".*"A wrapped handler"/,
  );
  assert.match(stepsOf('bare').join(), /Through "cmd: Command"/);
});

test('it ends with a count of the actions', () => {
  assert.match(
    output,
    /\n10 actions: 4 exact, 4 checked against an annotation, 2 unchecked\.\n$/,
  );
});

test('a result type that isolatedDeclarations needs is no step', () => {
  const isolated = createProject(
    {
      'add.ts': `import type { Command } from 'commander';
export function add(p: Command): Command {
  return p.command('a').option('--all').action((o) => o.all);
}`,
    },
    { isolatedDeclarations: true, declaration: true },
  );
  assert.deepEqual(migrate(isolated), {
    status: 0,
    output:
      'Changed 1 file. 0 steps left to do by hand.\n1 action: 1 exact, 0 checked against an annotation, 0 unchecked.\n',
  });
  assert.match(read(isolated, 'add.ts'), /add\(p: Command\): Command/);
});

// Each kind of advice is followed to the letter. The program must then compile, and need no more steps.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { compile, createProject, writeFiles } from '../support/compilers.js';
import { migrate, read } from '../support/lint-project.js';

const many = (line) =>
  Array.from({ length: 14 }, (_, index) => line(index)).join('\n');

/** Each has the program, its one step, and the replacements that the step asks for. */
const cases = {
  optionHelper: [
    `function hidden(o: Option): Option { o.hideHelp(); return o; }
new Command().option('--dry-run').addOption(hidden(new Option('--style <s>'))).action((options) => options.dryRun);`,
    /^:2:10: "hidden" gives an Option whose flags are not known.*<O extends Option>\(option: O\).* Frees 1 action\.$/,
    [
      '(o: Option): Option { o.hideHelp(); return o; }',
      '<O extends Option>(o: O) { return o.hideHelp(); }',
    ],
  ],
  flagsHelper: [
    `const quiet = (flags: string) => new Option(flags).hideHelp();
new Command().addOption(quiet('--all')).action((options) => options.all);`,
    /^:2:7: "quiet" gives an Option.*<F extends string>\(flags: F\)/,
    ['(flags: string)', '<F extends string>(flags: F)'],
  ],
  plainOption: [
    `const level = new Option('--level <n>');
if (Math.random()) level.argParser(Number);
new Command().addOption(level).action((options) => options.level);`,
    /^:2:7: "level" is a plain Option.*one chain of calls, without an annotation/,
    [
      /const level.*\n.*/,
      "const level = new Option('--level <n>').argParser(Number);",
    ],
  ],
  computedFlags: [
    `new Command().option(String('--all')).action((options) => options.all);`,
    /^:2:15: These flags are not known.*Write them as a literal/,
    ["String('--all')", "'--all'"],
  ],
  openType: [
    `interface Shared { quiet?: boolean }
type Stated = OptionValues & Shared & { all?: boolean };
new Command<[], Stated>().option('--all').action((options) => options.all);
new Command().option('--all').action((options: Stated) => options.all);`,
    /^:3:6: The type "Stated" allows any key\. Take OptionValues.* Frees 2 actions\.$/,
    ['OptionValues & ', ''],
  ],
  plainProgram: [
    `export const root = new Command().option('--verbose');
export function register(program: Command) {
  program.command('a').option('--all').action((options, command) => [options.all, command.optsWithGlobals().verbose]);
}`,
    /^:3:26: "program" is a plain Command.*Give it the type of the program/,
    ['program: Command', 'program: typeof root'],
  ],
  openCall: [
    `new Command().command('a').action((_, command) => command.parent?.opts().verbose);`,
    /^:2:\d+: Any key can be read from this call.*opts<\{ verbose\?: true \}>\(\)/,
    ['opts()', 'opts<{ verbose?: true }>()'],
  ],
  computedName: [
    `export const add = (name: string) => new Command().command(name).option('--all').action((options) => options.all);`,
    /^:2:\d+: The number of arguments is not known.*`\$\{name\} `/,
    ['command(name)', 'command(`${name} `)'],
  ],
  declaredApart: [
    `const loop = new Command();
for (const name of ['port']) loop.option(\`--\${name} <n>\`);
loop.action((options) => options.port?.trim());`,
    /^:3:\d+: The command's type lacks "port".*Declare it in the chain of the action.*run this again/,
    [/for \(.*\nloop/, "loop.option('--port <n>')"],
    [/options: .*?\) =>/, 'options) =>'],
  ],
  setByHand: [
    `new Command().option('--all').hook('preAction', (self) => void self.setOptionValue('cwd', '.')).action((options) => options.cwd?.trim());`,
    /^:2:\d+: The command's type lacks "cwd" \(set by hand\)\. Declare it as an option/,
    ["option('--all')", "option('--all').option('--cwd <dir>')"],
    [/options: .*?\) =>/, 'options) =>'],
  ],
  plainThis: [
    `new Command().option('--all').action(function (this: Command) { return this.opts().all; });`,
    /^:2:\d+: Through "this: Command".*remove the parameter "this", and take the command's own options from the handler's parameter/,
    ['this: Command', 'options'],
    ['this.opts()', 'options'],
  ],
  plainNamed: [
    `const run = (_: unknown, command: Command) => command.opts().all;
new Command().option('--all').action(run);`,
    /^:2:\d+: Through "command: Command".*write the function inside \.action\(\), without that annotation/,
    [/const run.*\n/, ''],
    ['action(run)', 'action((_: unknown, command) => command.opts().all)'],
  ],
  wrapper: [
    `const guard = (fn: (...args: any[]) => void) => (...args: any[]) => fn(...args);
${many((index) => `new Command().option('--k${index}').action(guard((o) => o.k${index}));`)}`,
    /^:2:7: The wrapper "guard".*generic in the handler's parameters.* Frees 14 actions\.$/,
    [
      '(fn: (...args: any[]) => void) => (...args: any[])',
      '<Args extends unknown[]>(fn: (...args: Args) => void) => (...args: Args)',
    ],
  ],
  handedOn: [
    `function run(options: OptionValues) { return options.force; }
${many(() => `new Command().option('--force').action((options: OptionValues) => [JSON.stringify(options), run(options)]);`)}`,
    /^:2:14: This parameter is given the options.*such as \{ force\?: boolean \}.* Frees 14 actions\.$/,
    ['run(options: OptionValues)', 'run(options: { force?: boolean })'],
  ],
  namedWithType: [
    `function run(options: any) { return options.force; }
new Command().option('--force').action(run);`,
    /^:2:14: An annotation of "run" switches the checking off\. Replace it with the real type/,
    ['options: any', 'options: { force?: boolean }'],
  ],
  namedWithActionOf: [
    `const cmd = new Command().option('--force').action(run);
function run(options: any) { return options.force; }`,
    /^:3:14: .*a const of type ActionOf<typeof cmd>, without annotations, and attach it in a statement of its own: cmd\.action\(run\)/,
    ['.action(run)', ''],
    [
      /function run.*/,
      "const run: import('commander-exact').ActionOf<typeof cmd> = (options) => options.force;\ncmd.action(run);",
    ],
  ],
  misspeltAnnotation: [
    `new Command().option('--no-header').option('--all').action((options: { noHeader?: boolean; all?: boolean }) => void options.noHeader);`,
    /^:2:\d+: New compile error TS2345: "noHeader" is never set: Commander stores "--no-header" as "header"/,
    ['noHeader?', 'header'],
    ['options.noHeader', '!options.header'],
  ],
  cast: [
    `new Command().option('--all').action((options) => [options.all, (options as any).all]);`,
    /^:2:\d+: This annotation switches the checking off: remove it/,
    ['(options as any)', 'options'],
  ],
  outlivedAny: [
    `new Command().option('--all').action((options: { all?: any }) => options.all);`,
    /^:2:\d+: This annotation switches the checking off: remove it/,
    [': { all?: any }', ''],
  ],
  untyped: [
    `const cmd = (): any => JSON.parse('0') ?? new Command();
cmd().option('--all').action((options: { all?: boolean }) => options.all);`,
    /^:3:\d+: The command has no type.*give the command no "any"/,
    [/\(\): any => .* \?\?/, '() =>'],
  ],
};

const header = `import { Command, Option, type OptionValues } from 'commander';\n`;
const stepsIn = (output, name) =>
  output
    .split('\n')
    .filter((line) => line.startsWith(`${name}.ts:`))
    .map((line) => line.slice(`${name}.ts`.length));

let first, second, errors;
before(() => {
  const filesBy = (textOf) =>
    Object.fromEntries(
      Object.entries(cases).map(([name, parts]) => [
        `${name}.ts`,
        textOf(name, parts),
      ]),
    );
  const project = createProject(filesBy((_, [text]) => header + text));
  first = migrate(project).output;
  writeFiles(
    project,
    filesBy((name, [, , ...replacements]) =>
      replacements.reduce(
        (text, [from, to]) => text.replace(from, () => to),
        read(project, `${name}.ts`),
      ),
    ),
  );
  ({ errors } = compile(project, '7'));
  second = migrate(project).output;
});

for (const [name, [, expected]] of Object.entries(cases))
  test(`${name}: one short step, which works`, () => {
    const [step = '', ...others] = stepsIn(first, name);
    assert.match(step, expected);
    assert.deepEqual(others, []);
    assert.ok(step.length <= 300, step);
    assert.deepEqual(
      errors.filter(({ file }) => file === `${name}.ts`),
      [],
    );
    assert.deepEqual(stepsIn(second, name), []);
  });

test('the counts before and after the steps', () => {
  assert.match(
    first,
    /\n47 actions: 0 exact, 4 checked against an annotation, 43 unchecked\.\nOf the unchecked, 14 only hand their options to a function that allows any key\.\n$/,
  );
  assert.match(second, /\n47 actions: .* 0 unchecked\.\n$/);
});

// Generates programs from the habits of real ones. Each command has one option that is read,
// `--used-N`, and one that is not, `--unused-N`. The code is both JavaScript and TypeScript.
const options = (n) => `.option('--used-${n}').option('--unused-${n}')`;
const handler = (n) => `(o) => console.log(o.used${n})`;
const rest = (n) => `${options(n)}.action(${handler(n)})`;

/** Each gives the code for command `n`: a statement, and perhaps a method of the subclass. */
export const commandHabits = {
  plain: (n) => [`root.command('c${n}')${rest(n)};`],
  fluentMethod: (n) => [`group.command('c${n}').tip()${rest(n)};`],
  prototypeMethod: (n) => [`root.command('c${n}').hint()${rest(n)};`],
  returnedParameter: (n) => [`withJson(root.command('c${n}'))${rest(n)};`],
  subcommandHelper: (n) => [`child(root, 'c${n}')${rest(n)};`],
  closure: (n) => [`inGroup('c${n}')${rest(n)};`],
  factory: (n) => [
    `root.addCommand(base('c${n}').argument('<file>')${options(n)}.action((file, o) => console.log(file, o.used${n})));`,
  ],
  nestedFactory: (n) => [`root.addCommand(based('c${n}')${rest(n)});`],
  list: (n) => [`listed.push(new Command('c${n}')${rest(n)});`],
  register: (n) => [
    `function register${n}(parent) { parent.command('c${n}')${rest(n)}; } register${n}(group);`,
  ],
  method: (n) => [
    `root.add${n}();`,
    `add${n}() { this.command('c${n}')${rest(n)}; return this; }`,
  ],
  classOfItsOwn: (n) => [
    `class C${n} extends Command {
      constructor() { super('c${n}'); this${options(n)}.action(this.run.bind(this)); }
      run(o) { console.log(o.used${n}); }
    }
    root.addCommand(new C${n}());`,
  ],
  globals: (n) => [
    `root.command('c${n}')${options(n)}.action((_, cmd) => console.log(settingsOf(cmd).used${n}, cmd.parent.commands.length));`,
  ],
};

/** Code that serves every command, and uses no value. */
export const programHabits = [
  "root.hook('preAction', (_, leaf) => console.log(Object.keys(leaf.opts())));",
  "root.hook('preAction', (_, leaf) => console.log(Object.entries(leaf.opts()).filter(([, value]) => value !== undefined).map(([key]) => key)));",
  "root.hook('postAction', (_, leaf) => { for (const key in leaf.opts()) console.log(leaf.getOptionValueSource(key)); });",
  "root.hook('preAction', (_, leaf) => { for (let each = leaf; each; each = each.parent) console.log(each.name()); });",
  'const all = (cmd) => [cmd, ...cmd.commands.flatMap(all)]; console.log(all(root).map((cmd) => cmd.name()));',
  'console.log(root.commands.reduce((sum, each) => sum + each.options.length, 0));',
];

export function programOf(habits, extras = programHabits) {
  const parts = habits.map((habit, n) => commandHabits[habit](n));
  return `import { Command } from 'commander';
Command.prototype.hint = function () { return this.showHelpAfterError(); };
class Cli extends Command {
  createCommand(name) { return new Cli(name); }
  tip() { return this; }
  ${parts.flatMap(([, method]) => method ?? []).join('\n  ')}
}
const root = new Cli();
const group = root.command('group').tip();
const listed = [];
const withJson = (cmd) => cmd.description('As JSON');
const child = (parent, name) => parent.command(\`\${name}\`);
const inGroup = (name) => group.command(\`\${name}\`);
function base(name) { const made = new Command(name); return made; }
const based = (name) => withJson(base(name));
const settingsOf = (cmd) => cmd.optsWithGlobals();
${parts.map(([statement]) => statement).join('\n')}
for (const each of listed) root.addCommand(each);
${extras.join('\n')}
root.parse();
`;
}

/** All the habits in turn. */
export function mixedProgram(count) {
  const names = Object.keys(commandHabits);
  return programOf(
    Array.from({ length: count }, (_, n) => names[n % names.length]),
  );
}

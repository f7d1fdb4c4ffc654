// One habit of a program does not silence the rules, or slow them down.
import { imports, testRule } from '../eslint/support.js';

const unused = (before, link = '', after = '') => ({
  code: `${imports}${before}
    root.command('a')${link}.option('--used').option('--unused').action((o) => o.used);
    ${after}; root.parse();`,
  errors: [{ message: /--unused/ }],
});
const plain = 'const root = new Command();';
const hooked = (body) =>
  `${plain} root.hook('preAction', (_, leaf) => { ${body} });`;
const fluent = `class Cli extends Command { tip() { return this; } createCommand(name) { return new Cli(name); } }
  const root = new Cli(); const group = root.command('g').tip();`;
const declared = `declare module 'commander' {
  interface Command { tip(text: string): this; before(run: Function): this }
}`;
const siblings = Array.from(
  { length: 60 },
  (_, n) =>
    `group.command('c${n}').tip().option('--o${n}').action((o) => o.o${n});`,
).join('');

testRule('no-unused-option', {
  valid: [
    `${imports}${plain} root.option('--a').option('--b').action((o) => build(Object.keys(o))).parse();`,
    `${imports}${hooked('const all = leaf.opts(); for (const key of Object.keys(all)) send(all[key]);')}
      root.command('a').option('--a').action(() => {}); root.parse();`,
    `${imports}Command.prototype.logged = function () { return this.hook('preAction', (own) => own.opts().a); };
      new Command().logged().option('--a').action(() => {}).parse();`,
    `${imports}class Auth extends Command {
      constructor() { super(); this.addLogin(); }
      addLogin() { this.command('login').argument('[token]').option('--yes').action((token, o) => o.yes); }
    }
    new Auth().parse();`,
    ...[
      'send(Object.entries(leaf.opts()));',
      'for (const [key, value] of Object.entries(leaf.opts())) config[key] = value;',
      "for (const key in leaf.opts()) args.push(key + '=' + leaf.opts()[key]);",
      'send(names.map((key) => leaf.getOptionValue(key)));',
    ].map(
      (body) =>
        `${imports}${hooked(body)} root.command('a').option('--a').action(() => {}); root.parse();`,
    ),
    ...[
      'createCommand(name) { return new Cli(name).hook("preAction", (_, leaf) => leaf.opts().site); }',
      'command(name) { return super.command(name).hook("preAction", (own) => own.opts().site); }',
    ].map(
      (override) =>
        `${imports}class Cli extends Command { ${override} }
        const root = new Cli(); root.command('a').option('--site').action(() => {}); root.parse();`,
    ),
    `${imports}class Cli extends Command { get site() { return this.opts().site; } createCommand() { return new Cli(); } }
      new Cli().command('a').option('--site').action((_, own) => own.site);`,
    `${imports}const made = [1, 2].map(() => new Command()); const next = () => made.pop();
      next().argument('<a>').option('--a').action((a, o) => o.a); next().option('--b').action((o) => o.b);`,
    {
      code: `${imports}${declared} program.before((o) => o.a).option('--a').action(() => {}).parse();`,
      ts: true,
    },
    {
      code: `${imports}${declared} program.tip('a').option('--a').option('--b').action((file, o) => o.b).parse();`,
      ts: true,
    },
  ],
  invalid: [
    unused(fluent + siblings, '.tip()'),
    { ...unused(declared + plain, ".tip('Try it')"), ts: true },
    unused(
      `Object.assign(Command.prototype, { tip() { return this; } }); ${plain}`,
      '.tip()',
    ),
    unused(`class Cli extends Command {
      createCommand(name) {
        const made = new Cli(name);
        const action = made.action.bind(made);
        made.action = function (fn) { this.exitOverride(); return action(fn); };
        return made;
      }
      option(...all) { return super.option(...all); }
    } const root = new Cli();`),
    unused(
      `${plain} const base = (name) => new Command(name);`,
      '',
      "root.addCommand(base('b').option('--b').action((o) => send(o)))",
    ),
    unused(hooked('count(Object.keys(leaf.opts()));')),
    unused(
      hooked('count(names.filter((key) => leaf.getOptionValueSource(key)));'),
    ),
    unused(
      `Command.prototype.tip = function () { return this; }; ${plain}`,
      '.tip()',
    ),
    unused(
      plain,
      '',
      'root.commands.reduce((sum, each) => sum + each.name().length, 0)',
    ),
    unused(
      hooked(
        'for (let each = leaf; each; each = each.parent) log(each.name());',
      ),
    ),
    unused(plain, '', 'assert.rejects(root.parseAsync())'),
    unused(
      plain,
      '',
      'function add(name, settings) { root.command(name, settings).action(() => {}); }',
    ),
  ],
});

const reading = (code) =>
  `${imports}${plain} root.option('--a'); ${code}; root.parse();`;

testRule('no-unused-option', {
  valid: [
    "root.action(() => process.argv.includes('--a'))",
    'root.action(() => /^--a\\b/.test(process.argv[2]))',
    "const has = (name) => process.argv.includes(`--${name}`); root.action(() => has('a'))",
    'root.action(() => spawn(process.argv.slice(3)))',
    'root.configureHelp({ formatHelp: (cmd) => cmd.opts().a }).action(() => {})',
    'root.action(() => {}); root.options.forEach((each) => other.addOption(each))',
    "const all = []; root.option('-b <b>', 'd', (b, list) => (list.push(b), list), all).action((o) => [o.a, all])",
    'async function read() { return root.opts(); } read().then((o) => o.a)',
    'root.action((o) => ({ ...o, url() { return this.a; } }).url())',
    "const flag = (cmd, name) => cmd.parent.opts()[name] === true; root.command('x').action((_, cmd) => flag(cmd, 'a'))",
    "root.hook('preAction', (_, leaf) => Object.keys(leaf.opts()).includes('a')).action(() => {})",
    'class Base { run() {} load() { root.action((o) => this.run(o)); } } class Heir extends Base { run(o) { o.a; } }',
    'const safe = (fn) => (...all) => fn(...all); root.action(safe((o) => o.a))',
    'function walk(cmd, visit) { visit(cmd); walk(cmd, (own) => own.opts().a); } walk(root.action(() => {}), () => {})',
  ].map(reading),
  invalid: [
    unused(plain, '', "process.argv.includes('--other')"),
    unused(
      plain,
      '',
      'function walk(cmd, visit) { visit(cmd); for (const each of cmd.commands) walk(each, visit); } walk(root, (cmd) => cmd.showHelpAfterError())',
    ),
    {
      code: reading(
        'const safe = (fn) => async (...all) => { try { await fn(...all); } catch {} }; root.action(safe((o) => o.b))',
      ),
      errors: [{ messageId: 'unused' }],
    },
  ],
});

const peeling = (test) =>
  `${imports}new Command().option('--no-peel').action((o) => ${test}).parse();`;

testRule('no-undeclared-option', {
  valid: [
    peeling('o.peel === false || o.noPeel'),
    peeling('(Object.assign(o, load()), o.url)'),
    peeling('([o.owner] = split(), o.owner)'),
    peeling('o.json ?? parent.opts().json'),
  ],
  invalid: [
    {
      code: peeling('o.peel === false && o.noPeel'),
      errors: [{ messageId: 'negation' }],
    },
  ],
});

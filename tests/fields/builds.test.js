// A class behaves in one way, however it is built.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Option } from 'commander-exact/extended';
import { argument, commandOf, option } from 'commander-exact/fields';
import * as is from 'commander-exact/values';
import { transformSync } from 'esbuild';
import { fields, Printing } from './support.js';

const builds = {
  'as written': {},
  minified: { minify: true },
  'for ES2019': { target: 'es2019' },
  'for ES2019, with assigned fields': {
    target: 'es2019',
    minify: true,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  },
};

for (const [name, settings] of Object.entries(builds)) {
  /** The source declares `Cli`, and may push to `log`. */
  function load(source) {
    const log = [];
    const scope = { argument, option, is, Option, Printing, log, result: {} };
    const { code } = transformSync(`${source}; result.Cli = Cli`, {
      loader: 'ts',
      ...settings,
    });
    new Function(...Object.keys(scope), code)(...Object.values(scope));
    const command = commandOf('cli', scope.result.Cli);
    log.length = 0;
    return { command, log };
  }

  describe(name, () => {
    test('parsers run once each, in the order of the line', async () => {
      const { command, log } = load(`class Cli extends Printing {
        include = option('--include <p>', 'Like this.', (text) => log.push('+' + text));
        level = option('--level <l>', 'd', this.include === 2 ? 'two' : 'other');
        exclude = option('--exclude <p>', 'd', (text) => log.push('-' + text));
        config = option('--config <file>', 'd', 'rc');
      }`);
      command.config(({ config }) => ({ config: `${config}.json` }));
      assert.deepEqual(
        await fields(command, '--exclude a --include b --exclude c'),
        {
          include: 2,
          level: 'two',
          exclude: 3,
          config: 'rc.json',
        },
      );
      assert.deepEqual(log, ['-a', '+b', '-c']);
    });

    test('a parser sees an earlier field that comes later on the line', async () => {
      for (const radix of ['radix', '#radix']) {
        const { command } = load(`class Cli extends Printing {
          ${radix} = option('--radix <r>', 'd', (text) => Number(text));
          n = option('-n <n>', 'd', (text) => parseInt(text, this.${radix} === 2 ? 2 : 10));
          kept = option('-k <n>', 'd', ((radix) => (text) => parseInt(text, radix))(this.${radix}));
          chosen = option('-c <n>', 'd', this.${radix} ? is.int : is.text);
        }`);
        const { n, kept, chosen } = await fields(
          command,
          '-n 11 -k 11 --radix 2',
        );
        assert.deepEqual([n, kept, chosen], [3, 3, undefined]);
        for (const word of ['1', 'x'])
          assert.equal(
            (await fields(command, `-c ${word} --radix 0`)).chosen,
            word,
          );
      }
    });

    test('a value type is known before any parser is made', async () => {
      const { command } =
        load(`const inRadix = (isHex) => (text) => parseInt(text, isHex ? 16 : 10);
      class Cli extends Printing {
        name = option('--name <n>', 'd', (text) => text.trim());
        hex = option('--hex <b>', 'd', is.bool);
        n = option('-n <n>', 'd', inRadix(this.hex));
      }`);
      assert.equal((await fields(command, '-n 10 --name a --hex no')).n, 10);
    });

    test('a default sees a field of a helper, beside a private field', async () => {
      const { command } = load(`class Output { json = option('--json'); }
      class Cli extends Printing {
        #started = Date.now();
        out = new Output();
        level = option('--level <l>', 'd', this.out.json ? 'silent' : 'info');
      }`);
      assert.equal((await fields(command)).level, 'info');
      assert.equal((await fields(command, '--json')).level, 'silent');
    });

    test('a parser sees a default that depends on a parsed field', async () => {
      const { command } = load(`class Cli extends Printing {
        a = option('-a <n>', 'd', (text) => Number(text));
        b = option('-b <n>', 'd', this.a === 1 ? 'one' : 'other');
        c = option('-c <n>', 'd', (text) => text + this.b);
        d = option('-d <n>', 'd', this.c === 'xone' ? 'right' : 'wrong');
        e = argument('<e>', 'd', (text) => text + this.d);
      }`);
      assert.equal((await fields(command, 'y -c x -a 1')).e, 'yright');
    });

    test('a parser sees a plain property that comes from a parsed field', async () => {
      const unit =
        "unit = option('--unit <u>', 'd', (text) => text.toLowerCase(), 'b');";
      const sizeBy = (factor) =>
        `size = option('--size <n>', 'd', (text) => text * ${factor});`;
      const factor = "this.unit === 'kb' ? 1000 : 1";
      for (const members of [
        [unit, `factor = ${factor};`, sizeBy('this.factor')],
        [sizeBy('this.factor'), unit, `factor = ${factor};`],
        [unit, `scale = { factor: ${factor} };`, sizeBy('this.scale.factor')],
        [
          unit,
          'held = { unit: this.unit };',
          sizeBy("(this.held.unit === 'kb' ? 1000 : 1)"),
        ],
        [
          unit,
          "get = this.unit === 'kb' ? () => 1000 : () => 1;",
          sizeBy('this.get()'),
        ],
      ]) {
        const { command } = load(
          `class Cli extends Printing { ${members.join('')} }`,
        );
        for (const line of ['--unit KB --size 10', '--size 10 --unit KB'])
          assert.equal((await fields(command, line)).size, 10000, `${members}`);
        assert.equal((await fields(command, '--size 10')).size, 10);
        command.config(() => ({ unit: 'KB' }));
        assert.equal((await fields(command, '--size 10')).size, 10000);
      }
    });

    test('so does a parser that runs for a loader', async () => {
      const { command, log } = load(`class Cli extends Printing {
        unit = option('--unit <u>', 'd', (text) => text.toLowerCase());
        factor = this.unit === 'kb' ? 1000 : 1;
        size = option('--size <n>', 'd', (text) => text * this.factor);
      }`);
      await fields(
        command.config(({ size }) => void log.push(size)),
        '--size 1 --unit KB',
      );
      assert.deepEqual(log, [1000]);
    });

    test('private fields with a parser from outside add no construction', async () => {
      const names = [...'abcde'];
      const { command, log } = load(`class Cli {
        made = log.push('made');
        ${names.map((name) => `#${name} = option('-${name} <n>', 'd', Number);`).join('')}
        run() { console.log(${names.map((name) => `this.#${name}`).join('+')}); }
      }`);
      assert.equal(
        await fields(
          command,
          names.flatMap((name) => [`-${name}`, '1']),
        ),
        5,
      );
      assert.equal(log.length, 3);
    });

    test('twenty fields are constructed as often as two', async () => {
      async function constructions(count) {
        const numbers = Array.from({ length: count }, (_, n) => n);
        const { command, log } = load(`class Cli extends Printing {
          made = log.push('made');
          ${numbers.map((n) => `f${n} = option('--f${n} <n>', 'd', (text) => this.#add(${n}, text));`).join('')}
          #add(n, text) { return Number(text) + (n ? this['f' + (n - 1)] : 0); }
        }`);
        const line = numbers.reverse().flatMap((n) => [`--f${n}`, '1']);
        assert.equal((await fields(command, line))[`f${count - 1}`], count);
        return log.length;
      }
      assert.deepEqual(
        [await constructions(2), await constructions(20)],
        [3, 3],
      );
    });

    test("a plain value replaces a base's field, and no base is constructed alone", async () => {
      const { command, log } = load(`class Base extends Printing {
        env = argument('<env>');
        file = argument('<file>');
        loud = option('--loud');
        level = option('--level <l>', 'd', this.env === 'prod' ? 'warn' : 'debug');
        constructor(name) { super(); log.push(name); }
      }
      class Cli extends Base {
        env = 'prod';
        loud = this.loud ? 'yes' : 'no';
        constructor() { super('cli'); }
      }`);
      assert.deepEqual(await fields(command, 'a --loud'), {
        env: 'prod',
        file: 'a',
        loud: 'yes',
        level: 'warn',
      });
      assert.deepEqual([...new Set(log)], ['cli']);
    });
  });
}

test("an argument's parser does not run for help", async () => {
  const parsed = [];
  class Cli extends Printing {
    file = argument('<file>', 'd', (text) => parsed.push(text));
    all = option('--all');
  }
  assert.match(
    await fields(commandOf('cli', Cli), 'a --bad'),
    /unknown option/,
  );
  assert.deepEqual(parsed, []);
});

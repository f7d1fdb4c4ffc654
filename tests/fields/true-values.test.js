// A field has its true value, or the program gets a clear error.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { Option } from 'commander-exact/extended';
import {
  argument,
  commandOf,
  option,
  requiredOption,
  trailingArgument,
} from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import * as is from 'commander-exact/values';
import * as z from 'zod';
import { fields, Printing } from './support.js';

const inRadix = (isHex) => (text) => parseInt(text, isHex ? 16 : 10);

test('a parser sees the true value of another field, from any source', async () => {
  const command = commandOf(
    'cli',
    class {
      #early = option('--early <n>', 'd', (text) => inRadix(this.#hex)(text));
      #hex = option(new Option('--hex').env('HEX'));
      #made = option('--made <n>', 'd', inRadix(this.#hex));
      #chosen = argument('[n]', 'd', this.#hex ? inRadix(true) : is.int);
      #file = option('--file <name>', 'd', (name) => name.toUpperCase());
      run() {
        console.log(
          JSON.stringify([this.#early, this.#made, this.#chosen, this.#file]),
        );
      }
    },
  ).config(({ file }) => (file === 'HEX' ? { hex: true, made: 11 } : {}));
  const line = '12 --early 10 --made 11';
  assert.deepEqual(await fields(command, line), [10, 11, 12, null]);
  assert.deepEqual(await fields(command, `${line} --hex`), [16, 17, 18, null]);
  assert.deepEqual(await fields(command, line, { HEX: '1' }), [
    16,
    17,
    18,
    null,
  ]);
  assert.deepEqual(await fields(command, 'c --early 10 --file hex'), [
    16,
    17,
    12,
    'HEX',
  ]);
  assert.match(await fields(command, 'c'), /Expected an integer/);
});

test('a parser can depend on an argument, and hooks see what it gave', async () => {
  let seen;
  const command = commandOf(
    'cli',
    class extends Printing {
      sources = argument('<sources...>', 'd', is.int);
      target = trailingArgument('<target>', 'd', is.path);
      log = option('--log <name>', 'd', (name) => `${this.target}/${name}`);
    },
  ).hook('preAction', (self) => void (seen = self.opts().log));
  assert.deepEqual(await fields(command, '--log a 1 2 out'), {
    sources: [1, 2],
    target: 'out',
    log: 'out/a',
  });
  assert.equal(seen, 'out/a');
  assert.match(
    await fields(command, '1'),
    /missing required argument 'target'/,
  );
  assert.match((await run(command, ['x', 'y', '--help'])).stdout, /^Usage/);
});

test('a parser that reads a field before its turn is an error', async () => {
  const command = commandOf(
    'cli',
    class Early extends Printing {
      n = option('--n <n>', 'd', (text) => inRadix(this.hex)(text));
      hex = option('--hex <b>', 'd', is.bool);
    },
  );
  await assert.rejects(
    run(command, ['--n', '10', '--hex', 'no']),
    /parser of Early reads a field that has not been parsed yet/,
  );
});

test('a default follows an earlier field, in help too', async () => {
  class Logging extends Printing {
    debug = option('--debug');
    level = option('--level <level>', 'd', this.debug ? 'debug' : 'info');
  }
  const command = commandOf('cli', Logging);
  assert.match(command.helpInformation(), /default: "info"/);
  assert.deepEqual(await fields(command, '--debug'), {
    debug: true,
    level: 'debug',
  });
  assert.deepEqual(await fields(command), { level: 'info' });
  class Nested extends Printing {
    host = option('--host <host>');
    server = option('--server <json>', 'd', is.json, { host: this.host });
  }
  assert.throws(() => commandOf('cli', Nested), /Nested uses an option/);
});

test('each invocation has a fresh default', async () => {
  const push = (text, all) => (all.push(text), all);
  const command = commandOf(
    'cli',
    class extends Printing {
      tags = option('--tag <tag...>', 'd', []);
      pushed = option('--push <x>', 'd', push, []);
      words = argument('[words...]', 'd', []);
      run() {
        for (const list of Object.values(this)) list.push('run');
        super.run();
      }
    },
  );
  for (const tags of [[], [], ['a'], [], ['a']])
    assert.deepEqual(
      await fields(command, `--push x ${tags.map((tag) => `--tag ${tag}`)}`),
      {
        tags: [...tags, 'run'],
        pushed: ['x', 'run'],
        words: ['run'],
      },
    );
});

test('a class that never reads itself is constructed once for an invocation', async () => {
  let count = 0;
  const command = commandOf(
    'cli',
    class extends Printing {
      n = option('--n <n>', 'Use this number', (text) => Number(text), 1);
      count = ++count;
    },
  );
  assert.deepEqual(await fields(command, '--n 2'), { n: 2, count: 2 });
});

test('a field keeps its type under validate(), and run sees the output', async () => {
  let output;
  const command = commandOf(
    'cli',
    class extends Printing {
      name = requiredOption('--name <name>');
      port = requiredOption('--port <n>');
      stripped = requiredOption('--stripped <x>');
      run(self) {
        output = self.opts();
        super.run();
      }
    },
  ).validate(
    z.object({ name: z.string().toLowerCase(), port: z.coerce.number() }),
  );
  assert.deepEqual(await fields(command, '--name A --port 1 --stripped x'), {
    name: 'a',
    port: '1',
    stripped: 'x',
  });
  assert.deepEqual(output, { name: 'a', port: 1 });
});

test('an implied value is parsed, kept or refused', async () => {
  const implying = (value, parser) =>
    commandOf(
      'cli',
      class Dev extends Printing {
        dev = option(new Option('--dev').implies({ n: value }));
        n = option('--n <n>', 'd', parser);
      },
    );
  const seconds = (text) => text * 1000;
  for (const [value, parser, n] of [
    ['3000', is.port, 3000],
    [3000, is.port, 3000],
    ['3000', Number, 3000],
    [5000, seconds, 5000],
    [5000, is.duration, 5000],
    ['a', is.collect, ['a']],
  ])
    assert.deepEqual(await fields(implying(value, parser), '--dev'), {
      dev: true,
      n,
    });
  await assert.rejects(
    run(implying('abc', is.port), ['--dev']),
    /Dev: an option implies a value for "n" that '--n <n>' refuses/,
  );
});

test('two classes can share an Option', async () => {
  const shared = new Option('--n <n>');
  const strict = commandOf(
    'a',
    class extends Printing {
      n = requiredOption(shared, is.int);
    },
  );
  const loose = commandOf(
    'b',
    class extends Printing {
      n = option(shared);
    },
  );
  assert.deepEqual(await fields(strict, '--n 1'), { n: 1 });
  assert.deepEqual(await fields(loose, '--n 1'), { n: '1' });
  assert.deepEqual(await fields(loose), {});
});

test("a subclass's field replaces the one that it overrides, in its place", async () => {
  class Base extends Printing {
    from = argument('<from>');
    to = argument('<to>');
    port = option('--port <n>');
  }
  class Middle extends Base {
    port = option('--port <n>', 'd', is.port, 1);
  }
  class Last extends Middle {
    from = argument('<id>', 'd', is.int);
    port = option('--port <n>', 'd', is.port, 2);
  }
  assert.deepEqual(await fields(commandOf('cli', Last), '7 x'), {
    from: 7,
    to: 'x',
    port: 2,
  });
  assert.match(commandOf('cli', Last).helpInformation(), /\] <id> <to>\n/);
});

test('a parent and its subcommand both get a flag from their base', async () => {
  class Base extends Printing {
    verbose = option('-v', 'd', (_, count) => count + 1, 0);
    token = requiredOption('--token <t>');
  }
  const program = commandOf('cli', class extends Base {}).addCommand(
    commandOf('child', class extends Base {}),
  );
  assert.deepEqual(await fields(program, '-v child -v --token t'), {
    verbose: 2,
    token: 't',
  });
  assert.deepEqual(await fields(program, 'child --token t'), {
    verbose: 0,
    token: 't',
  });
});

test("a subcommand parses a parent's flag in its own way, and gets its setting", async () => {
  class Base extends Printing {
    hex = option('--hex');
    n = option('-n <n>', 'd', (text) => inRadix(this.hex)(text));
    name = option('--name <name>');
  }
  const program = commandOf('cli', class extends Base {})
    .config(() => ({ name: 'top', child: { hex: true } }))
    .addCommand(commandOf('child', class extends Base {}))
    .addCommand(
      commandOf(
        'other',
        class extends Printing {
          n = option('-n <n>', 'd', is.csv);
        },
      ),
    );
  assert.deepEqual(await fields(program, 'child -n 10'), {
    hex: true,
    n: 16,
    name: 'top',
  });
  assert.deepEqual(await fields(program, 'other -n 1,2'), { n: ['1', '2'] });
  assert.deepEqual(audit(program), []);
});

test('a dependency is found in a helper and in a constructor', async () => {
  class Log {
    debug = option('--debug');
    level = option('--level <level>', 'd', this.debug ? 'debug' : 'info');
  }
  class Nested extends Printing {
    log = new Log();
  }
  class Local extends Printing {
    constructor() {
      super();
      const hex = option('--hex');
      this.hex = hex;
      this.n = option('-n <n>', 'd', inRadix(hex));
    }
  }
  assert.deepEqual(await fields(commandOf('cli', Nested)), {
    log: { level: 'info' },
  });
  assert.deepEqual(await fields(commandOf('cli', Local), '-n 10'), { n: 10 });
});

test('parsers that share a plain field run in the order of the words', async () => {
  class Steps extends Printing {
    steps = [];
    a = option('-a <x>', 'd', (text) => (this.steps.push(text), this.steps));
    b = option('-b <x>', 'd', (text) => (this.steps.push(text), this.steps));
  }
  assert.deepEqual((await fields(commandOf('cli', Steps), '-b 1 -a 2')).a, [
    '1',
    '2',
  ]);
});

test('a parser sees an implied, an overridden and a later value as the field has it', async () => {
  class Base extends Printing {
    dev = option(new Option('--dev').implies({ port: '3000' }));
    port = option('--port <n>');
    next = option(
      '--next <n>',
      'd',
      (text) => `${this.port + Number(text)} ${this.level}`,
    );
    level = option('--level <level>', 'd', this.port === 5 ? 'five' : 'other');
    constructor({ name }) {
      super();
      name.trim();
    }
  }
  class Sub extends Base {
    port = option('--port <n>', 'd', is.port, 80);
    constructor() {
      super({ name: '' });
    }
  }
  const command = commandOf('cli', Sub);
  assert.equal((await fields(command, '--dev --next 1')).next, '3001 other');
  assert.equal((await fields(command, '--next 1 --port 5')).next, '6 five');
});

test('a parser or a schema that is made from a field with a schema gets its true value', () => {
  const seen = [];
  class Convert {
    hex = option('--hex <b>', 'd', z.stringbool());
    size = option('--size <n>', 'd', z.coerce.number().max(this.hex ? 255 : 9));
    value = option('--value <n>', 'd', inRadix(this.hex));
    run() {
      seen.push([this.size, this.value]);
    }
  }
  const parse = (line) =>
    commandOf('cli', Convert)
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .parse(line.split(' '), { from: 'user' });
  parse('--value 10 --size 9 --hex no');
  parse('--value 10 --size 99 --hex yes');
  assert.deepEqual(seen, [
    [9, 10],
    [99, 16],
  ]);
  assert.throws(() => parse('--size 99 --hex no'), /--size/);
});

test('a schema sees the fields that come after it', async () => {
  class Greet {
    name = option(
      '--name <n>',
      'd',
      z.string().transform((name) => `${this.word} ${name} ${this.loud}`),
    );
    loud = option('--loud');
    word = 'Hello';
    run() {
      console.log(this.name);
    }
  }
  const { stdout } = await run(commandOf('cli', Greet), [
    '--name',
    'you',
    '--loud',
  ]);
  assert.equal(stdout, 'Hello you true\n');
  assert.deepEqual(Object.getOwnPropertyNames(Greet.prototype), [
    'constructor',
    'run',
  ]);
});

test('a field that is used too early is named, with its frames', () => {
  const { stackTraceLimit } = Error;
  class Early extends Printing {
    dir = option('--dir <d>', 'd', '.');
    abs = resolve(this.dir);
  }
  assert.throws(() => commandOf('cli', Early), {
    message: /'--dir <d>'/,
    stack: /\n +at /,
  });
  assert.equal(Error.stackTraceLimit, stackTraceLimit);
});

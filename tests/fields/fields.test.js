import assert from 'node:assert/strict';
import module from 'node:module';
import { test } from 'node:test';
import { Argument, Command, Option } from 'commander';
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

test('fields of every kind have their values, and are inherited', async () => {
  class Base {
    verbose = option('-v', 'Say more', is.count, 0);
  }
  class Serve extends Base {
    #folder = argument('<folder>');
    #port = option(
      new Option('-p, --port <n>').env('PORT').default(80),
      is.port,
    );
    token = requiredOption('--token <token>');
    mode = option('--mode <m>', 'd', z.enum(['a', 'b']).default('a'));
    size = option('--size <w> <h>', 'd', is.tuple(is.int, is.int));
    level = argument(new Argument('[level]').choices(['1', '2']), is.int);
    async run(command) {
      await new Promise(setImmediate);
      console.log(
        JSON.stringify({
          ...this,
          folder: this.#folder,
          port: this.#port,
          name: command.name(),
        }),
      );
    }
  }
  const program = new Command('cli').addCommand(commandOf('serve', Serve));
  assert.deepEqual(
    await fields(program, 'serve . 2 -vv --token t --size 1 2', { PORT: '81' }),
    {
      verbose: 2,
      token: 't',
      mode: 'a',
      size: [1, 2],
      level: 2,
      folder: '.',
      port: 81,
      name: 'serve',
    },
  );
  assert.match(
    await fields(program, 'serve .'),
    /required option '--token <token>'/,
  );
  assert.match(
    await fields(program, 'serve . --token t -p x'),
    /Expected a port/,
  );
  assert.deepEqual(audit(program), []);
});

test('each invocation has a fresh instance', async () => {
  const command = commandOf(
    'cli',
    class {
      tags = option('--tag <t>', 'd', is.collect, []);
      runs = 0;
      run() {
        console.log(JSON.stringify([this.tags, ++this.runs]));
      }
    },
  );
  assert.deepEqual(await fields(command, '--tag a'), [['a'], 1]);
  assert.deepEqual(await fields(command, '--tag b'), [['b'], 1]);
});

test('one field holds a flag and its negation', async () => {
  const command = commandOf(
    'cli',
    class extends Printing {
      color = option(['--color', '--no-color'], 'Use colour');
    },
  );
  assert.deepEqual(await fields(command), {});
  assert.deepEqual(await fields(command, '--color'), { color: true });
  assert.deepEqual(await fields(command, '--color --no-color'), {
    color: false,
  });
});

test('the cp shape, and words that pass through', async () => {
  for (const last of [argument, trailingArgument]) {
    const copy = commandOf(
      'cp',
      class extends Printing {
        from = argument('<from...>');
        to = last('<to>');
      },
    );
    assert.deepEqual(await fields(copy, 'a b c'), {
      from: ['a', 'b'],
      to: 'c',
    });
  }
  const exec = commandOf(
    'exec',
    class extends Printing {
      quiet = option('-q');
      tool = argument('<tool>');
      words = argument('[words...]');
    },
  ).passThroughOptions();
  assert.deepEqual(await fields(exec, '-q ls -q --all -- x'), {
    quiet: true,
    tool: 'ls',
    words: ['-q', '--all', '--', 'x'],
  });
});

test('configuration and hooks reach the fields', async () => {
  const command = commandOf(
    'cli',
    class extends Printing {
      port = option('--port <n>', 'd', is.port);
      name = option('--name <n>');
    },
  )
    .config(() => ({ port: '81' }))
    .hook('preAction', (self) => self.setOptionValue('name', 'hooked'));
  assert.deepEqual(await fields(command), { port: 81, name: 'hooked' });
});

test('a constructor never keeps a placeholder', async () => {
  const reading = (read) =>
    commandOf(
      'cli',
      class Early extends Printing {
        port = option('--port <n>', 'd', is.port, 80);
        derived = read(this.port);
      },
    );
  for (const read of [
    (port) => port + 1,
    (port) => `${port}`,
    (port) => port.toFixed(),
    (port) => option('-x <x>', 'd', port),
  ])
    assert.throws(
      () => reading(read),
      /Early uses an option .* while it is being constructed/,
    );
  assert.deepEqual(
    await fields(
      reading((port) => [port, port === 81]),
      '--port 81',
    ),
    { port: 81, derived: [81, true] },
  );
  assert.match(
    await run(reading((port) => (port === 80 ? option('-x') : 0))).catch(
      String,
    ),
    /does not declare the same options/,
  );
});

test('misuse is a clear error', async () => {
  assert.throws(
    () => option('--a'),
    /option\('--a'\) was called outside a command's class/,
  );
  const late = commandOf(
    'cli',
    class {
      run() {
        option('--late');
      }
    },
  );
  await assert.rejects(run(late), /outside a command's class/);
  const twice = (second) => () =>
    commandOf(
      'cli',
      class Twice extends Printing {
        one = option('-a, --all');
        two = option(second);
      },
    );
  assert.throws(twice('-a, --any'), /Twice: .*'-a'/);
  assert.throws(twice('--no-all'), /two fields for one value/);
  assert.throws(
    () => commandOf('cli', class Idle {}),
    /Idle has no run\(\) method/,
  );
});

test(
  "it works after Node's type stripping",
  { skip: !module.stripTypeScriptTypes },
  async () => {
    const source =
      module.stripTypeScriptTypes(`class Typed { private readonly n: number = option('-n <n>', 'd', Number, 1);
    run(): void { console.log(this.n); } }`);
    const Typed = new Function('option', `${source} return Typed;`)(option);
    assert.equal(await fields(commandOf('cli', Typed), '-n 2'), 2);
  },
);

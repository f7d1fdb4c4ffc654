import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { Command, Option } from 'commander';
import {
  argument,
  commandOf,
  option,
  requiredOption,
} from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { int, intRange, port } from 'commander-exact/values';
import * as z from 'zod';
import { fields, Printing } from './support.js';

class ById extends Printing {
  id = argument('<id>', 'Its number', int);
}
class ByName extends Printing {
  name = argument('<name>', 'Its name');
  loose = option('--loose', 'Ignore case');
}
class InTeam extends Printing {
  member = argument('<member>');
  team = requiredOption('--team <team>');
  loose = option('--loose');
}
const cli = (...classes) =>
  new Command('cli').option('-g').addCommand(commandOf('show', ...classes));

test('the class that accepts the input runs', async () => {
  const program = cli(ById, ByName, InTeam);
  assert.deepEqual(await fields(program, 'show 7'), { id: 7 });
  assert.deepEqual(await fields(program, 'show x -g'), { name: 'x' });
  assert.deepEqual(await fields(program, 'show --loose 7'), {
    name: '7',
    loose: true,
  });
  assert.deepEqual(await fields(program, 'show --team t x'), {
    member: 'x',
    team: 't',
  });
  assert.deepEqual(await fields(program, 'show -- --loose'), {
    name: '--loose',
  });
  assert.deepEqual(audit(program), []);
});

test('of several, the one with the most required declarations, then the first', async () => {
  class Any extends Printing {
    word = argument('[word]');
  }
  assert.deepEqual(await fields(cli(Any, ByName, ById), 'show 7'), {
    name: '7',
  });
  assert.deepEqual(await fields(commandOf('root', Any, ById), 'x'), {
    word: 'x',
  });
});

test('if none does, each usage is given with its reason', async () => {
  assert.match(
    await fields(cli(ById, InTeam), 'show x'),
    /^error: no usage of 'show' fits\n {2}cli show <id>\n {4}.*Expected an integer.*\n {2}cli show --team <team> \[--loose\] <member>\n {4}required option '--team <team>' not specified$/,
  );
});

test('help shows them all', async () => {
  const { exitCode, stdout } = await run(cli(ById, ByName, InTeam), [
    'show',
    '--help',
  ]);
  assert.equal(exitCode, 0);
  for (const part of [
    'cli show <id>',
    'cli show [--loose] <name>',
    'cli show --team <team>',
    'Its number',
    'Ignore case',
  ])
    assert.ok(stdout.includes(part), part);
});

test('trying a class prints nothing, constructs nothing and runs no hook', async () => {
  const events = [];
  class Refusing extends ById {
    made = events.push('made');
  }
  const command = commandOf('show', Refusing, ByName).hook(
    'preAction',
    () => void events.push('hook'),
  );
  events.length = 0;
  assert.deepEqual(await run(command, ['x']), {
    exitCode: 0,
    stdout: '{"name":"x"}\n',
    stderr: '',
  });
  assert.deepEqual(events, ['hook']);
});

class Never extends Printing {
  never = requiredOption('--never');
}
class Anything extends Printing {
  words = argument('[words...]');
}
const beside = (Class) => commandOf('cli', Never, Class);

test("the loader sees the class's options", async () => {
  const command = beside(
    class extends Printing {
      config = option('--config <file>');
      name = requiredOption('--name <name>');
    },
  ).config(({ config }) => ({ name: config }));
  assert.deepEqual(await fields(command, '--config a'), {
    config: 'a',
    name: 'a',
  });
});

test('a fault is reported, and no other class runs', async () => {
  class Serve extends Printing {
    folder = argument('<folder>', 'd', ['www']);
    port = option(new Option('--port <n>').env('PORT'), port);
    buggy = option('--buggy <x>', 'd', () => null.bug);
  }
  const command = () => commandOf('cli', Serve, Anything).allowUnknownOption();
  const env = { PORT: 'abc' };
  assert.match(
    await fields(command(), 'www', env),
    /^error: option .* env 'PORT' is invalid/,
  );
  assert.match(
    await fields(
      command().config(() => ({ port: 'abc' })),
      'www',
    ),
    /^error: configuration key 'port' is invalid/,
  );
  await assert.rejects(run(command(), ['www', '--buggy', 'x']), TypeError);
  assert.deepEqual(await fields(command(), 'other', env), { words: ['other'] });
});

test('words mean what they do with the class alone', async () => {
  class Connect extends Printing {
    host = option('-h, --host <host>');
    execute = option('-e <code>');
    words = argument('[words...]');
  }
  const command = beside(Connect).version('1.0');
  assert.deepEqual(await fields(command, '-h db'), { host: 'db', words: [] });
  assert.deepEqual(await fields(command, '-e -h'), {
    execute: '-h',
    words: [],
  });
  assert.deepEqual(await fields(command, '-e -V -1'), {
    execute: '-V',
    words: ['-1'],
  });
  assert.match(
    await fields(command, '-h db --oops'),
    /unknown option '--oops'/,
  );
  assert.equal((await run(command, ['-e', 'x', '-V'])).stdout, '1.0\n');
  assert.match((await run(command, ['-h', 'db', '--help'])).stdout, /^Usage/);
  assert.deepEqual(
    await fields(beside(Connect).passThroughOptions(), 'ls --help'),
    {
      words: ['ls', '--help'],
    },
  );
  assert.match(
    await fields(beside(Connect).strictValues(), '-e --host'),
    /is a flag/,
  );
});

test('chained options, listeners and subcommands work beside the classes', async () => {
  const heard = [];
  const command = commandOf('cli', ByName, InTeam)
    .on('option:tag', (tag) => heard.push(tag))
    .option('--tag <tag...>');
  command
    .command('sub')
    .option('--loose')
    .action((own) => console.log(JSON.stringify(own)));
  assert.deepEqual(await fields(command, 'x --tag a b'), { name: 'x' });
  assert.deepEqual([command.opts(), heard], [{ tag: ['a', 'b'] }, ['a', 'b']]);
  assert.deepEqual(await fields(command, 'sub --loose'), { loose: true });
  assert.deepEqual(await fields(command, '--team t sub'), {});
  assert.deepEqual(command.opts(), { team: 't' });
});

test('parses that overlap each run their own class', async () => {
  const ran = [];
  class Number extends ById {
    run = () => ran.push(this.id);
  }
  class Name extends ByName {
    run = () => ran.push(`${this.name} ${this.loose}`);
  }
  const command = commandOf('cli', Number, Name)
    .hook('preAction', () => setTimeout(2))
    .hook('preAction', () => setTimeout(1));
  const both = () =>
    Promise.all(
      [['7'], ['x', '--loose'], ['y']].map((words) =>
        command.parseAsync(words, { from: 'user' }),
      ),
    );
  await both();
  command.config(async () => ({}));
  await both();
  assert.deepEqual(ran.map(String).sort(), [
    '7',
    '7',
    'x true',
    'x true',
    'y undefined',
    'y undefined',
  ]);
});

test('suggestions, usage and choices are as good as for one class', async () => {
  assert.match(
    await fields(cli(ById, InTeam), 'show x --taem t'),
    /Did you mean --team\?/,
  );
  assert.match(
    beside(ById).usage('<thing>').helpInformation(),
    /^Usage: cli <thing>\n/,
  );
  assert.match(cli(ById, ByName).helpInformation(), /show <id\|name>/);
  const choosing = (choices) =>
    class extends Printing {
      format = option('--format <f>', 'Format', choices);
    };
  assert.match(
    commandOf('cli', choosing(['json']), choosing(['csv'])).helpInformation(),
    /"json"[^]*"csv"/,
  );
});

test("a schema's bug is reported, and so is a variable that a parser needs", async () => {
  class Buggy extends Printing {
    word = argument(
      '<word>',
      'd',
      z.string().transform((text) => text.bug()),
    );
  }
  assert.match(
    await fields(commandOf('cli', Buggy, Anything), 'x'),
    /not a function/,
  );
  class Limited extends Printing {
    most = option(new Option('--most <n>').env('MOST').default(1), int);
    id = argument('<id>', 'd', (text) => intRange(0, this.most).parse(text));
  }
  assert.match(
    await fields(commandOf('cli', Limited, Anything), '5', { MOST: 'x' }),
    /'MOST' is invalid/,
  );
});

test('help is sorted across classes, and a mistyped subcommand gets a suggestion', async () => {
  class Host extends Printing {
    host = requiredOption('-h, --host <host>');
  }
  const command = commandOf('cli', Never, Host).configureHelp({
    sortOptions: true,
  });
  command.command('login');
  assert.match(
    command.helpInformation(),
    /Options:\n {2}-h, --host <host>\s+--help .*\s+--never/,
  );
  assert.match(await fields(command, 'logni'), /\(Did you mean login\?\)$/);
});

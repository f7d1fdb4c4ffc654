import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command } from 'commander';
import {
  argument,
  commandOf,
  option,
  requiredOption,
} from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { int } from 'commander-exact/values';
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

// Configuration as people write it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command } from 'commander-exact/extended';
import * as is from 'commander-exact/values';
import * as z from 'zod';
import { outcome } from '../support/outcome.js';

const reading = (parameters, x) =>
  outcome(new Command().option(...parameters).config(() => ({ x })));

test('what has no faithful word is refused, with the cause', async () => {
  const id = JSON.parse('1234567890123456789');
  for (const [parameters, value, cause] of [
    [['--x <v>'], id, /more digits .* put it in quotes/],
    [['--x <v>', 'd', z.string()], id, /put it in quotes/],
    [['--x <v...>'], [1, id], /put it in quotes/],
    [['--x <v>', 'd', is.path], false, /not true or false.* put it in quotes/],
    [['--x <v>'], true, /put it in quotes/],
    [['--x <v>'], new Date(), /not a date: put it in quotes/],
    [['--x <v>', 'd', Number], [1, 2], /not a list/],
    [['--x <v>', 'd', (text) => text.split(',')], ['a', 'b'], /not a list/],
    [['--x <v>', 'd', z.coerce.string()], { a: 1 }, /not a list or an object/],
    [['--x <v>', 'd', is.keyValue], ['A=1', 'B=2'], /several pairs/],
    [['--x', 'd', (_, count) => count + 1, 0], 5000, /too large/],
  ])
    assert.match(await reading(parameters, value), cause);
  assert.deepEqual(await reading(['--x <v>', 'd', Number], id), { x: id });
  assert.deepEqual(
    await reading(
      ['--x <v>', 'd', z.union([z.literal(false), z.string()])],
      false,
    ),
    { x: false },
  );
});

function site(values, settings) {
  const program = new Command('site')
    .option('--dry-run')
    .option('--port <n>')
    .config(() => values, settings);
  program.command('deploy', 'An executable');
  program.command('run-all').option('--max-jobs <n>');
  return program.command('serve', { isDefault: true }).option('--open');
}

test('ordinary files are accepted', async () => {
  const serve = site({
    $schema: './schema.json',
    dry_run: true,
    port: null,
    deploy: { any: 1 },
    run_all: { max_jobs: 2 },
    open: true,
  });
  assert.deepEqual(await outcome(serve), { open: true });
  assert.deepEqual(serve.parent.opts(), { dryRun: true });
  assert.match(
    await outcome(site({ open: true, serve: { open: true } })),
    /'open' and 'serve.open' name one option/,
  );
});

test('other settings can be ignored', async () => {
  const values = {
    name: 'x',
    'run-all': 'tsc',
    serve: { open: true, theme: 'dark' },
  };
  assert.deepEqual(await outcome(site(values, { unknownKeys: 'ignore' })), {
    open: true,
  });
  assert.throws(
    () => site(values, { unknownKeys: 'warn' }),
    /'refuse' or 'ignore'/,
  );
});

test('a hint is given only for a key that is near, in its own spelling', async () => {
  assert.equal(
    await outcome(site({ database: 1 })),
    "error: unknown configuration key 'database'",
  );
  for (const [key, meant] of [
    ['dry_rnu', 'dry_run'],
    ['dry-rnu', 'dry-run'],
    ['dryRnu', 'dryRun'],
    ['opne', 'open'],
  ])
    assert.match(
      await outcome(site({ [key]: 1 })),
      new RegExp(`did you mean '${meant}'`),
    );
});

test('help shows a default as it would be typed', () => {
  const help = new Command()
    .option('--a <a>', 'A', is.duration, 30000)
    .option('--b <b...>', 'B', is.duration, [1500, 120000])
    .option('--c <c>', 'C', is.csv, ['x', 'y z'])
    .option('--d <d> <e>', 'D', is.tuple(is.int, is.duration), [1, 1000])
    .helpInformation();
  for (const shown of ['30s', '1500ms, 2m', 'x,"y z"', '1 1s'])
    assert.ok(help.includes(`(default: ${shown})`), shown);
});

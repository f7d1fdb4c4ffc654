import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cli, failed, printed } from './support.js';

const range = `z.object({ min: z.coerce.number(), max: z.coerce.number().default(9), name: z.string('Give a name') })
  .refine(({ min, max }) => min <= max, 'The range is empty')`;
const declared =
  "program.option('--min <n>').option('--max <n>').option('--name <name>')";

test('the action receives the output, and all problems are reported at once', () => {
  const run = cli(
    `${declared}.validate(${range}).option('--late').action((o, cmd) => print(o, cmd.getOptionValue('max'))).parse();`,
  );
  assert.deepEqual(
    run('--min 1 --name a --late'),
    printed({ late: true, min: 1, max: 9, name: 'a' }, 9),
  );
  assert.deepEqual(run('--min 10 --name a'), failed('The range is empty'));
  assert.deepEqual(
    run('--min x'),
    failed(
      "option '--min <n>' value 'x' is invalid. Invalid input: expected number, received NaN",
      "option '--name <name>' is missing. Give a name",
    ),
  );
  assert.equal(run('--help').status, 0);
});

test('Valibot and ArkType issues name the flag', () => {
  for (const schema of [
    "v.object({ dryRun: v.literal('a') })",
    'type({ dryRun: "\'a\'" })',
  ]) {
    const run = cli(
      `program.option('--dry-run <x>').validate(${schema}).action(print).parse();`,
    );
    assert.match(
      run('--dry-run b').stderr,
      /^error: option '--dry-run <x>' value 'b' is invalid\. .+\n$/,
    );
  }
});

test("a parent's output reaches its subcommands", () => {
  const run = cli(
    `${declared}.validate(${range}).command('go').actionMerged(print); program.parse();`,
  );
  assert.deepEqual(
    run('go --min 1 --name a'),
    printed({ min: 1, max: 9, name: 'a' }),
  );
});

test('it runs without an action, and again on each parse', () => {
  const run =
    cli(`${declared}.validate(${range}); const first = program.parse().opts();
    print(first, program.parse(['--min', '2', '--name', 'b'], { from: 'user' }).opts());`);
  assert.deepEqual(
    run('--min 1 --max 3 --name a'),
    printed({ min: 1, max: 3, name: 'a' }, { min: 2, max: 9, name: 'b' }),
  );
  assert.equal(run('--min 1').status, 1);
});

test("a subcommand's schema runs only for that subcommand", () => {
  const run = cli(
    `program.command('a').validate(z.object({ x: z.string() })); program.command('b').action(print); program.parse();`,
  );
  assert.deepEqual(run('b'), printed({}));
  assert.equal(run('a').status, 1);
});

test('an asynchronous schema works under parseAsync, and is refused under parse', () => {
  const source = `program.command('go').option('-a <a>').validate(z.object({ a: z.string().refine(async (a) => {
    if (a === 'down') throw new Error('No network'); return a === 'ok'; }, 'Not ok') })).action(print);`;
  const run = cli(`${source} await program.parseAsync();`);
  assert.deepEqual(run('go -a ok'), printed({ a: 'ok' }));
  assert.deepEqual(
    run('go -a no'),
    failed("option '-a <a>' value 'no' is invalid. Not ok"),
  );
  assert.deepEqual(run('go -a down'), failed('No network'));
  const refusal =
    'the schema given to .validate() is asynchronous, so the program must call parseAsync() instead of parse()';
  assert.deepEqual(
    cli(`${source} program.parse();`)('go -a ok'),
    failed(refusal),
  );
  const overridden = cli(
    `program.exitOverride(); ${source} try { program.parse(); } catch {}`,
  );
  assert.deepEqual(overridden('go -a no'), { ...failed(refusal), status: 0 });
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Command } from 'commander-exact/extended';
import * as v from 'valibot';
import * as z from 'zod';
import { cli, failed, printed } from './support.js';

const libraries = {
  Zod: ['z.coerce.number()', "z.enum(['a', 'b']).default('a')"],
  Valibot: [
    'v.pipe(v.string(), v.decimal(), v.transform(Number))',
    "v.optional(v.picklist(['a', 'b']), 'a')",
  ],
  ArkType: ["type('string.numeric.parse')", "type(\"'a' | 'b'\").default('a')"],
};

for (const [name, [number, letter]] of Object.entries(libraries)) {
  test(name, () => {
    const run = cli(`program.command('go').argument('[x]', 'X', ${number})
      .option('-l <l>', 'Letter', ${letter}).option('-n <n>', 'N', ${number}).option('-m <m...>', 'M', ${number})
      .action(print); program.parse();`);
    assert.deepEqual(run('go'), printed(undefined, { l: 'a' }));
    assert.deepEqual(
      run('go 1 -l b -n 2 -m 3 4'),
      printed(1, { l: 'b', n: 2, m: [3, 4] }),
    );
    const { status, stdout, stderr } = run('go -m 3 banana');
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(
      stderr,
      /^error: option '-m <m...>' argument 'banana' is invalid\. .+\n$/,
    );
    assert.match(
      run('go -h').stdout,
      /Letter \(choices: "a", "b", default: "a"\)/,
    );
  });
}

test('choices, and arrays that stay defaults', () => {
  const run =
    cli(`program.argument('[rest...]', 'd', ['x']).option('-e <e>', 'd', ['dev', 'prod'], 'dev').option('-n <n>', 'd', [1, 2])
    .option('-t <t...>', 'd', ['a']).option('-z <z>', 'd', []).action(print).parse();`);
  assert.deepEqual(run(), printed(['x'], { e: 'dev', t: ['a'], z: [] }));
  assert.deepEqual(
    run('y -n 2 -t b'),
    printed(['y'], { e: 'dev', t: ['b'], z: [], n: 2 }),
  );
  assert.deepEqual(
    run('-e qa'),
    failed(
      `option '-e <e>' argument 'qa' is invalid. Expected one of "dev", "prod", but it is none of them.`,
    ),
  );
});

test('the environment is validated alike, and the command line wins', () => {
  const run = cli(
    `program.addOption(new Option('--port <n>').env('PORT').default(80), is.port).action(print).parse();`,
  );
  assert.deepEqual(run(), printed({ port: 80 }));
  assert.deepEqual(run('', { PORT: '81\r' }), printed({ port: 81 }));
  assert.deepEqual(run('--port 82', { PORT: 'x' }), printed({ port: 82 }));
  assert.deepEqual(
    run('', { PORT: '80abc' }),
    failed(
      "option '--port <n>' value from env 'PORT' is invalid. Expected a port from 0 to 65535, but other characters follow the digits.",
    ),
  );
});

test('switches, counters, empty outputs and variadic defaults', () => {
  const run =
    cli(`program.option('-f', 'd', z.boolean().default(false)).option('--no-g', 'd', is.bool).option('-v', 'd', is.count, 0)
    .option('-j <j>', 'd', is.json).option('-p <p...>', 'd', is.port, [80]).option('-s <s>', 'd', z.coerce.string())
    .option('-b <b>', 'd', z.coerce.boolean()).action(print).parse();`);
  assert.deepEqual(run(), printed({ f: false, v: 0, p: [80], g: true }));
  assert.deepEqual(
    run('-fvv --no-g -j null -p 1 -p 2'),
    printed({ f: true, v: 2, p: [1, 2], g: false, j: null }),
  );
});

test('a transform that throws is bad input, and an asynchronous schema is refused', () => {
  const run =
    cli(`program.option('-b <n>', 'd', z.string().transform((text) => BigInt(text)))
    .option('-a <a>', 'd', z.string().refine(async () => true)).action(print); await program.parseAsync();`);
  assert.deepEqual(
    run('-b x'),
    failed(
      "option '-b <n>' argument 'x' is invalid. Cannot convert x to a BigInt",
    ),
  );
  assert.match(
    run('-a x').stderr,
    /^error: option '-a <a>' .* asynchronous.*\n$/,
  );
});

test('a schema that cannot work is refused where it is declared', () => {
  const declare = (schema) => () => new Command().option('-a <a>', 'd', schema);
  assert.throws(
    declare(v.optionalAsync(v.string(), 'a')),
    /'-a <a>' is asynchronous/,
  );
  assert.throws(
    declare(z.number().default(0).refine(Boolean)),
    /refuses its own default/,
  );
});

test('help shows a default that has no JSON form', () => {
  const command = new Command().option(
    '-a <a>',
    'd',
    z.coerce.bigint().default(5n),
  );
  assert.match(command.helpInformation(), /\(default: 5\)/);
});

test('exitOverride is respected', () => {
  const run = cli(
    `try { program.exitOverride().argument('<n>', 'd', is.int).action(print).parse(); } catch (error) { print(error.code, error.exitCode); }`,
  );
  assert.equal(run('x').stdout, '["commander.invalidArgument",1]\n');
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { Command } from 'commander-exact/extended';
import { cli, failed, printed } from './support.js';

test('actionMerged and use', () => {
  const run =
    cli(`createCommand().use((cmd) => cmd.option('-g')).command('go <source-file> [rest...]').use((cmd) => { cmd.option('--dry-run'); })
    .actionMerged(async (params, cmd) => print(params, cmd.name())).parent.parseAsync();`);
  assert.deepEqual(
    run('-g go a b --dry-run'),
    printed({ sourceFile: 'a', rest: ['b'], dryRun: true, g: true }, 'go'),
  );
});

test('a name that two values share is an error', () => {
  const idle = () => {};
  assert.throws(
    () => new Command().argument('<a-b>').option('--a-b').actionMerged(idle),
    /"aB" names both/,
  );
  assert.throws(
    () => new Command().arguments('<a> <a>').actionMerged(idle),
    /two arguments/,
  );
  const late = new Command()
    .option('-a')
    .addCommand(new Command('go').argument('<a>').actionMerged(idle));
  assert.throws(
    () => late.parse(['go', 'x'], { from: 'user' }),
    /"a" names both/,
  );
  assert.doesNotThrow(() =>
    new Command().version('1').argument('<version>').actionMerged(idle),
  );
});

test('fixed arity', () => {
  const run =
    cli(`program.option('-g').command('go [rest...]').option('-v').option('--name <n>')
    .addOption(new Option('-p, --point <x> <y>').env('POINT'), is.tuple(is.float, is.text)).action(print); program.parse();`);
  for (const line of [
    '--point -1 a',
    '--point=-1 a',
    '-p-1 a',
    '-p 0 b -p -1 a',
  ]) {
    assert.deepEqual(
      run(`go ${line} file`),
      printed(['file'], { point: [-1, 'a'] }),
    );
  }
  assert.deepEqual(
    run(['go', '-vp', '1', 'a b']),
    printed([], { v: true, point: [1, 'a b'] }),
  );
  assert.deepEqual(
    run('go', { POINT: '1 a' }),
    printed([], { point: [1, 'a'] }),
  );
  assert.deepEqual(run('go -- --point=1 2'), printed(['--point=1', '2'], {}));
  assert.deepEqual(
    run('go --name --point 1 2'),
    printed(['1', '2'], { name: '--point' }),
  );
  assert.deepEqual(
    run('go --name --point=1 2'),
    printed(['2'], { name: '--point=1' }),
  );
  const invalid = "option '-p, --point <x> <y>' argument";
  assert.deepEqual(
    run('go -p 1 -v'),
    failed(`${invalid} '1' is invalid. Expected 2 values, but there is 1.`),
  );
  assert.deepEqual(
    run('go -p x y'),
    failed(
      `${invalid} 'x y' is invalid. Value 1: Expected a number, but it is not a number.`,
    ),
  );
});

test('several sources, then one destination', () => {
  const run = cli(
    `program.argument('<mode>').argument('<sources...>', 'd', is.int).trailingArgument('<to>', 'd', ['here']).action(print).parse();`,
  );
  assert.deepEqual(run('m 1 here'), printed('m', [1], 'here', {}));
  assert.deepEqual(run('m 1 2 3 here'), printed('m', [1, 2, 3], 'here', {}));
  assert.deepEqual(run('m 1'), failed("missing required argument 'to'"));
  assert.deepEqual(
    run('m 1 2 there'),
    failed(
      `argument 'to' value 'there' is invalid. Expected one of "here", but it is none of them.`,
    ),
  );
  assert.match(
    run('-h').stdout,
    /Usage: cli \[options\] <mode> <sources\.\.\.> <to>/,
  );

  const copy = new Command()
    .argument('<from...>')
    .trailingArgument('<to>')
    .action(() => {});
  assert.deepEqual(
    copy.parse(['a', 'b', 'c'], { from: 'user' }).processedArgs,
    [['a', 'b'], 'c'],
  );
  assert.deepEqual(copy.parse(['d', 'e'], { from: 'user' }).processedArgs, [
    ['d'],
    'e',
  ]);
  assert.throws(
    () => copy.argument('[more]'),
    /cannot follow a trailing argument/,
  );
  assert.throws(
    () => new Command().argument('[a...]').trailingArgument('<b>'),
    /required variadic/,
  );
});

test('help is coloured only where colour is wanted, and stays aligned', () => {
  const run =
    cli(`program.configureHelp({ sortOptions: true }).option('-a, --all <x>', 'Everything').command('go <file>').description('Goes').option('-b');
    if (process.env.TTY) process.stdout.isTTY = true, process.stdout.hasColors = () => true; program.parse();`);
  const isColoured = (line, env) => run(line, env).stdout.includes('\x1b[');
  assert.equal(isColoured('-h'), false);
  assert.equal(isColoured('-h', { TTY: '1' }), true);
  assert.equal(isColoured('-h', { TTY: '1', NO_COLOR: '1' }), false);
  assert.equal(isColoured('go -h', { FORCE_COLOR: '1' }), true);
  assert.equal(
    stripVTControlCharacters(run('-h', { FORCE_COLOR: '1' }).stdout),
    run('-h').stdout,
  );
});

import { Argument, Command, createArgument } from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { maybeString, num, someString } from '../support.js';

const cmd = new Command();

expectTypeOf(
  cmd.argument('<a>').argument('b').argument('[c]').processedArgs,
).toEqualTypeOf<[string, string, string | undefined]>();
expectTypeOf(cmd.arguments(' <a>  [b...] ').processedArgs).toEqualTypeOf<
  [string, string[]]
>();
expectTypeOf(cmd.arguments('[a] <b>').processedArgs).toEqualTypeOf<
  [string, string]
>();
expectTypeOf(cmd.command('get  <url> ').processedArgs).toEqualTypeOf<
  [string]
>();
expectTypeOf(cmd.command('cp <a> [b...]').processedArgs).toEqualTypeOf<
  [string, string[]]
>();

// Defaults and parsers
expectTypeOf(cmd.argument('[a]', 'd', '.').processedArgs).toEqualTypeOf<
  [string]
>();
expectTypeOf(cmd.argument('[a]', 'd', 1).processedArgs).toEqualTypeOf<
  [string | number]
>();
expectTypeOf(cmd.argument('<a>', 'd', maybeString).processedArgs).toEqualTypeOf<
  [string]
>();
expectTypeOf(cmd.argument('[n]', 'd', num).processedArgs).toEqualTypeOf<
  [number | undefined]
>();
expectTypeOf(
  cmd.argument('<n>', 'd', num, 'unused').processedArgs,
).toEqualTypeOf<[number]>();
expectTypeOf(cmd.argument('[ns...]', 'd', num).processedArgs).toEqualTypeOf<
  [number | []]
>();
expectTypeOf(
  cmd.argument('<ns...>', 'd', (t, sum) => sum + +t, 0).processedArgs,
).toEqualTypeOf<[number]>();
expectTypeOf(
  cmd.argument('<n>', 'd', (t) => t.length).processedArgs,
).toEqualTypeOf<[number]>();

// Argument objects
expectTypeOf(
  cmd.addArgument(new Argument('[a]').choices(['x', 'y']).default('x'))
    .processedArgs,
).toEqualTypeOf<['x' | 'y']>();
expectTypeOf(
  cmd.addArgument(createArgument('[a...]').choices(['x'])).processedArgs,
).toEqualTypeOf<['x'[]]>();
expectTypeOf(
  cmd.addArgument(cmd.createArgument('[a]').argParser(num).argRequired())
    .processedArgs,
).toEqualTypeOf<[number]>();
expectTypeOf(
  cmd.addArgument(new Argument('a').argOptional()).processedArgs,
).toEqualTypeOf<[string | undefined]>();

// What cannot be known
declare const bare: Argument;
expectTypeOf(cmd.addArgument(bare).processedArgs).toEqualTypeOf<[unknown]>();
expectTypeOf(cmd.argument(someString).processedArgs).toEqualTypeOf<
  [string | string[] | undefined]
>();
expectTypeOf(
  cmd.argument('<a>').arguments(someString).processedArgs,
).toEqualTypeOf<[string, ...unknown[]]>();
cmd
  .command(someString)
  .action((file: string, options: { a?: true }) => [file, options]);

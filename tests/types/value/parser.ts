import { Argument, Command, Option } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

// A switch has no text to give its parser.
new Command().option('-v', 'd', (text) => {
  expectTypeOf(text).toEqualTypeOf<string | undefined>();
  return 1;
});
new Option('-v').argParser((text) => {
  expectTypeOf(text).toEqualTypeOf<string | undefined>();
});
new Command().option('-n <n>', 'd', (text) => {
  expectTypeOf(text).toEqualTypeOf<string>();
  return 1;
});
expectTypeOf(
  new Command().option('-v', 'd', (_: string, n: number) => n + 1, 0).opts(),
).toEqualTypeOf<{ v: number }>();

// A literal type that was asked for is kept.
expectTypeOf(
  new Command().addOption(new Option('--fast').preset('max' as const)).opts(),
).toEqualTypeOf<{ fast?: 'max' }>();
expectTypeOf(
  new Command().option('--n <n>', 'd', Number, 'auto' as const).opts(),
).toEqualTypeOf<{ n: number | 'auto' }>();
expectTypeOf(
  new Command()
    .addOption(new Option('--n <n>').argParser(Number).default('all' as const))
    .opts(),
).toEqualTypeOf<{ n: number | 'all' }>();
expectTypeOf(
  new Command().addArgument(
    new Argument('[n]').argParser(Number).default('all' as const),
  ).processedArgs,
).toEqualTypeOf<[number | 'all']>();

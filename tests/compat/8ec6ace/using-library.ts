import {
  Argument,
  Command,
  Option,
  type ArgumentsOf,
  type CommandUnknownOpts,
} from 'commander-exact';
import { Command as Extended, type ParamsOf } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import * as library from './library.js';

const own = () => new Command().option('-z');

// Commands with all seven type arguments spelt out
expectTypeOf(library.named.option('-a').opts()).toEqualTypeOf<{ a?: true }>();
// @ts-expect-error Nothing is declared.
void library.empty.opts().debug;
library.build
  .option('--no-fast')
  .argument('<to>')
  .action((dir, to, options) => {
    expectTypeOf([dir, to] as const).toEqualTypeOf<readonly [string, string]>();
    expectTypeOf(options).toEqualTypeOf<{
      cache: boolean;
      out: string;
      fast: boolean;
    }>();
  });
// @ts-expect-error The flag is in use.
library.build.option('-o');
expectTypeOf(library.child.optsWithGlobals().out).toEqualTypeOf<string>();
expectTypeOf(library.long.option('--last <n>').opts()).toExtend<{
  l0?: true;
  l18?: true;
}>();
expectTypeOf(library.long.option('--last <n>').opts().last).toEqualTypeOf<
  string | undefined
>();
expectTypeOf(library.fromAnnotation(own()).opts()).toEqualTypeOf<{
  all?: true;
}>();
library.same(new Command().argument('<a>').option('-a'));
// @ts-expect-error The argument is a number.
library.same(new Command().argument('<a>', 'd', Number).option('-a'));
export const bare: Command[] = [library.build, library.long, library.copy];
export const unknown: CommandUnknownOpts[] = [library.child, library.app];
expectTypeOf<ParamsOf<typeof library.copy>>().toEqualTypeOf<{
  from: string[];
  to: string;
  f?: true;
  at?: [number, number];
}>();

// Generic helpers
library.overCommand(own()).action((file, options) => {
  expectTypeOf(file).toEqualTypeOf<string | undefined>();
  expectTypeOf(options).toEqualTypeOf<{
    z?: true;
    banner: boolean;
    jobs: number;
    quiet?: true;
    mode?: 'x' | 'y';
  }>();
});
expectTypeOf(library.overLong(own()).opts().l18).toEqualTypeOf<
  true | undefined
>();
expectTypeOf(library.overSubcommand(own()).processedArgs).toEqualTypeOf<
  [string, string, string | undefined, string | number]
>();
expectTypeOf(library.overParameters(own()).opts()).toEqualTypeOf<{
  z?: true;
  all?: true;
  mode?: 'x' | 'y';
  quiet?: true;
}>();
expectTypeOf(library.overFlags('--to <t>').opts()).toEqualTypeOf<{
  to?: string;
  z?: true;
}>();
expectTypeOf(library.overValue(Number).opts()).toEqualTypeOf<{ v?: number }>();
expectTypeOf(
  library.overAdded(library.overOption(new Option('-n <n>'))).opts(),
).toEqualTypeOf<{ n: string | number }>();
expectTypeOf(
  own().addArgument(library.overArgument(new Argument('<n>'))).processedArgs,
).toEqualTypeOf<[number | undefined]>();
expectTypeOf(library.read(own())).toEqualTypeOf<{
  own: { z?: true };
  all: { z?: true };
  one: true | undefined;
}>();
expectTypeOf(library.overExtended(new Extended()).opts()).toEqualTypeOf<{
  p: number;
  n?: number;
  u?: true;
}>();

// Options, arguments and subclasses
own()
  .addOption(library.format)
  .addOption(library.pin.zero())
  .addArgument(library.count)
  .action((count, { format, pin }) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(format).toEqualTypeOf<'json' | 'text'>();
    expectTypeOf(pin).toEqualTypeOf<number>();
  });
const shared = library.app.shared();
expectTypeOf(shared.opts()).toEqualTypeOf<{ x: boolean; a?: true }>();
expectTypeOf<ArgumentsOf<typeof shared>>().toEqualTypeOf<
  [string | undefined]
>();
expectTypeOf(shared.command('x').note).toEqualTypeOf<number>();
own().addCommand(library.serve);

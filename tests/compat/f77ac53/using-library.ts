import { Command } from 'commander-exact';
import { Command as Extended, type ParamsOf } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import * as library from './library.js';

const own = () => new Command().option('-z');

library.overCommand(own()).action((file, options) => {
  expectTypeOf(file).toEqualTypeOf<string | undefined>();
  expectTypeOf(options).toEqualTypeOf<{
    z?: true;
    banner: boolean;
    jobs: number;
  }>();
});
expectTypeOf(library.overParameters(own()).opts()).toEqualTypeOf<{
  z?: true;
  all?: true;
  mode?: 'x' | 'y';
  quiet?: true;
}>();
expectTypeOf(library.overExtended(new Extended()).opts()).toEqualTypeOf<{
  p: number;
}>();
own()
  .addOption(library.format)
  .addArgument(library.count)
  .action((count, { format }) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(format).toEqualTypeOf<'json' | 'text'>();
  });
library.build.option('--all').action((dir, options) => {
  expectTypeOf(dir).toEqualTypeOf<string>();
  expectTypeOf(options).toEqualTypeOf<{
    cache: boolean;
    out: string;
    all?: true;
  }>();
});
// @ts-expect-error The flag is in use.
library.build.option('--out');
expectTypeOf<ParamsOf<typeof library.copy>>().toEqualTypeOf<{
  from: string[];
  to: string;
  f?: true;
}>();
expectTypeOf(library.app.shared().opts()).toEqualTypeOf<{
  x: boolean;
  a?: true;
}>();

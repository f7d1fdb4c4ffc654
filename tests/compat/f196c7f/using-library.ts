import {
  Command,
  Option,
  type ActionOf,
  type OptionsOf,
} from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import * as library from './library.js';

const own = () => new Command().option('-z');

export const none: typeof library.emptyOptions = library.empty.opts();
export const bare: Command[] = [library.build, library.child, library.app];
export const help: typeof library.help = own().createHelp();

export const get: ActionOf<typeof library.child> = (id, options, command) => {
  expectTypeOf(id).toEqualTypeOf<string>();
  expectTypeOf(options).toEqualTypeOf<{ q?: true }>();
  expectTypeOf(command.optsWithGlobals().tags).toEqualTypeOf<
    string[] | undefined
  >();
};
expectTypeOf(library.register(own()).opts()).toEqualTypeOf<{ json?: true }>();
expectTypeOf<OptionsOf<[typeof library.format]>>().toEqualTypeOf<{
  format: 'json' | 'text';
}>();

// Generic helpers
library.overCommand(own()).action((file, options) => {
  expectTypeOf(file).toEqualTypeOf<string | undefined>();
  expectTypeOf(options).toEqualTypeOf<{
    z?: true;
    banner: boolean;
    tags?: string[];
    quiet?: true;
    mode?: 'x' | 'y';
  }>();
});
expectTypeOf(library.overSubcommand(own()).processedArgs).toEqualTypeOf<
  [string, string | undefined, string | number]
>();
expectTypeOf(library.overParameters(own()).opts()).toEqualTypeOf<{
  z?: true;
  all?: true;
}>();
expectTypeOf(library.overFlags('--out <dir>').opts()).toEqualTypeOf<{
  out?: string;
}>();
expectTypeOf(
  library.overAdded(library.overOption(new Option('-n <n>'))).opts(),
).toEqualTypeOf<{ n: string | number }>();
expectTypeOf(library.read(own())).toEqualTypeOf<{
  own: { z?: true };
  all: { z?: true };
}>();
expectTypeOf(library.overExtended(new Extended()).opts()).toEqualTypeOf<{
  p: number;
}>();
expectTypeOf(library.configured.opts()).toEqualTypeOf<{ config: string }>();
expectTypeOf(library.app.shared().opts()).toEqualTypeOf<{
  x: boolean;
  a?: true;
}>();

// A loader that allows for a missing value
new Extended()
  .option('--config <file>', 'd', 'rc')
  .config(({ config = 'rc' }) => ({ config }))
  .config((options: { config?: string }) => ({
    config: options.config ?? 'rc',
  }));

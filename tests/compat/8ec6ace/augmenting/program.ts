// Members that a program adds may use the type parameters in any way.
import { Command, type OptionValues } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

declare module 'commander-exact' {
  interface Command<Args extends any[] = [], Opts extends OptionValues = {}> {
    addTarget(): Command<[...Args, string], Opts & { url?: string }>;
    option(settings: { flags: string }): this;
    onDone?: (options: Opts, ...args: Args) => void;
  }
}

new Command()
  .option('-a')
  .option({ flags: '-z' })
  .addTarget()
  .option('-b')
  .action((target, options) => {
    expectTypeOf(target).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<{ a?: true; url?: string; b?: true }>();
  });

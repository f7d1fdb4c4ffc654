// A handler or a hook may name its own command. TypeScript 5.0 does not compile this file.
import { Command } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';

declare function start(options: { now?: true }): Promise<void>;

const job = new Command().option('--now').action(() => start(job.opts()));
expectTypeOf(job.opts()).toEqualTypeOf<{ now?: true }>();

const hooked = new Command()
  .option('--now')
  .hook('preAction', () => start(hooked.opts()))
  .action(async (options) => {
    await start(hooked.opts());
    return hooked.help();
  });
expectTypeOf(hooked.opts()).toEqualTypeOf<{ now?: true }>();

type Options = Parameters<Parameters<typeof task.action>[0]>[0];
const perform = (options: Options) => start(options);
export const task = new Command()
  .option('--now')
  .action((given) => perform(given));
expectTypeOf<Options>().toEqualTypeOf<{ now?: true }>();

const merged = new Extended()
  .option('--now')
  .actionMerged(() => start(merged.opts()));
expectTypeOf(merged.opts()).toEqualTypeOf<{ now?: true }>();

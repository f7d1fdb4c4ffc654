// A program that uses each entry as the first release documented it.
import {
  Command,
  Option,
  type ActionOf,
  type ArgumentsOf,
  type OptionsOf,
} from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { collectOf, count, int, oneOf, tuple } from 'commander-exact/values';
import { expectTypeOf } from 'expect-type';

declare const console: { log(text: string): void };

const root = new Command().option('-v', 'd', count, 0);
const build = root
  .command('build <dir>')
  .addOption(new Option('--mode <m>').argParser(oneOf(['a', 'b'])));
expectTypeOf<OptionsOf<typeof build>>().toEqualTypeOf<{ mode?: 'a' | 'b' }>();
expectTypeOf<ArgumentsOf<typeof build>>().toEqualTypeOf<[string]>();
const run: ActionOf<typeof build> = (dir, { mode }, command) =>
  console.log(JSON.stringify([dir, mode, command.optsWithGlobals().v]));
const annotated: Command<[string], { mode?: string }, { v: number }> =
  build.action(run);
annotated.parent?.parse('-vv build . --mode a'.split(' '), { from: 'user' });

new Extended()
  .use((command) => command.option('--id <n>', 'd', collectOf(int), []))
  .option('--at <x> <y>', 'd', tuple(int, int))
  .argument('<from...>')
  .trailingArgument('<to>')
  .actionMerged(({ from, to, id, at }) =>
    console.log(JSON.stringify([from, to, id, at])),
  )
  .parse('a b c --id 1 --id 2 --at 3 4'.split(' '), { from: 'user' });

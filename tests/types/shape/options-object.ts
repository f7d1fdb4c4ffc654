import { Command, Option, type OptionValues } from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { num } from '../support.js';

const cmd = new Command();

// Negation
expectTypeOf(cmd.option('--no-color').opts()).toEqualTypeOf<{
  color: boolean;
}>();
expectTypeOf(cmd.option('--no-proxy <hosts>').opts()).toEqualTypeOf<{
  proxy: string | true;
}>();
expectTypeOf(
  cmd.option('--no-pager').option('--pager <cmd>').opts(),
).toEqualTypeOf<{ pager?: string | false }>();
expectTypeOf(
  cmd.option('--pager <cmd>').option('--no-pager').opts(),
).toEqualTypeOf<{ pager?: string | false }>();
expectTypeOf(
  cmd.option('--pager <cmd>').option('--no-pager', 'd', true).opts(),
).toEqualTypeOf<{ pager: string | boolean }>();
expectTypeOf(cmd.option('--no-x').option('--x, --extra').opts()).toEqualTypeOf<{
  x?: false;
  extra?: true;
}>();

// Other shared keys
expectTypeOf(cmd.option('-c <x>').option('--no-c').opts()).toEqualTypeOf<{
  c: string | boolean;
}>();
expectTypeOf(
  cmd.option('--a-b <x>', 'd', 1).option('--aB', 'd', null).opts(),
).toEqualTypeOf<{ aB: string | true | null }>();
expectTypeOf(
  cmd
    .option('--log <n>', 'd', num)
    .addOption(new Option('--ci').implies({ log: 'off' }))
    .opts(),
).toEqualTypeOf<{ log?: number | 'off'; ci?: true }>();

// Options given as a type argument
interface Seed {
  host?: string;
  port: number;
}
expectTypeOf(
  new Command<[], Seed>().option('--host <h>', 'd', 'a').option('-v').opts(),
).toEqualTypeOf<{ host: string; port: number; v?: true }>();
const open = new Command<[], OptionValues & { host?: string }>()
  .option('-v')
  .opts();
expectTypeOf(open.host).toEqualTypeOf<string | undefined>();
expectTypeOf(open.v).toEqualTypeOf<true | undefined>();
expectTypeOf(open.other).toBeAny();

// Globals
const parent = cmd
  .option('--level <n>', 'd', num)
  .option('--env <e>', 'd', 'dev');
const child = parent.command('a').option('--level <name>').option('--env');
expectTypeOf(child.opts()).toEqualTypeOf<{ level?: string; env?: true }>();
expectTypeOf(child.optsWithGlobals()).toEqualTypeOf<{
  level?: number | string;
  env: string;
}>();
expectTypeOf(
  child.command('b').command('c').option('-z').optsWithGlobals(),
).toEqualTypeOf<{ level?: number | string; env: string; z?: true }>();
expectTypeOf(
  parent.command('d').requiredOption('--level <name>').optsWithGlobals().level,
).toEqualTypeOf<number | string>();

// Commander passes the text of either to both.
expectTypeOf(
  new Command().option('--x <n>', 'd', Number).option('-x').opts().x,
).toBeUnknown();

import { Command, Option, program, type OptionsOf } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import { someBoolean } from '../support.js';

// A tuple gives what the chain would.
const net = [
  new Option('--host <h>').default('localhost'),
  new Option('--no-tls'),
] as const;
const dial = new Command<[], OptionsOf<typeof net>>('dial');
for (const option of net) dial.addOption(option);
dial.action((options) => {
  expectTypeOf(options).toEqualTypeOf<{ host: string; tls: boolean }>();
});
expectTypeOf(
  new Extended<[], OptionsOf<typeof net>>().option('-q').opts(),
).toEqualTypeOf<{ host: string; tls: boolean; q?: true }>();
expectTypeOf(
  program.opts<OptionsOf<['--debug', '-p, --port <n>']>>(),
).toEqualTypeOf<{ debug?: true; port?: string }>();
expectTypeOf<OptionsOf<[...typeof net, '--tls']>>().toEqualTypeOf<{
  host: string;
  tls?: boolean;
}>();
expectTypeOf<OptionsOf<[]>>().toEqualTypeOf<{}>();

// What may be missing from the list is optional.
const array = [...net];
expectTypeOf<OptionsOf<typeof array>>().toEqualTypeOf<{
  host?: string;
  tls?: boolean;
}>();
expectTypeOf<OptionsOf<(typeof net)[0][]>>().toEqualTypeOf<{ host?: string }>();
expectTypeOf<OptionsOf<['--no-a', ...'--no-b'[]]>>().toEqualTypeOf<{
  a: boolean;
  b?: boolean;
}>();
expectTypeOf<OptionsOf<[...'--no-b'[], '--no-a']>>().toEqualTypeOf<{
  a: boolean;
  b?: boolean;
}>();
const either = ['--no-a', someBoolean ? '-b' : net[0]] as const;
expectTypeOf<OptionsOf<typeof either>>().toEqualTypeOf<{
  a: boolean;
  b?: true;
  host?: string;
}>();

// What cannot be known opens the object, and the known keys stay.
expectTypeOf<OptionsOf<string[]>>().toEqualTypeOf<{ [key: string]: unknown }>();
expectTypeOf<OptionsOf<['-a', Option]>>().toEqualTypeOf<{
  [key: string]: unknown;
  a?: true;
}>();
expectTypeOf<OptionsOf<(Option<'-a'> | Option)[]>>().toEqualTypeOf<{
  [key: string]: unknown;
  a?: true;
}>();

function commandWith<const List extends readonly Option[]>(list: List) {
  const command = new Command<[], OptionsOf<List>>();
  for (const option of list) command.addOption(option);
  return command;
}
expectTypeOf(commandWith(net).opts()).toEqualTypeOf<{
  host: string;
  tls: boolean;
}>();

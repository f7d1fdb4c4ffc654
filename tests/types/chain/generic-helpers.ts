import {
  Command,
  Option,
  type ActionOf,
  type ArgumentsOf,
  type OptionsOf,
  type OptionsWithGlobalsOf,
  type OptionValues,
} from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { num } from '../support.js';

const base = new Command()
  .option('-g')
  .command('x <file>')
  .option('--out <dir>', 'd', '.');

function overParameters<
  Args extends unknown[],
  Opts extends OptionValues,
  Globals extends OptionValues,
>(command: Command<Args, Opts, Globals>) {
  const result = command
    .option('-v, --verbose')
    .option('--jobs <n>', 'd', num, 1)
    .option('--no-color')
    .addOption(new Option('--log <l>').choices(['a', 'b']));
  expectTypeOf(result.opts().jobs).toEqualTypeOf<number>();
  return result.hook('preAction', (self) => {
    expectTypeOf(self.opts().verbose).toEqualTypeOf<true | undefined>();
  });
}

function overCommand<Cmd extends Command>(command: Cmd) {
  const result = command
    .option('-v, --verbose')
    .option('--jobs <n>', 'd', num, 1)
    .option('--no-color')
    .addOption(new Option('--log <l>').choices(['a', 'b']));
  expectTypeOf(result.opts().jobs).toEqualTypeOf<number>();
  expectTypeOf(result.getOptionValue('jobs').toFixed()).toBeString();
  result.action((options) => {
    expectTypeOf(options.verbose).toEqualTypeOf<true | undefined>();
  });
  return result;
}

interface Expected {
  out: string;
  verbose?: true;
  jobs: number;
  color: boolean;
  log?: 'a' | 'b';
  last?: true;
}
overParameters(base)
  .option('--last')
  .action((file, options, command) => {
    expectTypeOf(file).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<Expected>();
    expectTypeOf(command.optsWithGlobals().g).toEqualTypeOf<true | undefined>();
  });
overCommand(base)
  .option('--last')
  .action((file, options, command) => {
    expectTypeOf(file).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<Expected>();
    expectTypeOf(command.optsWithGlobals().g).toEqualTypeOf<true | undefined>();
  });

// A key shared across a helper
expectTypeOf(
  overCommand(base.option('--color <c>')).opts().color,
).toEqualTypeOf<string | false | undefined>();
expectTypeOf(
  overParameters(base).option('--color <c>').opts().color,
).toEqualTypeOf<string | false | undefined>();
// Three parameters do not tell the helper whether the caller has `--color` or `-c`.
expectTypeOf(
  overParameters(base.option('--color <c>')).opts().color,
).toEqualTypeOf<string | boolean | undefined>();

class App extends Command {
  note = 1;
}
expectTypeOf(overCommand(new App().option('-a')).note).toEqualTypeOf<number>();
expectTypeOf(
  overParameters(new App().argument('<a>').option('-a')).opts().a,
).toEqualTypeOf<true | undefined>();
expectTypeOf(
  overParameters(new App().argument('<a>').option('-a')).processedArgs,
).toEqualTypeOf<[string]>();

// Return annotations
export function same<Cmd extends Command>(command: Cmd): Cmd {
  return command
    .option('-a')
    .argument('[b]')
    .addOption(new Option('-c').implies({ a: true }));
}
export function annotated<
  Args extends unknown[],
  Opts extends OptionValues,
  Globals extends OptionValues,
>(
  command: Command<Args, Opts, Globals>,
): Command<Args, Opts & { a?: true; b: string }, Globals> {
  return command.option('-a').option('-b <x>', 'd', 'x');
}

// Generic flags, values and usage strings are never refused.
function generic<Flags extends string, Name extends string, Value>(
  flags: Flags,
  name: Name,
  parse: (text: string) => Value,
  value: Value,
) {
  new Command().option('-a').addOption(new Option(flags)).argument(name);
  new Command().arguments(name).command(name).option('-b');
  return new Command()
    .option(flags)
    .option(`--${name} <x>`, 'd', parse, value)
    .argument('<v>', 'd', parse)
    .option('-z')
    .argument('[w]');
}
expectTypeOf(generic('-a', 'b-c', num, 1).opts()).toEqualTypeOf<{
  a?: true;
  bC: number;
  z?: true;
}>();

// Across files
expectTypeOf<OptionsOf<typeof base>>().toEqualTypeOf<{ out: string }>();
expectTypeOf<ArgumentsOf<typeof base>>().toEqualTypeOf<[string]>();
expectTypeOf<OptionsWithGlobalsOf<typeof base>>().toEqualTypeOf<{
  g?: true;
  out: string;
}>();
expectTypeOf<Parameters<ActionOf<typeof base>>[1]>().toEqualTypeOf<{
  out: string;
}>();
expectTypeOf<Parameters<Parameters<typeof base.action>[0]>[1]>().toEqualTypeOf<{
  out: string;
}>();
const handler: Parameters<typeof base.action>[0] = (file, { out }) =>
  file + out;
base.action(handler);
const apart = new Command<[], {}, OptionsWithGlobalsOf<typeof base>>(
  'apart',
).option('-f');
expectTypeOf(apart.optsWithGlobals()).toEqualTypeOf<{
  g?: true;
  out: string;
  f?: true;
}>();
base.addCommand(apart);

function withDefault<Value>(value: Value) {
  return new Command()
    .option('-a <a>', 'd', value)
    .argument('[b]', 'd', value)
    .option('-c')
    .action(() => {});
}
expectTypeOf(withDefault(4).opts()).toEqualTypeOf<{
  a: string | number;
  c?: true;
}>();

function withParser<Value>(parse: (text: string) => Value) {
  return new Command()
    .argument('[a]', 'd', parse)
    .argument('<b>')
    .option('-c')
    .action((_a, b, { c }) => {
      expectTypeOf([b, c] as const).toEqualTypeOf<
        readonly [string, true | undefined]
      >();
    });
}
expectTypeOf(withParser(num).processedArgs).toEqualTypeOf<[number, string]>();

import { type } from 'arktype';
import * as plain from 'commander';
import * as root from 'commander-exact';
import * as extended from 'commander-exact/extended';
import {
  Command,
  createCommand,
  Option,
  program,
  type ArgumentsOf,
  type OptionValues,
} from 'commander-exact/extended';
import {
  collectOf,
  count,
  float,
  int,
  port,
  tuple,
} from 'commander-exact/values';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import * as z from 'zod';
import { maybeString, num } from '../support.js';

const cmd = new Command();
expectTypeOf<keyof typeof extended>().toEqualTypeOf<keyof typeof plain>();

// Schemas
expectTypeOf(cmd.option('-n <n>', 'd', port).opts()).toEqualTypeOf<{
  n?: number;
}>();
expectTypeOf(cmd.option('-n <n>', 'd', port, 80).opts()).toEqualTypeOf<{
  n: number;
}>();
expectTypeOf(cmd.option('-n [n]', 'd', port).opts()).toEqualTypeOf<{
  n?: number | true;
}>();
expectTypeOf(cmd.option('-n <n...>', 'd', port).opts()).toEqualTypeOf<{
  n?: number[];
}>();
expectTypeOf(cmd.option('-n <n...>', 'd', port, [80]).opts()).toEqualTypeOf<{
  n: number[];
}>();
expectTypeOf(
  cmd.requiredOption('-n <n>', 'd', z.coerce.number()).opts(),
).toEqualTypeOf<{ n: number }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', z.coerce.number()).opts(),
).toEqualTypeOf<{ n?: number }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', z.string().optional()).opts().n,
).toEqualTypeOf<string | undefined>();
expectTypeOf(
  cmd.option('-n <n>', 'd', v.pipe(v.string(), v.transform(Number))).opts(),
).toEqualTypeOf<{ n?: number }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', type('string.numeric.parse')).opts(),
).toEqualTypeOf<{ n?: number }>();
expectTypeOf(
  cmd
    .option(
      '-n <n>',
      'd',
      z.string().transform((t) => (t ? 1 : null)),
    )
    .opts(),
).toEqualTypeOf<{ n?: 1 | null }>();
expectTypeOf(
  cmd.option('--point <x> <y>', 'd', tuple(float, float)).opts(),
).toEqualTypeOf<{ point?: [number, number] }>();
expectTypeOf(
  cmd
    .option('-v', 'd', count, 0)
    .option('-i <n...>', 'd', collectOf(int))
    .opts(),
).toEqualTypeOf<{ v: number; i?: number[] }>();

// A schema's own default
expectTypeOf(
  cmd.option('-n <n>', 'd', z.coerce.number().default(1)).opts(),
).toEqualTypeOf<{ n: number }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', z.string().default('a'), maybeString).opts(),
).toEqualTypeOf<{ n: string }>();
expectTypeOf(
  cmd.option('-n <n...>', 'd', z.string().default('a')).opts(),
).toEqualTypeOf<{ n: string[] }>();
expectTypeOf(
  cmd.option('-f', 'd', z.boolean().default(false)).opts(),
).toEqualTypeOf<{ f: boolean }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', v.optional(v.picklist(['a', 'b']), 'a')).opts(),
).toEqualTypeOf<{ n: 'a' | 'b' }>();
expectTypeOf(
  cmd.option('-n <n>', 'd', type("'a' | 'b'").default('a')).opts(),
).toEqualTypeOf<{ n: 'a' | 'b' }>();
expectTypeOf(
  cmd
    .addOption(new Option('-n <n>').env('N'), z.coerce.number().default(1))
    .opts(),
).toEqualTypeOf<{ n: number }>();
expectTypeOf(
  cmd.addOption(new Option('-n <n>').env('N').default(80), port).opts(),
).toEqualTypeOf<{ n: number }>();

// Choices, and arrays that stay defaults
expectTypeOf(cmd.option('-e <e>', 'd', ['dev', 'prod']).opts()).toEqualTypeOf<{
  e?: 'dev' | 'prod';
}>();
expectTypeOf(cmd.option('-e <e>', 'd', [1, 2], 1).opts()).toEqualTypeOf<{
  e: 1 | 2;
}>();
expectTypeOf(cmd.option('-e <e...>', 'd', ['dev']).opts()).toEqualTypeOf<{
  e: string[];
}>();
expectTypeOf(cmd.option('-e <e>', 'd', []).opts()).toEqualTypeOf<{
  e: string | [];
}>();

// The root's forms
expectTypeOf(
  cmd
    .option('-a')
    .option('-b <b>', 'd', 'x')
    .option('-c <c>', 'd', (t) => t.length)
    .option('-d', 'd', (_, n) => n + 1, 0)
    .addOption(new Option('--no-e'))
    .opts(),
).toEqualTypeOf<{ a?: true; b: string; c?: number; d: number; e: boolean }>();
// @ts-expect-error The flag is in use.
cmd.option('-a').option('-a <n>', 'd', port);
// @ts-expect-error The flag is in use.
cmd.option('-a').addOption(new Option('-a <n>'), port);

// Arguments
const copy = cmd
  .argument('<mode>', 'd', ['a', 'b'])
  .argument('<n...>', 'd', int)
  .trailingArgument('<to>');
expectTypeOf<ArgumentsOf<typeof copy>>().toEqualTypeOf<
  ['a' | 'b', number[], string]
>();
// @ts-expect-error Nothing follows a trailing argument.
copy.argument('[more]');
const optional = cmd
  .argument('[a]', 'd', z.coerce.number().default(1))
  .argument('[b]', 'd', int)
  .argument('[c...]', 'd', int);
expectTypeOf(optional.processedArgs).toEqualTypeOf<
  [number, number | undefined, number[]]
>();

// One object
program
  .option('--verbose')
  .command('copy <source-file> [rest...]')
  .option('-n <n>', 'd', port, 1)
  .actionMerged(function (params, command) {
    expectTypeOf(params).toEqualTypeOf<{
      sourceFile: string;
      rest: string[];
      verbose?: true;
      n: number;
    }>();
    expectTypeOf(command.opts().n).toEqualTypeOf<number>();
    expectTypeOf(this.opts().n).toEqualTypeOf<number>();
  });
copy.actionMerged((params) =>
  expectTypeOf(params).toEqualTypeOf<{
    mode: 'a' | 'b';
    n: number[];
    to: string;
  }>(),
);
cmd
  .argument('<out-dir>')
  .option('--out-dir <dir>')
  // @ts-expect-error The argument and the option have one name.
  .actionMerged(() => {});
cmd
  .option('--file <f>')
  .command('x <file>')
  // @ts-expect-error So do the argument and the global option.
  .actionMerged(() => {});

// The whole object
createCommand()
  .argument('<a>')
  .option('--min <n>')
  .validate(z.object({ min: z.coerce.number() }))
  .option('--late')
  .action((a, options) => {
    expectTypeOf(a).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<{ min: number; late?: true }>();
  });

// A schema that can never work is refused.
// @ts-expect-error A command line has only text.
cmd.option('--n <n>', 'd', z.number());
// @ts-expect-error Each word is checked alone.
cmd.option('--n <n...>', 'd', z.array(z.string()));
// @ts-expect-error It is not called.
cmd.option('--n <n>', 'd', z.string);
// @ts-expect-error An argument is text too.
cmd.argument('<n>', 'd', z.number());
// @ts-expect-error Likewise.
cmd.addOption(new Option('--n <n>'), z.number());
// @ts-expect-error The key is `dryRun`.
cmd.option('--dry-run').validate(z.object({ dryrun: z.boolean().optional() }));
expectTypeOf(
  cmd.option('--n <n>', 'd', z.string().optional().pipe(z.string())).opts(),
).toEqualTypeOf<{ n?: string }>();

// Configuration
cmd
  .option('--config <file>')
  .requiredOption('--id <n>', 'd', int)
  .config((options) => {
    expectTypeOf(options.config).toEqualTypeOf<string | undefined>();
    expectTypeOf(options.id).toEqualTypeOf<number | undefined>();
    return Promise.resolve(undefined);
  })
  .action((options) => {
    expectTypeOf(options).toEqualTypeOf<{ config?: string; id: number }>();
  });
// @ts-expect-error A loader returns an object.
cmd.config(() => 'text');

// A loader gets the defaults. A mandatory option may yet come from the configuration.
new Command()
  .option('--config <f>', 'd', 'app.json')
  .option('--port <n>', 'd', port, 80)
  .option('--parsed <n>', 'd', port)
  .addOption(new Option('--mode <m>').default('a').env('MODE'))
  .addOption(new Option('--token <t>').makeOptionMandatory())
  .requiredOption('--id <n>', 'd', port)
  .use(<Cmd extends root.Command>(command: Cmd) =>
    command.requiredOption('--user <u>'),
  )
  .config(({ config, port, parsed, mode, token, id, user }) => {
    expectTypeOf({ config, port, mode }).toEqualTypeOf<{
      config: string;
      port: number;
      mode: string;
    }>();
    expectTypeOf({ parsed, token, id, user }).toEqualTypeOf<{
      parsed: number | undefined;
      token: string | undefined;
      id: number | undefined;
      user: string | undefined;
    }>();
  });

// Helpers
expectTypeOf(
  cmd
    .option('--own')
    .use((command) => command.command('x').option('--sub'))
    .opts(),
).toEqualTypeOf<{ sub?: true }>();

const overCommand = <Cmd extends Command>(command: Cmd) =>
  command.option('--a <n>', 'd', port, 1).option('--no-b');
const overRoot = <Cmd extends root.Command>(command: Cmd) =>
  command.option('-c');
const overParameters = <
  Args extends unknown[],
  Opts extends OptionValues,
  Globals extends OptionValues,
>(
  command: root.Command<Args, Opts, Globals>,
) => command.option('-d <n>', 'd', num);
const overBare = (command: Command) => command.option('-e');
cmd
  .argument('<file>')
  .option('-z')
  .use(overCommand)
  .use(overRoot)
  .use(overParameters)
  .use(overBare)
  .use((command) => command.option('-f'))
  .use((command) => void command.alias('x'))
  .option('-g <g>', 'd', ['x'])
  .actionMerged((params) => {
    expectTypeOf(params).toEqualTypeOf<{
      file: string;
      z?: true;
      a: number;
      b: boolean;
      c?: true;
      d?: number;
      e?: true;
      f?: true;
      g?: 'x';
    }>();
  });

// Subclasses and mixing
class App extends Command {
  note(): this {
    return this.option('--note <n>', 'd', port);
  }
  override createCommand(name?: string): App {
    return new App(name);
  }
}
new App()
  .command('x <id>')
  .option('-n <n>', 'd', int)
  .note()
  .use(overParameters)
  .validate(z.object({ n: z.number() }))
  .note()
  .actionMerged((params, command) => {
    expectTypeOf(params).toEqualTypeOf<{ id: string; n: number }>();
    command.note();
  });
export const asOthers: [Command, root.Command, plain.Command] = [
  copy,
  copy,
  copy,
];
new plain.Command().addCommand(copy);
cmd.addCommand(copy).addCommand(new plain.Command());

// A new command's type admits any extended command.
declare const anyExtended: Command;
[new Command('a')].push(
  anyExtended,
  new Command().argument('<a>').option('-b'),
);

// A loader runs before `.validate()`, and its type says so.
new Command()
  .option('--min <n>')
  .option('--config <file>')
  .validate(
    z.object({ min: z.coerce.number(), extra: z.string().default('a') }),
  )
  .option('--late')
  .config(
    (options) => {
      expectTypeOf(options).toEqualTypeOf<{
        min?: string;
        config?: string;
        late?: true;
      }>();
    },
    { unknownKeys: 'ignore' },
  )
  .strictValues()
  .action((options) => {
    expectTypeOf(options).toEqualTypeOf<{
      min: number;
      extra: string;
      late?: true;
    }>();
  });
// @ts-expect-error There is no such setting.
new Command().config(() => ({}), { unknownKeys: 'warn' });

// In one object, a key that the parent has too may hold either value.
new Command()
  .option('--out <dir>', 'd', 'dist')
  .command('x')
  .option('--out <n>', 'd', int)
  .actionMerged(({ out }) => {
    expectTypeOf(out).toEqualTypeOf<string | number>();
  });

// A default may be a union of kinds.
expectTypeOf(
  new Command().option('--jobs <n>', 'd', Date.now() ? 4 : false).opts(),
).toEqualTypeOf<{ jobs: string | number | false }>();

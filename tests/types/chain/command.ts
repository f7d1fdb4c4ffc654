import {
  Command,
  createCommand,
  program,
  type CommandUnknownOpts,
} from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { num } from '../support.js';

interface Options {
  port: number;
  dryRun?: true;
}
const serve = program
  .name('serve')
  .version('1.0.0')
  .argument('<dir>')
  .option('-p, --port <n>', 'd', num, 80)
  .description('Serves')
  .option('--dry-run');

serve.action(function (dir, options, command) {
  expectTypeOf(dir).toEqualTypeOf<string>();
  expectTypeOf(options).toEqualTypeOf<Options>();
  expectTypeOf(command.opts()).toEqualTypeOf<Options>();
  expectTypeOf(this.opts()).toEqualTypeOf<Options>();
});
// @ts-expect-error The argument comes first.
serve.action((options: Options) => options);

serve.hook('preAction', (thisCommand, actionCommand) => {
  expectTypeOf(thisCommand.opts()).toEqualTypeOf<Options>();
  expectTypeOf(actionCommand).toEqualTypeOf<CommandUnknownOpts>();
});

expectTypeOf(serve.parse().opts()).toEqualTypeOf<Options>();
expectTypeOf((await serve.parseAsync()).opts()).toEqualTypeOf<Options>();
expectTypeOf(serve.getOptionValue('port')).toEqualTypeOf<number>();
expectTypeOf(serve.getOptionValue('other')).toBeUnknown();
expectTypeOf(serve.setOptionValue('other', 1).opts()).toEqualTypeOf<Options>();
expectTypeOf(serve.version()).toEqualTypeOf<string | undefined>();
expectTypeOf<ReturnType<typeof serve.opts>>().toEqualTypeOf<Options>();
expectTypeOf(createCommand('a').option('-a').opts()).toEqualTypeOf<{
  a?: true;
}>();

// An executable subcommand returns the parent; any other, the child.
expectTypeOf(
  serve.command('stop <pid>', 'Stops').opts(),
).toEqualTypeOf<Options>();
expectTypeOf(
  serve.command('stop', 'Stops', { isDefault: true }).processedArgs,
).toEqualTypeOf<[string]>();
expectTypeOf(
  serve.command('stop [pid]', { hidden: true }).processedArgs,
).toEqualTypeOf<[string | undefined]>();
expectTypeOf(serve.command('stop', '').option('-f').opts()).toEqualTypeOf<{
  f?: true;
}>();
// @ts-expect-error A subcommand's own options leave out its parent's.
void serve.command('stop').opts().port;
// @ts-expect-error The setting is misspelt.
serve.command('stop', { isDefault: true, hiden: true });

// A union of commands
for (const each of [serve, new Command().option('-x')]) {
  expectTypeOf(each.option('-q').opts().q).toEqualTypeOf<true | undefined>();
}

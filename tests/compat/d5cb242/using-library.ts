import { Command, Help, Option, type OptionsOf } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { expectTypeOf } from 'expect-type';
import * as library from './library.js';

const own = () => new Command().option('-z');

// A command without options
expectTypeOf(library.empty.opts()).toEqualTypeOf<{}>();
expectTypeOf<OptionsOf<typeof library.empty>>().toEqualTypeOf<{}>();
export const record: Record<string, unknown> = library.empty.opts();
export const none: typeof library.emptyOptions = new Command().opts();

// Commands with all seven type arguments spelt out
library.child.action((id, options, command) => {
  expectTypeOf(id).toEqualTypeOf<string>();
  expectTypeOf(options).toEqualTypeOf<{ q?: true }>();
  expectTypeOf(command.optsWithGlobals().jobs).toEqualTypeOf<string | number>();
});
expectTypeOf(library.register(own()).opts()).toEqualTypeOf<{ json?: true }>();
expectTypeOf(library.fromAnnotation(own()).opts()).toEqualTypeOf<{
  all?: true;
}>();
library.dynamic('a').action((options: { f?: true }) => options.f);
export const bare: Command[] = [library.build, library.child, library.app];

// A subcommand of a bare `Command`, under the annotations that it fitted
export function register(parent: Command) {
  const child = parent.command('get <id>').option('--json');
  const stated: Command<[string], { json?: true }> = child;
  const emitted: ReturnType<typeof library.register> = child;
  const all: { json?: true } = child.optsWithGlobals();
  parent.command('list').action((options, command) => {
    expectTypeOf(options).toEqualTypeOf<{}>();
    command.addCommand(stated).addCommand(emitted);
  });
  return all;
}

// Generic helpers
library.overCommand(own()).action((file, options) => {
  expectTypeOf(file).toEqualTypeOf<string>();
  expectTypeOf(options).toEqualTypeOf<{
    z?: true;
    banner: boolean;
    jobs: number;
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
expectTypeOf(library.overValue(Number).opts()).toEqualTypeOf<{ v?: number }>();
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
expectTypeOf(own().addOption(library.format).opts().format).toEqualTypeOf<
  'json' | 'text'
>();
expectTypeOf(library.app.shared().opts()).toEqualTypeOf<{
  x: boolean;
  a?: true;
}>();

// Help
class Wide extends Help {
  override visibleCommands(command: Command) {
    return super.visibleCommands(command).slice(1);
  }
  override subcommandTerm(command: Command) {
    return command.name();
  }
}
export class WithHelp extends Command {
  override createHelp() {
    return Object.assign(new Wide(), this.configureHelp());
  }
}
export class WithStatedHelp extends Command {
  override createHelp(): Help {
    return super.createHelp();
  }
}
own().configureHelp({
  subcommandTerm: (command) => command.name(),
  visibleOptions: (command) => [...command.options],
  formatHelp: (command, helper) => helper.commandUsage(command),
});
const built = own();
built.createHelp = () => new Wide();
export const help: Help = built.createHelp();
export const emittedHelp: typeof library.help = built.createHelp();
for (const each of built.createHelp().visibleCommands(built))
  each.action((name: string, options: { all?: true }) => void [name, options]);

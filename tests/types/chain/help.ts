import * as plain from 'commander';
import { Command, Help, type CommandUnknownOpts } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

const cli = new Command().argument('<a>').option('-a');
const help = cli.createHelp();

export const children: [CommandUnknownOpts[], Command[], plain.Command[]] = [
  help.visibleCommands(cli),
  help.visibleCommands(cli),
  help.visibleCommands(new plain.Command()),
];
expectTypeOf(help.visibleOptions(cli)).toEqualTypeOf<plain.Option[]>();
expectTypeOf(help.visibleCommands(cli)[0]!.processedArgs).toEqualTypeOf<
  any[]
>();
expectTypeOf(help.formatHelp(cli, help)).toEqualTypeOf<string>();
// @ts-expect-error It is no command.
help.visibleOptions({ name: () => 'a' });

// Its methods can be replaced and wrapped.
const listed = help.visibleOptions.bind(help);
help.visibleOptions = (command) =>
  listed(command).filter((option) => option.long !== command.name());
help.visibleCommands = (command) => [...command.commands];
help.visibleCommands = (command: Command) => [...command.commands];

class Sorted extends Help {
  override visibleOptions(command: Command) {
    return super.visibleOptions(command).reverse();
  }
}
class App extends Command {
  override createHelp() {
    return Object.assign(new Sorted(), this.configureHelp());
  }
}
expectTypeOf(new App().option('-a').createHelp()).toExtend<Sorted>();
cli.createHelp = () => new Help();
cli.configureHelp(help);

// What cannot be known reads as in plain Commander. What can be known stays closed.
import { Command, createCommand, program } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

interface Settings {
  debug: boolean;
  level: number;
}

function onAnnotation(command: Command) {
  expectTypeOf(command.opts().debug).toBeAny();
  expectTypeOf(command.optsWithGlobals().debug).toBeAny();
  expectTypeOf(command.parent?.opts().debug).toBeAny();
  const own: Settings = command.opts();
  const all: Settings = command.optsWithGlobals();
  const { debug } = command.opts();
  const cast = command.opts() as Settings;
  expectTypeOf(command.opts<Settings>()).toEqualTypeOf<Settings>();
  expectTypeOf(command.optsWithGlobals<Settings>()).toEqualTypeOf<Settings>();
  const passed = (settings: Settings) => settings;
  passed(command.opts());
  return (): Settings => command.optsWithGlobals();
}

class App extends Command {
  #seen = false;
  isDebugging() {
    const all: Settings = this.optsWithGlobals();
    const own: Settings = this.opts();
    return this.opts().debug || this.optsWithGlobals().debug || this.#seen;
  }
}

function onSubclass(app: App) {
  expectTypeOf(app.opts().debug).toBeAny();
  const all: Settings = app.optsWithGlobals();
}

function handler(this: Command) {
  const all: Settings = this.optsWithGlobals();
  expectTypeOf(this.opts().debug).toBeAny();
}
new Command().option('--debug').action(handler);

// @ts-expect-error Nothing is declared.
void new Command().opts().debug;
// @ts-expect-error Likewise.
void new Command('cli').description('d').optsWithGlobals().debug;
// @ts-expect-error Likewise.
void createCommand().opts().debug;
// @ts-expect-error Likewise.
void program.opts().debug;
// @ts-expect-error A typo on a chain.
void new Command().option('--debug').opts().debgu;
// @ts-expect-error A chain does not take the stated type on trust.
const stated: Settings = new Command().option('--debug').opts();

function onKnown(command: Command<[], { debug?: true }>) {
  expectTypeOf(command.opts().debug).toEqualTypeOf<true | undefined>();
  // @ts-expect-error A typo.
  void command.opts().debgu;
}

function register(parent: Command) {
  const child = parent.command('x').option('--now');
  expectTypeOf(child.opts()).toEqualTypeOf<{ now?: true }>();
}

// A bare parent may have any global option, at any depth. A command's own stay closed.
function underBareParent(parent: Command) {
  const child = parent.command('a').option('--now');
  child.command('b').action((options, command) => {
    expectTypeOf(command.optsWithGlobals().verbose).toBeAny();
    expectTypeOf(command.optsWithGlobals().now).toEqualTypeOf<
      true | undefined
    >();
    const all: Settings = command.optsWithGlobals();
    // @ts-expect-error It is not the command's own.
    void options.verbose;
  });
  // @ts-expect-error The key is misspelt.
  child.option('-q').action((options: { q?: true; NOW?: true }) => {});
  parent.command('c').action((file: string, options: Settings) => {});
}
// @ts-expect-error A known parent's options are closed.
void new Command().option('-v').command('a').optsWithGlobals().verbose;

// @ts-expect-error Nor are they taken on trust.
const trusted: Settings = new Command()
  .command('a')
  .option('-v')
  .optsWithGlobals();

// The type without options has a name, and is still `{}`.
expectTypeOf(program.opts()).toEqualTypeOf<{}>();
expectTypeOf(program.optsWithGlobals()).toEqualTypeOf<{}>();
const record: Record<string, unknown> = program.opts();

import {
  Argument,
  Command,
  Option,
  type ArgumentsOf,
  type CommandOptions,
  type Declarations,
  type OptionsOf,
} from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { num } from '../support.js';

class App extends Command {
  private notes = 0;

  constructor(name?: string) {
    super(name);
    this.option('--inner <n>', 'd', num)
      .note()
      .argument('<file>')
      .action((file, options, command) => {
        expectTypeOf(file).toEqualTypeOf<string>();
        expectTypeOf(options).toEqualTypeOf<{ inner?: number }>();
        command.note();
      });
    this.command('sub').option('-s').note();
    this.option('-p').notes++;
  }

  note(): this {
    this.notes++;
    return this;
  }

  shared() {
    return this.option('--shared').addOption(new Option('--no-color'));
  }

  quiet(): this {
    return this.option('-q').argument('[x]').version('1');
  }

  override createCommand(name?: string): App {
    return new App(name);
  }
}
declare function takeApp(app: App): void;

const sub = new App()
  .option('-g')
  .command('x <id>')
  .option('-a')
  .note()
  .argument('[n]', 'd', num)
  .option('--color <c>')
  .shared()
  .note();
expectTypeOf(sub.opts()).toEqualTypeOf<{
  a?: true;
  shared?: true;
  color?: string | false;
}>();
expectTypeOf(sub.optsWithGlobals().g).toEqualTypeOf<true | undefined>();
expectTypeOf<ArgumentsOf<typeof sub>>().toEqualTypeOf<
  [string, number | undefined]
>();
expectTypeOf(sub.processedArgs[0]).toEqualTypeOf<string>();
sub.action(function (_id, _n, options, command) {
  expectTypeOf(options.a).toEqualTypeOf<true | undefined>();
  takeApp(command);
  takeApp(this);
});
sub.hook('preAction', (command) => takeApp(command));
takeApp(sub.command('y').command('z', 'Executable').version('1'));
export const bare: Command = sub;
// @ts-expect-error The flag is in use.
sub.option('-a');

// Without createCommand, a subcommand is a plain Command.
class Root<Context> extends Command {
  context?: Context;
}
const root = new Root<number>().option('-a').argument('<x>');
expectTypeOf(root.context).toEqualTypeOf<number | undefined>();
expectTypeOf(root.command('x')).not.toHaveProperty('context');

// A subclass that passes the type parameters on, or fixes them
class Generic<
  Args extends unknown[] = [],
  Opts extends object = object,
> extends Command<Args, Opts> {
  tag = 1;
}
const longer = new Generic<[number], { a: 1 }>().argument('<b>').option('-b');
expectTypeOf<ArgumentsOf<typeof longer>>().toEqualTypeOf<[number, string]>();
expectTypeOf(longer.opts()).toEqualTypeOf<{ a: 1; b?: true }>();
expectTypeOf(new Generic().option('-b').tag).toEqualTypeOf<number>();

// The options that createCommand declares are there too.
class Verbose extends Command {
  override createCommand(name?: string) {
    return new Command(name).option('--verbose');
  }
}
expectTypeOf(new Verbose().command('x').option('-a').opts()).toEqualTypeOf<{
  verbose?: true;
  a?: true;
}>();

// Overrides written against Commander's signatures
export class Overriding extends Command {
  override option(flags: string, description?: string, value?: unknown): this {
    return super.option(flags, description, value);
  }
  override addOption(option: Option): this {
    return super.addOption(option);
  }
  override argument(name: string, description?: string, value?: unknown): this {
    return super.argument(name, description, value);
  }
  override action(handler: (...args: never[]) => void | Promise<void>): this {
    return super.action((...args: unknown[]) => handler(...(args as never[])));
  }
  override createOption(flags: string, description?: string): Option {
    return new Secret(flags, description);
  }
  override createArgument(name: string, description?: string): Argument {
    return new Argument(name, description);
  }
  child(name: string, options?: CommandOptions): Command {
    return super.command(name, options);
  }
}

// Options and arguments
class Secret<Flags extends string> extends Option<Flags> {
  constructor(flags: Flags, description?: string) {
    super(flags, description);
    this.default('').mask();
  }
  mask(): this {
    return this.hideHelp();
  }
  zero() {
    return this.default(0);
  }
  mandatoryOne(): this {
    return this.makeOptionMandatory();
  }
}
expectTypeOf(
  new Command()
    .addOption(new Secret('--pin <p>').argParser(num).mask().zero().mask())
    .opts(),
).toEqualTypeOf<{ pin: number }>();

class Loose extends Option {
  mask(): this {
    return this;
  }
}
expectTypeOf(
  new Command()
    .option('-a')
    .addOption(new Loose('--pin <p>').default('').mask())
    .opts().a,
).toEqualTypeOf<true | undefined>();

class Path<Name extends string> extends Argument<Name> {
  constructor(name: Name) {
    super(name);
  }
  exists(): this {
    return this.argRequired();
  }
}
expectTypeOf(
  new Command().addArgument(
    new Path('[p]').choices(['a']).exists().default('a'),
  ).processedArgs,
).toEqualTypeOf<['a']>();
export class LooseArgument extends Argument {
  constructor(name: string) {
    super(name);
  }
}

// A plug-in that adds a member
expectTypeOf(
  Object.assign(new Command().option('-a'), { extra: 1 }).option('-b').extra,
).toEqualTypeOf<number>();

class Twice extends Command {
  constructor() {
    super();
    // @ts-expect-error The flag is in use, also while the receiver is generic.
    this.option('-a').option('-b').option('-a, --all');
  }
}

// An override that returns a chain on its own class needs the annotation that `errors.md` gives.
class Talkative extends Command {
  override createCommand(
    name?: string,
  ): Talkative & Declarations<[], OptionsOf<['-v']>> {
    return new Talkative(name).option('-v');
  }
}
expectTypeOf(new Talkative().command('a').option('-q').opts()).toEqualTypeOf<{
  v?: true;
  q?: true;
}>();

import { Argument, Command, Option, type OptionValues } from 'commander-exact';
import { expectTypeOf } from 'expect-type';

// Methods can be bound and wrapped.
function wrap(command: Command) {
  const act = command.action.bind(command);
  act(() => {});
  act((name: string, options: { all: boolean }) => {});
  const option = command.option.bind(command);
  option('--all');
  option('--n <n>', 'd', Number, 1);
  command.command.bind(command)('x').description('d');
  command.argument.bind(command)('<a>', 'd');
  command.hook.bind(command)('preAction', () => {});
  void command.opts.bind(command)().debug;
  void command.optsWithGlobals.bind(command)().debug;
  command.addOption
    .bind(command)(new Option('-a').choices(['a']))
    .parse();
  command.addArgument.bind(command)(new Argument('<a>')).parse();
  command.arguments.bind(command)('<a> [b]').parse();
  command.requiredOption.bind(command)('-r <r>', 'd').parse();
  command.version.bind(command)('1');
  [new Option('-b')].forEach(command.addOption.bind(command));

  const declare = command.command.bind(command);
  command.command = (...all: Parameters<typeof declare>) => declare(...all);
  const added = command.addOption;
  command.addOption = function (this: Command, option: Option) {
    return added.call(this, option);
  };
  const given = new Option('--mode <m>');
  given.choices.bind(given)(['a']).default.bind(given)('a');
  given.argParser.bind(given)(Number);
  command.action.call(command, () => {});
  command.action = (handler) =>
    act(async (...all: unknown[]) => handler.apply(command, all));
  const parameters: Parameters<Command['action']> = [() => {}];
}
const chained = new Command().option('--now');
chained.action.bind(chained)((options) => {
  expectTypeOf(options).toEqualTypeOf<{ now?: true }>();
});

// An annotation that misspells a declared key, and lacks it, is refused.
const cli = () =>
  new Command().option('--no-banner').option('--dry-run').option('--json');
// @ts-expect-error The key is `banner`.
cli().action((options: { json?: boolean; noBanner?: boolean }) => {});
// @ts-expect-error The key is `dryRun`.
cli().action((options: { json?: boolean; 'dry-run'?: boolean }) => {});
// @ts-expect-error Likewise.
cli().action((options: { json?: boolean; dryrun?: boolean }) => {});
// @ts-expect-error Likewise.
cli().action(async ({ JSON }: { banner: boolean; JSON?: boolean }) => {});
function named(file: string, options: { json?: boolean; noBanner?: true }) {}
// @ts-expect-error After an argument, in a named function.
cli().argument('<file>').action(named);
class Deploy extends Command {
  constructor() {
    super();
    this.option('--no-banner')
      .option('--json')
      // @ts-expect-error On `this`.
      .action((options: { json?: boolean; noBanner?: boolean }) => {});
  }
}

// One that could be sound compiles.
cli().action((options: { banner: boolean; noBanner?: boolean }) => {});
cli().action((options: { json?: boolean; other?: string }) => {});
cli().action((options: { [key: string]: unknown }) => {});
cli().action((options: OptionValues) => {});
cli().action((options: unknown) => {});
cli().action(<Options extends { json?: boolean }>(options: Options) => {});
new Command()
  .option('--noX')
  .option('--no-x')
  .action((options: { noX?: boolean }) => {});
const generic = <Options extends { banner: boolean }>(
  run: (options: Options | { banner: boolean }) => void,
) => cli().action(run);

// The check leaves contextual typing alone.
cli().action((options, command) => {
  expectTypeOf(options).toEqualTypeOf<{
    banner: boolean;
    dryRun?: true;
    json?: true;
  }>();
  expectTypeOf(command.opts()).toEqualTypeOf(options);
});

// A wrapper on a subclass may say that its `this` is that subclass.
function wrapOwn(app: Deploy) {
  const act = app.action.bind(app);
  app.action = function (this: Deploy, handler: any) {
    return act(handler);
  };
  app.option = function (this: Deploy, flags: string) {
    return this;
  };
  app.addOption = function (this: Deploy, option: Option) {
    return this;
  };
  app.addArgument = function (this: Deploy, argument: Argument) {
    return this;
  };
  app.arguments = function (this: Deploy, names: string) {
    return this;
  };
  app.command = function (this: Deploy, name: string) {
    return this;
  };
  app.hook = function (this: Deploy, event: string, listener: any) {
    return this;
  };
  expectTypeOf(app.addOption.bind(app)(new Option('-a'))).not.toBeAny();
}

// With nothing known to be declared, some parameters may be annotated and others not.
function partlyAnnotated(command: Command) {
  command.action((file, options: { force?: boolean }) => {});
  command.action((_file: unknown, _options: unknown, own: Command) => {});
}

// A handler's parameters are typed while the arguments or the options are generic.
function overOptions<Opts extends OptionValues>(
  command: Command<[string], Opts>,
) {
  command.action(function (file, options) {
    expectTypeOf(file).toEqualTypeOf<string>();
    expectTypeOf(this.name()).toEqualTypeOf<string>();
  });
}
function overBoth<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
  handler: (...all: [...Args, Opts]) => void,
) {
  command.action(handler);
}

// Bound methods keep their types.
expectTypeOf(chained.opts.bind(chained)()).toEqualTypeOf<{ now?: true }>();
expectTypeOf<ReturnType<typeof chained.opts<{ a: 1 }>>>().toEqualTypeOf<{
  a: 1;
}>();
// @ts-expect-error The key is misspelt.
void chained.command.bind(chained)('x').option('-a').opts().b;
const mode = new Option('--mode <m>');
mode.argParser.call(mode, Number).hideHelp();
mode.argParser.bind(mode)(Number).hideHelp();

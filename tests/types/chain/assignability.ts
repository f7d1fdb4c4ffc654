import * as plain from 'commander';
import { Command as Commander12 } from 'commander-12';
import { Command as Commander14 } from 'commander-14';
import * as exact from 'commander-exact';
import {
  Argument,
  Command,
  Option,
  type CommandUnknownOpts,
  type OptionValues,
} from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { num, someString } from '../support.js';

const typed = new Command('typed')
  .argument('<a>')
  .option('--n <n>', 'd', num, 1);

// Every export and every member is here.
expectTypeOf<keyof typeof exact>().toEqualTypeOf<keyof typeof plain>();
expectTypeOf<Exclude<keyof plain.Command, keyof Command>>().toBeNever();
expectTypeOf<Exclude<keyof plain.Option, keyof Option>>().toBeNever();
expectTypeOf<Exclude<keyof plain.Argument, keyof Argument>>().toBeNever();
expectTypeOf<exact.HelpConfiguration>().toEqualTypeOf<plain.HelpConfiguration>();
expectTypeOf<OptionValues>().toEqualTypeOf<plain.OptionValues>();

// Typed and plain mix both ways.
new plain.Command()
  .addCommand(typed)
  .addOption(new Option('-a').default(1))
  .addArgument(new Argument('[a]').choices(['x']));
typed
  .addCommand(new plain.Command('a'))
  .addCommand(new Command('b').argument('<x>'));
typed
  .copyInheritedSettings(new plain.Command())
  .addHelpOption(new Option('-h'));
export const asPlain: [plain.Command, plain.Option, plain.Argument] = [
  typed,
  new Option('-a <x>').argParser(num),
  new Argument('[a]').default(1),
];
export const fromPlain: [Command, CommandUnknownOpts, Option, Argument] = [
  new plain.Command(),
  new plain.Command(),
  new plain.Option('-a'),
  new plain.Argument('a'),
];
expectTypeOf(typed.addOption(new plain.Option('-a')).opts()).toEqualTypeOf<{
  [key: string]: unknown;
  n: number;
}>();
expectTypeOf(
  typed.addArgument(new plain.Argument('b')).processedArgs,
).toEqualTypeOf<[string, unknown]>();
new exact.Help().commandUsage(typed);
typed.configureHelp({ subcommandTerm: (cmd: Command) => cmd.name() });

// A bare annotation accepts any instance.
export function make(): Command {
  return new Command()
    .argument('<a>')
    .argument('[n]', 'd', num)
    .requiredOption('-k <k>')
    .action(() => {});
}
declare function setUp(cmd: Command): void;
setUp(typed);
setUp(typed.command('sub <x>').option('--no-y'));
typed.commands.forEach(setUp);
export const anyCommand: CommandUnknownOpts = typed;
const options: Option[] = [
  new Option('-a'),
  new Option('-b <x>').choices(['x']).default('x').makeOptionMandatory(),
  new Option('-c').implies({ a: true }),
];
export const args: Argument[] = [
  new Argument('<a>').argParser(num),
  new Argument('[b]').default(1).argOptional(),
];
expectTypeOf(typed.addOption(options[0]!).opts()).toEqualTypeOf<{
  [key: string]: unknown;
  n: number;
}>();
const differing = [new Option('-a'), new Option('-b <x>').default('x')];
expectTypeOf(
  new Command().addOption(differing[0]!).addOption(differing[1]!).opts(),
).toEqualTypeOf<{ a?: true; b?: string }>();
export const reduced = options.reduce<Command>(
  (cmd, each) => cmd.addOption(each),
  typed,
);
let growing = new Command();
growing = growing.option('-a').argument('<a>');
setUp(growing);

// @ts-expect-error The index may be out of range.
typed.addOption(options.at(9));

// A specific one refuses a wrong instance.
export const right: Command<[string], { n: number }> = typed;
// @ts-expect-error The argument is a string.
export const wrongArgs: Command<[number]> = typed;
// @ts-expect-error The option is a number.
export const wrongOpts: Command<[string], { n: string }> = typed;
// @ts-expect-error The option is missing.
export const missingOpts: Command<[], { m: string }> = typed;
// @ts-expect-error The flags differ.
export const wrongOption: Option<'-a'> = new Option('-b');
// @ts-expect-error The names differ.
export const wrongArgument: Argument<'<a>'> = new Argument('[a]');

// Type arguments and annotations, as in plain Commander
interface Mine {
  mine: string;
}
expectTypeOf(typed.opts<Mine>()).toEqualTypeOf<Mine>();
expectTypeOf(typed.optsWithGlobals<Mine>()).toEqualTypeOf<Mine>();
// @ts-expect-error The annotation is no type argument.
export const wrong: Mine = typed.opts();
typed.action((_a: string, values: OptionValues, cmd: Command) => [values, cmd]);
typed.action((_a, _values, cmd: plain.Command) => cmd.name());
typed.action(async (...all: unknown[]) => all.length);
typed.hook('preAction', (a: Command, b: Command) => void [a, b]);
typed
  .option<string[]>('-t <t>', 'd', (t, all) => [...all, t], [])
  .argument<number>('<n>', 'd', num)
  .parse();
typed
  .version(someString, someString)
  .option(someString)
  .requiredOption(someString, 'd', num);

// With nothing known to be declared, an action's annotations are taken on trust.
export function runWith(cmd: Command) {
  cmd.action((file: string, values: Mine) => file + values.mine);
  cmd.action((values) => expectTypeOf(values).toEqualTypeOf<{}>());
}
export class InStatements extends Command {
  constructor() {
    super();
    this.requiredOption('--mine <m>');
    this.action((values: Mine) => values.mine);
  }
}
// @ts-expect-error This command is known to have no argument.
new Command().option('-a').action((file: string) => file);
// @ts-expect-error So is this one.
typed.command('x').action((file: string) => file);

// What is typed `any` opens the object.
const untyped = JSON.parse('null');
expectTypeOf(typed.addOption(untyped).option(untyped).opts()).toEqualTypeOf<{
  [key: string]: unknown;
  n: number;
}>();
// @ts-expect-error An argument is no option.
typed.addOption(new Argument('<a>'));

// An annotation that states only the options admits any arguments.
const statesOptions: Command<[], { all?: true }> = new Command()
  .argument('<a>')
  .option('--all');

// A new command's type admits any command, and its options stay closed.
declare const bareCommand: Command;
let top = exact.program;
while (top.parent) top = top.parent;
let current = new Command('a');
current = bareCommand;
current = new Command();
current = typed;
current = new plain.Command();
[new Command('a')].push(bareCommand, anyCommand, typed, exact.createCommand());
[exact.createCommand(), new Command().command('a')].push(bareCommand, typed);
declare function likeProgram(command: typeof exact.program): void;
likeProgram(bareCommand);
likeProgram(new InStatements());
likeProgram(new InStatements().option('-a'));
// @ts-expect-error Nothing is declared.
void current.opts().debug;

// Commander 12 lacks what a parent asks of its subcommands.
// @ts-expect-error So its command is refused, as Commander's own types refuse it.
typed.addCommand(new Commander12('old'));
typed.addCommand(new Commander14('recent'));

// In a union with a new command, an annotation stays open and a subclass stays itself.
expectTypeOf(
  (bareCommand.parent ?? exact.program).getOptionValue('a'),
).toBeAny();
class Tagged extends Command {
  tag = 1;
}
const either = someString ? new Tagged() : exact.program;
if ('tag' in either) expectTypeOf(either.tag).toEqualTypeOf<number>();

// A chain on a subclass is refused where an option has another type.
const numbered = new Command().option('--p <x>', 'd', num);
const taggedNumbered = new Tagged().option('--p <x>', 'd', num);
// @ts-expect-error The option is a string.
export const notNumbered: typeof numbered = new Tagged().option('--p <x>');
// @ts-expect-error Likewise.
export const notTagged: typeof taggedNumbered = new Tagged().option('--p <x>');

// One of Commander's own options may have any flags.
expectTypeOf(
  new Command()
    .addOption(someString ? new Option('-a') : new plain.Option('-b'))
    .opts().b,
).toBeUnknown();
declare const knownOrBare: Option<'-a'> | Option;
expectTypeOf(new Command().addOption(knownOrBare).opts().b).toBeUnknown();

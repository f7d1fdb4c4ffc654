// Programs for the installed package. Each fails to compile if a type is `any` or `never`.

const exactly = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly = <Expected,>() => <Actual,>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => value;`;

export const cli = (entry) => `import { Command, Option } from '${entry}';
${exactly}
declare const console: { log(text: string): void };
new Command()
  .option('--no-color')
  .command('copy <from> [to...]')
  .option('-j, --jobs <n>', 'Jobs', Number, 1)
  .addOption(new Option('--mode <mode>').choices(['fast', 'safe']))
  .action((from, to, options, command) => {
    exactly<string>()(from);
    exactly<string[]>()(to);
    exactly<{ jobs: number; mode?: 'fast' | 'safe' }>()(options);
    console.log(JSON.stringify([from, to, options, exactly<boolean>()(command.optsWithGlobals().color)]));
  })
  .parent!.parse();
// @ts-expect-error
void (() => new Command().option('-db'));`;

export const optInEntries = `import { Command } from 'commander-exact/extended';
import { commandOf, option } from 'commander-exact/fields';
import { audit } from 'commander-exact/testing';
import { port } from 'commander-exact/values';
${exactly}
audit(commandOf('serve', class { port = option('-p <n>', 'Port', port, 80); run() { exactly<number>()(this.port); } }));
new Command().argument('<host>').option('-p <n>', 'Port', port, 80).actionMerged((params) => exactly<{ host: string; p: number }>()(params));`;

export const checkedJs = `import { Command } from 'commander-exact';
const options = new Command().option('--jobs <n>', 'Jobs', Number, 1).option('--no-color').argument('<a>').opts();
options.jobs.toFixed();
// @ts-expect-error
options.jobs.trim();
// @ts-expect-error
options.colour;
/** @param {Command} command */
const setUp = (command) => command.option('--all').opts().all;
setUp(new Command().argument('<a>'));
class App extends Command { note() { return this; } }
new App().option('-a').note().action((options) => {
  // @ts-expect-error
  options.a.trim();
});`;

export const augmented = (
  parameters,
) => `import { Command, type OptionValues } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
${exactly}
declare module 'commander-exact' {
  interface Command<${parameters}> { note(): this; own(): Opts }
  interface Option { secret(): this }
}
const command = new Command().option('-a').note().argument('<b>').note();
exactly<{ a?: true }>()(command.opts());
exactly<true | undefined>()(command.own().a);
exactly<{ a?: true }>()(new Extended().note().option('-a').note().opts());
exactly<{ b: string }>()(new Command().addOption(command.createOption('-b <b>').secret().default('x').secret()).opts());
export const bare: Command = command;
export type Unused = OptionValues;`;

const links = [
  (n) => `.option('--switch-${n}')`,
  (n) => `.option('--no-negated-${n}')`,
  (n) => `.option('--parsed-${n} <n>', 'd', Number, 1)`,
  (n) => `.requiredOption('--alias-${n}, --list-${n} <items...>')`,
  (n) =>
    `.addOption(new Option('--choice-${n} <c>').choices(['a', 'b']).implies({ quiet: true }))`,
];
const twentyOptions = [1, 2, 3, 4]
  .flatMap((n) => links.map((link) => link(n)))
  .join('');

export const helpers = {
  'over-command.ts': `import { Command, Option } from 'commander-exact';
    export function shared<Cmd extends Command>(command: Cmd) { return command${twentyOptions}; }`,
  'over-parameters.ts': `import { Command, Option, type OptionValues } from 'commander-exact';
    export function shared<Args extends unknown[], Opts extends OptionValues, Globals extends OptionValues>(command: Command<Args, Opts, Globals>) {
      return command${twentyOptions};
    }`,
  'extended.ts': `import { Command, Option } from 'commander-exact/extended';
    import { port } from 'commander-exact/values';
    export function shared<Cmd extends Command>(command: Cmd) { return command${twentyOptions}.option('-p <n>', 'd', port); }
    export const copy = new Command().argument('<a...>').trailingArgument('<b>');`,
  'generic-usage.ts': `import { Command, Option } from 'commander-exact/extended';
    export const flagged = <Flags extends string>(flags: Flags) => new Command().option(flags, 'd', 1).option('-z');
    export const added = <Cmd extends Command, Added extends Option>(command: Cmd, option: Added): Cmd => command.addOption(option).option('-z <z>', 'd', 'x');
    export const sub = <Name extends string>(parent: Command, name: Name) => parent.command(name).argument(name);`,
  'generic-names.ts': `import { Command } from 'commander-exact';
    export function sub<Name extends string>(parent: Command, name: Name) { return parent.command(name); }
    export const withArgument = <Usage extends string>(parent: Command, usage: Usage) => [parent.argument(usage), new Command().argument(usage, 'd', Number), new Command().arguments(usage)] as const;`,
  'constants.ts': `import { Argument, Command, Option } from 'commander-exact';
    export class App extends Command { shared() { return this.option('-a').argument('[b]').version('1'); } }
    export const app = new App()${twentyOptions}.option('--jobs <n>', 'd', 4).option(String(1));
    export class Secret<Flags extends string> extends Option<Flags> { zero() { return this.default(0).makeOptionMandatory(); } }
    export const optional = <Added extends Argument>(added: Added) => added.argParser(Number).argOptional();
    const bare = new Command();
    export const bound = [bare.command.bind(bare), bare.addOption.bind(bare), bare.createOption.bind(bare), bare.helpOption.bind(bare)] as const;
    export const named = <Flags extends string>(flags: Flags) => new Command().addOption(new Option(flags)).addArgument(new Argument(flags)).command(flags);`,
};

export const usingHelpers = `import { Command } from 'commander-exact';
import { shared as one } from './over-command.js';
import { shared as three } from './over-parameters.js';
${exactly}
const own = new Command().option('-a');
for (const options of [one(own).opts(), three(own).opts()]) {
  exactly<[true | undefined, number, boolean]>()([options.a, options.parsed4, options.negated1] as [typeof options.a, typeof options.parsed4, typeof options.negated1]);
}`;

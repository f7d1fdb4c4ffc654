import { Command } from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { someBoolean, someString } from '../support.js';

const optsOf = <Flags extends string>(flags: Flags) =>
  new Command().option(flags).opts();

// Which flag gives the key
expectTypeOf(optsOf('-d')).toEqualTypeOf<{ d?: true }>();
expectTypeOf(optsOf('-1')).toEqualTypeOf<{ '1'?: true }>();
expectTypeOf(optsOf('-d, --debug')).toEqualTypeOf<{ debug?: true }>();
expectTypeOf(optsOf('-d |,  --debug')).toEqualTypeOf<{ debug?: true }>();
expectTypeOf(optsOf('--out, -o <dir>')).toEqualTypeOf<{ out?: string }>();
expectTypeOf(optsOf('--ws, --workspace')).toEqualTypeOf<{ workspace?: true }>();

// Camel case
expectTypeOf(optsOf('--dry-run-now')).toEqualTypeOf<{ dryRunNow?: true }>();
expectTypeOf(optsOf('--ipv-6.x')).toEqualTypeOf<{ 'ipv6.x'?: true }>();
expectTypeOf(optsOf('--très-élevé')).toEqualTypeOf<{ trèsÉlevé?: true }>();
expectTypeOf(optsOf('--notify')).toEqualTypeOf<{ notify?: true }>();

// Placeholders
expectTypeOf(optsOf('--out <dir> ')).toEqualTypeOf<{ out?: string }>();
expectTypeOf(optsOf('--at [when]')).toEqualTypeOf<{ at?: string | true }>();
expectTypeOf(optsOf('--at [<when>]')).toEqualTypeOf<{ at?: string }>();
expectTypeOf(optsOf('--at when')).toEqualTypeOf<{ at?: true }>();
expectTypeOf(optsOf('--in <files...>')).toEqualTypeOf<{ in?: string[] }>();
expectTypeOf(optsOf('--in <名前...>')).toEqualTypeOf<{ in?: string[] }>();
expectTypeOf(optsOf('--in <files...> ')).toEqualTypeOf<{ in?: string }>();
expectTypeOf(optsOf('--pick <a,b,...>')).toEqualTypeOf<{ pick?: string }>();

// Flags that are not one literal
expectTypeOf(
  new Command().option('-a').option(someString).option('-b <x>').opts(),
).toEqualTypeOf<{ [key: string]: unknown; a?: true; b?: string }>();
expectTypeOf(
  new Command().option('-a').option(`--${someString} <x>`).opts(),
).toEqualTypeOf<{ [key: string]: unknown; a?: true }>();
expectTypeOf(
  new Command().requiredOption(someBoolean ? '-a <x>' : '--no-b').opts(),
).toEqualTypeOf<{ a?: string; b?: boolean }>();

// A pattern in any part of the flags leaves them unknown.
type Unknown = { [key: string]: unknown };
declare const inShort: `-${string}, --all`;
declare const inWord: `--dry-${string}`;
declare const inName: `--${string} <n>`;
declare const inNegation: `--no-${string}`;
declare const inValue: `--tag <${string}>`;
declare const withNumber: `--level${number}`;
expectTypeOf(new Command().option(inShort).opts()).toEqualTypeOf<Unknown>();
expectTypeOf(new Command().option(inWord).opts()).toEqualTypeOf<Unknown>();
expectTypeOf(new Command().option(inName).opts()).toEqualTypeOf<Unknown>();
expectTypeOf(new Command().option(inNegation).opts()).toEqualTypeOf<Unknown>();
expectTypeOf(new Command().option(inValue).opts()).toEqualTypeOf<{
  tag?: string;
}>();
expectTypeOf(new Command().option(withNumber).opts()).toEqualTypeOf<Unknown>();

// Only the words inside a computed placeholder are open.
declare const formats: string[];
const formatted = new Command()
  .option(`-f, --format <${formats.join('|')}>`, 'd', 'json')
  .argument(`[${formats.join('|')}]`);
expectTypeOf(formatted.opts()).toEqualTypeOf<{ format: string }>();
expectTypeOf(formatted.processedArgs).toEqualTypeOf<[string | undefined]>();
declare const placeholder: string;
expectTypeOf(
  new Command().option(`--tag ${placeholder}`).opts(),
).toEqualTypeOf<Unknown>();
expectTypeOf(
  new Command().option(`--${placeholder} <a>`).opts(),
).toEqualTypeOf<Unknown>();
expectTypeOf(
  new Command().option(`--x <(${placeholder})...>`).opts(),
).toEqualTypeOf<{ x?: string }>();

import { Command, createOption, Option } from 'commander-exact';
import { expectTypeOf } from 'expect-type';
import { maybeString, num, someBoolean } from '../support.js';

const cmd = new Command();
const adding = <Added extends Option>(option: Added) =>
  new Command().addOption(option);

// Defaults
expectTypeOf(cmd.option('--out <d>', 'd', '.').opts()).toEqualTypeOf<{
  out: string;
}>();
expectTypeOf(cmd.option('--fast', 'd', false).opts()).toEqualTypeOf<{
  fast: boolean;
}>();
expectTypeOf(cmd.option('--jobs <n>', 'd', 4).opts()).toEqualTypeOf<{
  jobs: string | number;
}>();
expectTypeOf(cmd.option('--to <x>', 'd', null).opts()).toEqualTypeOf<{
  to: string | null;
}>();
expectTypeOf(
  cmd.option('--key <k>', 'd', process.env.KEY).opts(),
).toEqualTypeOf<{ key?: string }>();
expectTypeOf(
  cmd.option('--in <f...>', 'd', ['a'] as const).opts(),
).toEqualTypeOf<{ in: string[] }>();
expectTypeOf(cmd.option('--at <t>', 'd', new Date()).opts()).toEqualTypeOf<{
  at: string | Date;
}>();
expectTypeOf(cmd.option('--at <t>', 'd', 0 as unknown).opts()).toEqualTypeOf<{
  at?: unknown;
}>();
expectTypeOf(
  cmd.requiredOption('--key <k>', 'd', maybeString).opts(),
).toEqualTypeOf<{ key: string }>();

// Parsers
expectTypeOf(cmd.option('--n <n>', 'd', num).opts()).toEqualTypeOf<{
  n?: number;
}>();
expectTypeOf(cmd.option('--n <n>', 'd', parseInt).opts()).toEqualTypeOf<{
  n?: number;
}>();
expectTypeOf(cmd.option('--n <n>', 'd', (t) => t.length).opts()).toEqualTypeOf<{
  n?: number;
}>();
expectTypeOf(cmd.option('--n [n]', 'd', num).opts()).toEqualTypeOf<{
  n?: number | true;
}>();
expectTypeOf(cmd.option('--n <n...>', 'd', num).opts()).toEqualTypeOf<{
  n?: number;
}>();
expectTypeOf(cmd.option('--n <n>', 'd', Number, 1).opts()).toEqualTypeOf<{
  n: number;
}>();
expectTypeOf(cmd.option('--jobs <n>', 'd', num, 'auto').opts()).toEqualTypeOf<{
  jobs: number | 'auto';
}>();
expectTypeOf(cmd.option('-v', 'd', (_, n) => n + 1, 0).opts()).toEqualTypeOf<{
  v: number;
}>();
expectTypeOf(
  cmd.option('--tag <t>', 'd', (t, all) => [...all, t], [] as string[]).opts(),
).toEqualTypeOf<{ tag: string[] }>();
expectTypeOf(
  cmd.option('--tag <t>', 'd', (t, all) => [...all, t], []).opts(),
).toEqualTypeOf<{ tag: string[] }>();
expectTypeOf(
  cmd.option('--tag <t>', 'd', (t, all) => all.concat(t), ['a']).opts(),
).toEqualTypeOf<{ tag: string[] }>();
expectTypeOf(
  cmd
    .option('--tag <t>', 'd', (t: string, all: string[] = []) => [...all, t])
    .opts(),
).toEqualTypeOf<{ tag?: string[] }>();
expectTypeOf(
  cmd
    .option(
      '--set <k>',
      'd',
      (t, all) => ({ ...all, [t]: t }),
      {} as Record<string, string>,
    )
    .opts().set,
).toEqualTypeOf<{ [key: string]: string }>();
expectTypeOf(
  cmd
    .option('--at <n>', 'd', (t): number | undefined => (t ? 1 : undefined))
    .opts(),
).toEqualTypeOf<{ at?: number | '' }>();
expectTypeOf(
  cmd.option('--n <n>', 'd', someBoolean ? num : undefined).opts(),
).toEqualTypeOf<{ n?: number | string }>();

type Level = 'info' | 'warn';
declare function level(text: string, previous: Level): Level;
declare function levels(text: string): Level[];
expectTypeOf(cmd.option('--log <l>', 'd', level, 'info').opts()).toEqualTypeOf<{
  log: Level;
}>();
expectTypeOf(
  cmd.option('--log <l>', 'd', levels, ['info']).opts(),
).toEqualTypeOf<{ log: Level[] }>();

// @ts-expect-error A parser receives text.
cmd.option('--n <n>', 'd', (n: number) => n);

// Patterns
expectTypeOf(
  cmd.option('--cpu <c>', 'd', /^(arm|x64)$/, 'arm').opts(),
).toEqualTypeOf<{ cpu: string }>();
expectTypeOf(cmd.option('--cpu <c>', 'd', /arm/).opts()).toEqualTypeOf<{
  cpu?: string;
}>();

expectTypeOf(
  cmd.option('--cpu <c>', 'd', /arm/, maybeString).opts(),
).toEqualTypeOf<{ cpu?: string }>();

// Option objects
expectTypeOf(adding(createOption('-a')).opts()).toEqualTypeOf<{ a?: true }>();
expectTypeOf(
  adding(cmd.createOption('-a <x>').env('A').hideHelp()).opts(),
).toEqualTypeOf<{ a?: string }>();
expectTypeOf(
  adding(new Option('--dir <d...>').default([])).opts(),
).toEqualTypeOf<{ dir: string[] }>();
expectTypeOf(
  adding(new Option('--only [names...]').preset('all')).opts(),
).toEqualTypeOf<{ only?: string[] }>();
expectTypeOf(
  adding(new Option('--tip [n]').preset('20').argParser(num)).opts(),
).toEqualTypeOf<{ tip?: number }>();
expectTypeOf(
  adding(new Option('-s <s>').default('a').choices(['a', 'b'])).opts(),
).toEqualTypeOf<{ s: 'a' | 'b' }>();
expectTypeOf(
  adding(new Option('-s <s...>').choices(['a', 'b']).default(['a'])).opts(),
).toEqualTypeOf<{ s: ('a' | 'b')[] }>();
expectTypeOf(
  adding(new Option('-s <s>').choices(['1']).argParser(num)).opts(),
).toEqualTypeOf<{ s?: number }>();
expectTypeOf(
  adding(new Option('-s <s>').argParser(num).choices(['1'])).opts(),
).toEqualTypeOf<{ s?: '1' }>();
expectTypeOf(
  adding(new Option('-v').default(0).argParser((_, n) => n + 1)).opts(),
).toEqualTypeOf<{ v: number }>();
expectTypeOf(
  adding(new Option('-n <n>').argParser<number>((t, n) => n + +t)).opts(),
).toEqualTypeOf<{ n?: number }>();
expectTypeOf(
  adding(new Option('-k <k>').makeOptionMandatory()).opts(),
).toEqualTypeOf<{ k: string }>();
expectTypeOf(
  adding(new Option('-k <k>').makeOptionMandatory(someBoolean)).opts(),
).toEqualTypeOf<{ k?: string }>();
expectTypeOf(
  adding(new Option('--ci').implies({ quiet: true })).opts(),
).toEqualTypeOf<{ ci?: true; quiet?: true }>();
expectTypeOf(
  adding(new Option('--ci').implies({ a: 1, b: 1 }).implies({ b: 'x' })).opts(),
).toEqualTypeOf<{ ci?: true; a?: 1; b?: 'x' }>();
expectTypeOf(
  cmd.addOption(new Option('-s <s>').choices(['a', 'b']).default('a')).opts(),
).toEqualTypeOf<{ s: 'a' | 'b' }>();

// A default may be a union of kinds.
expectTypeOf(
  cmd
    .option('--port <n>', 'd', maybeString || 3000)
    .option('--jobs <n>', 'd', someBoolean ? 4 : false)
    .opts(),
).toEqualTypeOf<{ port: string | number; jobs: string | number | false }>();

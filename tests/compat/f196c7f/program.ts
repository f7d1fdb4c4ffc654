// A program that uses each entry as this release documented it.
import { Command, Option } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { commandOf, option } from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { duration } from 'commander-exact/values';

declare const console: { log(text: string): void };
const print = (...values: unknown[]) => console.log(JSON.stringify(values));

const steps: string[] = [];
class Base {
  env = option('--env <name>');
}
class Filter extends Base {
  override env = 'prod';
  include = option('--include <p>', 'd', (text) => steps.push(`+${text}`));
  exclude = option('--exclude <p>', 'd', (text) => steps.push(`-${text}`));
  run() {
    print(this.env, steps);
  }
}

const serve = new Extended('serve')
  .option('--config <name>', 'd', 'sum')
  .option('--no-cache')
  .option('--add <n>', 'd', (text, sum: number) => sum + Number(text), 0)
  .addOption(new Option('--wait <time>').env('COMPAT_WAIT'), duration)
  .config(({ config }) => {
    if (config === 'none') throw new Error("Run 'cli init' first.");
    return config === 'sum' ? { add: [1, 2, 3] } : { noCache: true };
  })
  .action(({ add, wait }) => print(add, wait));

const program = new Command('cli')
  .addCommand(serve)
  .addCommand(commandOf('filter', Filter));

print(audit(program, { strict: true, ignore: ['flag-without-effect'] }));
for (const line of [
  'serve',
  'serve --config none',
  'serve --config negated',
  'filter --exclude a --include b --exclude c',
]) {
  const { exitCode, stdout, stderr } = await run(program, line.split(' '), {
    env: { COMPAT_WAIT: '2s' },
  });
  console.log(`${exitCode} ${(stdout + stderr).trim()}`);
}

// A program that uses each entry as this release documented it.
import { Command, Option } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { argument, commandOf, option } from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { collectOf, int, valueType } from 'commander-exact/values';

declare const console: { log(text: string): void };
const print = (...values: unknown[]) => console.log(JSON.stringify(values));

const even = valueType({
  expected: 'an even number',
  read: (text, refuse) =>
    Number(text) % 2 === 0 ? Number(text) : refuse('it is odd'),
});

class Convert {
  #word = argument('<word>');
  hex = option('--hex');
  value = option('--value <n>', 'd', (text) =>
    parseInt(text, this.hex ? 16 : 10),
  );
  #level = option('--level <l>', 'd', this.hex ? 'debug' : 'info');
  run() {
    print(this.#word, this.value, this.#level);
  }
}

const publish = new Extended('publish')
  .strictValues()
  .option('--label <text>')
  .option('--ids <n>', 'd', collectOf(int))
  .addOption(new Option('--size <n>').env('COMPAT_SIZE'), even)
  .addOption(new Option('--json').conflicts('table'))
  .option('--table')
  .config(() => ({ ids: [1, 2], table: true, other: 1 }), {
    unknownKeys: 'ignore',
  })
  .action(({ label, ids, size, json, table }) =>
    print(label, ids, size, json, table),
  );

const program = new Command('cli')
  .addCommand(publish)
  .addCommand(commandOf('convert', Convert));

print(audit(program, { strict: true }));
for (const line of [
  'publish --json',
  'publish --label --json',
  'publish --size 3',
  'convert a --value 10 --hex',
  'convert b --value 10',
]) {
  const { exitCode, stdout, stderr } = await run(program, line.split(' '), {
    env: { COMPAT_SIZE: '4' },
    input: '',
    timeout: 60_000,
  });
  console.log(`${exitCode} ${(stdout + stderr).trim()}`);
}

// A program that uses each entry as this release documented it.
import { Command, Option } from 'commander-exact';
import { Command as Extended } from 'commander-exact/extended';
import { argument, commandOf, option } from 'commander-exact/fields';
import { audit, run } from 'commander-exact/testing';
import { bytes, count, duration, port } from 'commander-exact/values';

declare const console: { log(text: string): void };
const print = (...values: unknown[]) => console.log(JSON.stringify(values));

class ShowById {
  #id = argument('<id>', 'd', port);
  #verbose = option('-v', 'd', count, 0);
  run() {
    print('id', this.#id + this.#verbose);
  }
}
class ShowByName {
  #name = argument('<name>');
  #color = option(['--color', '--no-color']);
  run() {
    print('name', this.#name, this.#color);
  }
}

const serve = new Extended('serve')
  .addOption(new Option('--port <n>').env('COMPAT_PORT'), port)
  .option('--wait <time>', 'd', duration)
  .option('--limit <size>', 'd', bytes)
  .config(() => ({ port: 1, wait: '2s', limit: '1kB' }))
  .action(({ port, wait, limit }) => print(port, wait, limit));

const program = new Command('cli')
  .addCommand(serve)
  .addCommand(commandOf('show', ShowById, ShowByName));

print(audit(program));
for (const line of ['serve --limit 2kB', 'show 5 -vv', 'show tea --no-color']) {
  const { exitCode, stdout } = await run(program, line.split(' '), {
    env: { COMPAT_PORT: '80' },
  });
  console.log(`${exitCode} ${stdout.trim()}`);
}

import { Command } from 'commander-exact';
import { argument, commandOf, option } from 'commander-exact/fields';
import { count, duration, uint } from 'commander-exact/values';

const timers = [
  { name: 'tea', milliseconds: 180_000 },
  { name: 'egg', milliseconds: 420_000 },
];

abstract class Showing {
  protected verbose = option('-v', 'Say more', count, 0);

  protected show(timer: (typeof timers)[number] | undefined): void {
    if (!timer) return console.log('No such timer');
    console.log(
      this.verbose > 0
        ? `${timer.name}: ${timer.milliseconds / 1000} s`
        : timer.name,
    );
  }
}

class Add extends Showing {
  #name = argument('<name>', 'What it is for');
  #length = option('--length <time>', 'How long', duration, 60_000);

  run(): void {
    this.show({ name: this.#name, milliseconds: this.#length });
  }
}

class ShowByIndex extends Showing {
  #index = argument('<index>', 'Its place in the list', uint);

  run(): void {
    this.show(timers[this.#index]);
  }
}

class ShowByName extends Showing {
  #name = argument('<name>', 'Its name');

  run(): void {
    this.show(timers.find(({ name }) => name === this.#name));
  }
}

await new Command('timer')
  .addCommand(commandOf('add', Add).description('Add a timer'))
  .addCommand(
    commandOf('show', ShowByIndex, ShowByName).description('Show a timer'),
  )
  .parseAsync();

// A task runner: `tasks greet --loud` runs the default command, and passes on
// whatever follows the task's name.
import { spawnSync } from 'node:child_process';
import { Command } from 'commander-exact/extended';
import { count, intRange } from 'commander-exact/values';

const scripts = {
  greet: "console.log('Hello', ...process.argv.slice(1))",
  fail: 'process.exit(3)',
};

const program = new Command('tasks')
  .enablePositionalOptions()
  .option('-v, --verbose', 'Say more', count, 0);

program
  .command('run', { isDefault: true })
  .description('Run a task')
  .passThroughOptions()
  .argument('<task>', 'Task to run', ['greet', 'fail'])
  .argument('[args...]', 'Passed on to the task')
  .option('--times <n>', 'How often', intRange(1, 10), 1)
  .actionMerged(({ task, args, times, verbose }) => {
    for (let round = 1; round <= times && !process.exitCode; round++) {
      if (verbose > 0) console.log(`${task}, round ${round}`);
      const words = ['-e', scripts[task], '--', ...args];
      process.exitCode =
        spawnSync(process.execPath, words, { stdio: 'inherit' }).status ?? 1;
    }
  });

program
  .command('list')
  .description('List the tasks')
  .action(() => console.log(Object.keys(scripts).join('\n')));

program.parse();

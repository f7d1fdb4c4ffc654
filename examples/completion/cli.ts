import tab from '@bomb.sh/tab/commander';
import { Command } from 'commander-exact/extended';
import * as z from 'zod';

const program = new Command('ship');

program
  .command('deploy')
  .option('--region <name>', 'Where to', z.enum(['eu', 'us']).default('eu'))
  .option('--size <size>', 'How big', ['small', 'large'])
  .action(({ region, size }) => console.log(region, size));

// Last, so that it sees every command.
tab(program);

program.parse();

#!/usr/bin/env node
// The `commander-exact` command.
import { Command } from 'commander';
import { messageOf } from '../text/refusal.js';
import { check } from './check.js';
import { migrate } from './migrate.js';

const program = new Command('commander-exact');
program
  .command('check')
  .description(
    'Find the bugs in a program that uses Commander. It changes no file.',
  )
  .argument('[paths...]', 'The files and folders to check', ['.'])
  .option('--json', 'Print the result as JSON')
  // Status 1 means findings, so a wrong command line gets 2.
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(check);
program
  .command('migrate')
  .description(
    'Move a program from Commander to commander-exact. Commit your work first.',
  )
  .argument('[paths...]', 'The files and folders to rewrite', ['.'])
  .option(
    '--dry-run',
    'Print the steps, the counts and the files that would change, and write nothing',
  )
  .action(migrate);

await program
  .parseAsync()
  .catch((error: unknown) =>
    program.error(`error: ${messageOf(error)}`, { exitCode: 2 }),
  );

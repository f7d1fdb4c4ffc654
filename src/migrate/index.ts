#!/usr/bin/env node
// The `commander-exact migrate` command.
import { relative, resolve } from 'node:path';
import { Command } from 'commander';
import type { ESLint } from 'eslint';
import { messageOf } from '../text/refusal.js';
import { configWith } from './config.js';
import { obstacleTo, selectFiles } from './files.js';
import { downloadTools, toolsAt, type Tools } from './tools.js';

/** A fix in one file can make another possible in a file that imports it. */
const mostRounds = 4;

function toolsFor(files: string[]): Tools {
  const own = toolsAt(resolve('package.json'));
  const hasTypeScript = files.some((file) => /\.[cm]?tsx?$/.test(file));
  if (own.ESLint && (own.typescriptParser || !hasTypeScript)) return own;
  console.error(
    'Downloading ESLint and its parser to a temporary folder. The project gets no new dependency.',
  );
  return downloadTools();
}

async function fix(
  files: string[],
): Promise<[changed: Set<string>, left: ESLint.LintResult[]]> {
  const changed = new Set<string>();
  if (files.length === 0) return [changed, []];
  const tools = toolsFor(files);
  if (!tools.ESLint)
    throw new Error(
      'the downloaded ESLint cannot be loaded. Nothing has been changed.',
    );
  const eslint = new tools.ESLint({
    overrideConfigFile: true,
    overrideConfig: configWith(tools),
    allowInlineConfig: false,
    ignore: false,
    fix: true,
  });
  for (let round = 1; ; round++) {
    const results = await eslint.lintFiles(files);
    const fixed = results.filter(({ output }) => output !== undefined);
    await tools.ESLint.outputFixes(fixed);
    for (const { filePath } of fixed) changed.add(filePath);
    if (fixed.length === 0 || round === mostRounds) return [changed, results];
  }
}

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

async function migrate(paths: string[]): Promise<void> {
  const { taken, passedOver } = selectFiles(paths);
  const obstacles = taken.map((file) => [file, obstacleTo(file)] as const);
  const [changed, results] = await fix(
    obstacles.filter(([, obstacle]) => !obstacle).map(([file]) => file),
  );
  const steps = [
    ...obstacles.flatMap(([file, obstacle]) =>
      obstacle ? `${relative('.', file)}: ${obstacle}` : [],
    ),
    ...results.flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, column, message }) =>
          `${relative('.', filePath)}:${line}:${column}: ${message}`,
      ),
    ),
  ];
  for (const file of passedOver)
    console.log(
      `${relative('.', file)}: Passed over, since it is in a generated or hidden folder, or has no extension.`,
    );
  for (const step of steps) console.log(step);
  console.log(
    taken.length + passedOver.length === 0
      ? 'No file there uses Commander.'
      : `Changed ${counted(changed.size, 'file')}. ${counted(steps.length, 'step')} left to do by hand.`,
  );
  if (steps.length > 0) process.exitCode = 1;
}

const program = new Command('commander-exact');
program
  .command('migrate')
  .description(
    'Move a program from Commander to commander-exact. Commit your work first.',
  )
  .argument('[paths...]', 'The files and folders to rewrite', ['.'])
  .action(migrate);

await program
  .parseAsync()
  .catch((error: unknown) =>
    program.error(`error: ${messageOf(error)}`, { exitCode: 2 }),
  );

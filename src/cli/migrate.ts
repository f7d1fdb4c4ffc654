// The `commander-exact migrate` command.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { ESLint } from 'eslint';
import { isInMockedPackage } from '../eslint/library.js';
import type { Parser } from '../analysis/project/parse.js';
import { configWith } from './config.js';
import { obstacleTo, passingOver, selectFiles } from './files.js';
import { downloadTools, toolsAt, type Tools } from './tools.js';
import { migrateTypes, type Report } from './migrate-types.js';
import { counted } from '../text/counted.js';
import { writeAll, type Draft } from './write.js';

function toolsFor(files: string[]): Tools {
  const own = toolsAt(resolve('package.json'));
  const hasTypeScript = files.some((file) => /\.[cm]?tsx?$/.test(file));
  if (
    own.ESLint &&
    ((own.typescriptParser && own.typescript) || !hasTypeScript)
  )
    return own;
  return downloadTools(own);
}

/** Swaps the imports and chains the statements, which needs no types. */
async function swapAndChain(
  files: string[],
  tools: Tools,
): Promise<ESLint.LintResult[]> {
  if (!tools.ESLint)
    throw new Error(
      'the downloaded ESLint cannot be loaded. Nothing has been changed.',
    );
  console.error(
    `Swapping the imports and chaining the statements in ${counted(files.length, 'file')}`,
  );
  return new tools.ESLint({
    overrideConfigFile: true,
    overrideConfig: configWith(tools),
    ruleFilter: ({ ruleId }) => /swap-import|chain-declarations/.test(ruleId),
    allowInlineConfig: false,
    ignore: false,
    fix: true,
  }).lintFiles(files);
}

/** A statement that cannot be chained is a step only if the compiler then misses its declarations. */
const obstaclesIn = ({ filePath, messages }: ESLint.LintResult): string[] =>
  messages
    .filter(({ ruleId }) => !ruleId?.endsWith('chain-declarations'))
    .map(
      ({ line, column, message }) =>
        `${relative('.', filePath)}:${line}:${column}: ${message}`,
    );

async function migrateFiles(
  files: string[],
): Promise<Report & { changed: Draft[] }> {
  if (files.length === 0) return { changed: [], steps: [], checking: [] };
  const tools = toolsFor(files);
  const originals = new Map(
    files.map((file) => [file, readFileSync(file, 'utf8')]),
  );
  const results = await swapAndChain(files, tools);
  const drafts = results.map(({ filePath: path, output }): Draft => {
    const original = originals.get(path) as string;
    return { path, original, text: output ?? original };
  });
  const ready = drafts.filter(
    ({ path }, at) =>
      obstaclesIn(results[at] as ESLint.LintResult).length === 0 &&
      !isInMockedPackage({ filename: path, cwd: process.cwd() }),
  );
  const { steps = [], checking = [] } =
    tools.typescript && tools.typescriptParser
      ? migrateTypes(
          ready,
          drafts,
          tools.typescript,
          tools.typescriptParser as unknown as Parser,
        )
      : {};
  return {
    changed: drafts.filter(({ original, text }) => text !== original),
    steps: [...results.flatMap(obstaclesIn), ...steps],
    checking,
  };
}

function printCounts(checking: Report['checking']): void {
  const count = (kind: string): number =>
    checking.filter((each) => each === kind).length;
  const handedOn = count('handedOn');
  console.log(
    `${counted(checking.filter(Boolean).length, 'action')}: ${count('exact')} exact, ${count('annotated')} checked against an annotation, ${count('unchecked') + handedOn} unchecked.`,
  );
  if (handedOn > 0)
    console.log(
      `Of the unchecked, ${handedOn} only ${handedOn === 1 ? 'hands its' : 'hand their'} options to a function that allows any key.`,
    );
}

export async function migrate(
  paths: string[],
  { dryRun }: { dryRun?: true },
): Promise<void> {
  const { taken, passedOver } = selectFiles(paths);
  if (taken.length + passedOver.length === 0)
    return console.log('No file there uses Commander.');
  const obstacles = taken.map((file) => [file, obstacleTo(file)] as const);
  const { changed, checking, ...result } = await migrateFiles(
    obstacles.filter(([, obstacle]) => !obstacle).map(([file]) => file),
  );
  if (!dryRun) writeAll(changed);
  const steps = [
    ...obstacles.flatMap(([file, obstacle]) =>
      obstacle ? `${relative('.', file)}: ${obstacle}` : [],
    ),
    ...result.steps,
  ];
  for (const file of passedOver) console.log(passingOver(file));
  for (const step of steps) console.log(step);
  if (steps.length > 0)
    console.log(
      'For the fixes, start at node_modules/commander-exact/docs/errors.md.',
    );
  console.log(
    `Changed ${counted(changed.length, 'file')}. ${counted(steps.length, 'step')} left to do by hand.`,
  );
  if (checking.some(Boolean)) printCounts(checking);
  if (dryRun) {
    console.log(
      `This was a dry run, so nothing was written.${changed.length > 0 ? ' These files would change:' : ''}`,
    );
    for (const { path } of changed) console.log(`  ${relative('.', path)}`);
  }
  if (steps.length > 0) process.exitCode = 1;
}

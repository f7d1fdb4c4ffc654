// Counts the machine instructions that TypeScript 7 spends on checking a project.
// Times vary by a tenth between runs, while these counts repeat.
import { execFile, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const canCountInstructions = () =>
  spawnSync('valgrind', ['--version']).status === 0;

/** The native compiler itself, since valgrind would otherwise count its launcher. */
function nativeCompiler() {
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  const manifest = createRequire(import.meta.url).resolve(
    `${name}/package.json`,
  );
  return join(dirname(manifest), 'lib/tsc');
}

// Garbage collection and the scheduler are the parts of a Go program that do not repeat.
const steadyGo = {
  GOGC: 'off',
  GOMAXPROCS: '1',
  // On some virtual machines, valgrind stops at the processor's RDTSCP instruction.
  GODEBUG: 'asyncpreemptoff=1,cpu.rdtscp=off',
};

/** Millions of instructions in one run of the compiler. */
export async function countRun(project, ...flags) {
  const { stdout, stderr, code } = await promisify(execFile)(
    'valgrind',
    [
      '--tool=cachegrind',
      '--cache-sim=no',
      '--cachegrind-out-file=/dev/null',
      nativeCompiler(),
      ...['--project', project, '--singleThreaded', ...flags],
    ],
    { env: { ...process.env, ...steadyGo }, maxBuffer: 2 ** 28 },
  ).catch((failure) => failure);
  const count = stderr?.match(/I\s+refs:\s+([\d,]+)/)?.[1];
  // A project with type errors is counted, since the peer fails on some shapes. A crash is not.
  const finished = code === undefined || /error TS\d+/.test(stdout);
  if (count === undefined || !finished)
    throw new Error(`valgrind gave no count for ${project}:\n${stderr}`);
  return Number(count.replaceAll(',', '')) / 1e6;
}

/** Millions of instructions in checking alone, without reading and parsing the files. */
export async function countChecking(project) {
  const [whole, unchecked] = await Promise.all([
    countRun(project),
    countRun(project, '--noCheck'),
  ]);
  return whole - unchecked;
}

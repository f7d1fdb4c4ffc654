import { AsyncLocalStorage } from 'node:async_hooks';
import childProcess, { type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Command } from 'commander';
import { withDescendants } from '../shared/commands.js';
import {
  captureConsole,
  captureStream,
  changeEnvironment,
  replace,
  type Undo,
} from './capture.js';
import type { AnyCommand } from './finding.js';

export interface RunOptions {
  /** Variables to set for the run, beside the process's own. `undefined` takes one away. */
  env?: Record<string, string | undefined>;
}

export interface RunResult {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/** Thrown in place of an exit. It is no `Error`, so that few handlers take it for theirs. */
class Exit {}

/** An executable subcommand would write to the terminal, and exit the process later on. */
function captureExecutables(
  command: Command,
  result: RunResult,
  children: Promise<unknown>[],
): Undo {
  const { _executeSubCommand: execute } = command as unknown as {
    _executeSubCommand(...args: unknown[]): void;
  };
  const { spawn } = childProcess;
  const piped = (file: string, words: string[]): ChildProcess => {
    const child = spawn(file, words, { stdio: ['ignore', 'pipe', 'pipe'] });
    child.stdout
      .setEncoding('utf8')
      .on('data', (text) => (result.stdout += text));
    child.stderr
      .setEncoding('utf8')
      .on('data', (text) => (result.stderr += text));
    children.push(
      once(child, 'close').then(
        ([code]) => (process.exitCode = (code as number | null) ?? 1),
      ),
    );
    // Commander adds no signal handlers for a process that is killed, and its listeners go unheard.
    return { killed: true, on() {} } as unknown as ChildProcess;
  };
  return replace(command, '_executeSubCommand', (...args: unknown[]) => {
    const undo = replace(childProcess, 'spawn', piped);
    try {
      execute.apply(command, args);
    } finally {
      undo();
    }
  });
}

const inRun = new AsyncLocalStorage<symbol>();

async function runAlone(
  program: Command,
  args: readonly string[],
  { env = {} }: RunOptions,
): Promise<RunResult> {
  const result: RunResult = { exitCode: 0, stdout: '', stderr: '' };
  const children: Promise<unknown>[] = [];
  let exited: RunResult | undefined;
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  const exit = (code: unknown = process.exitCode): never => {
    // A real exit would end the program here, so what a `catch` does next does not count.
    exited ??= { ...result, exitCode: Number(code ?? 0) };
    stop();
    throw new Exit();
  };
  const writeOut = (text: string): void => void (result.stdout += text);
  const writeErr = (text: string): void => void (result.stderr += text);
  // A test runner goes on writing its report to the same streams.
  const own = inRun.getStore();
  const isOwn = (): boolean => inRun.getStore() === own;
  const { exitCode } = process;
  const undos: Undo[] = [
    () => (process.exitCode = exitCode),
    changeEnvironment(env),
    replace(process, 'exit', exit),
    replace(process, 'argv', [process.execPath, program.name(), ...args]),
    ...captureStream(process.stdout, writeOut, isOwn),
    ...captureStream(process.stderr, writeErr, isOwn),
    ...captureConsole(),
    ...withDescendants(program).flatMap((command) => [
      replace(command, '_exitCallback', null),
      replace(command, '_outputConfiguration', {
        ...command.configureOutput(),
        writeOut,
        writeErr,
      }),
      captureExecutables(command, result, children),
    ]),
  ];
  try {
    process.exitCode = undefined;
    await Promise.race([program.parseAsync(args, { from: 'user' }), stopped]);
    await Promise.all(children);
    result.exitCode = Number(process.exitCode ?? 0);
  } catch (error) {
    if (!exited) throw error;
  } finally {
    // Lets the handlers that an exit has passed through finish while they are captured.
    if (exited) await new Promise(setImmediate);
    for (const undo of undos.reverse()) undo();
  }
  return exited ?? result;
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Parses `args` and runs the program in this process. It never exits, and puts back what
 * it changed. Runs take turns, since they share the process's streams and environment.
 *
 * @example
 * import { Command } from 'commander';
 * import { run } from 'commander-exact/testing';
 *
 * const program = new Command().argument('<name>').action((name) => console.log(name));
 * const { exitCode, stdout } = await run(program, ['World']);
 */
export async function run(
  program: AnyCommand,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  if (!Array.isArray((program as Command | undefined)?.commands))
    throw new TypeError('run() needs a Command');
  if (!Array.isArray(args) || args.some((word) => typeof word !== 'string'))
    throw new TypeError(
      "run() needs the arguments as an array of strings, such as ['--port', '80']",
    );
  const start = (): Promise<RunResult> =>
    inRun.run(Symbol('run'), () => runAlone(program as Command, args, options));
  // A run inside an action would otherwise wait for the run that it is part of.
  if (inRun.getStore()) return start();
  const mine = queue.then(start);
  queue = mine.catch(() => {});
  return mine;
}

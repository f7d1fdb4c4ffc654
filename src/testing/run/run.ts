import { resolve } from 'node:path';
import type { Command, CommanderError } from 'commander';
import { withDescendants } from '../../shared/commands.js';
import { fieldOf, privateFields } from '../../shared/internals.js';
import type { AnyCommand } from '../finding.js';
import { captureChildren } from './children.js';
import { clearTimeout, setTimeout } from './clock.js';
import { Life, type RunResult } from './life.js';
import {
  asProgram,
  catching,
  currentLife,
  handleUncaught,
  watch,
} from './ownership.js';
import {
  changeArguments,
  changeEnvironment,
  changeFolder,
  followListeners,
  interceptExits,
} from './process-state.js';
import { replace, type Undo } from './replace.js';
import { captureStreams } from './streams.js';
import { followTimers } from './timers.js';
import { drain, watchForDeadEnd } from './waiting.js';
import { followChildren, holdExitCode } from './without-hooks.js';

export interface RunOptions {
  /** Variables to set for the run, beside the process's own. `undefined` takes one away. */
  env?: Record<string, string | undefined> | undefined;
  /** What the program reads from `process.stdin`. Without it, the stream is empty. */
  input?: string | Uint8Array | undefined;
  /** The folder to run in. */
  cwd?: string | undefined;
  /** Milliseconds after which the run is rejected, if the program or anything that it started is still going. */
  timeout?: number | undefined;
  /** The path of the program's script, beside which Commander looks for executable subcommands. */
  script?: string | undefined;
}

/** Collects what `exitOverride` throws on, which a program's entry file turns into its exit code. */
function noteOverriddenExits(program: Command, exits: Set<unknown>): Undo[] {
  return withDescendants(program).flatMap((command) => {
    const callback = fieldOf(command, 'exitCallback');
    if (!callback) return [];
    return replace(
      command,
      privateFields.exitCallback,
      (error: CommanderError) => {
        exits.add(error);
        callback.call(command, error);
      },
    );
  });
}

async function live(
  life: Life,
  parse: () => Promise<unknown>,
  exits: Set<unknown>,
  hasTimeout: boolean,
): Promise<void> {
  const inProgram = (step: () => void): void => void catching(life, step);
  const parsing = asProgram(life, parse).catch((error: unknown) => {
    if (exits.has(error))
      inProgram(() => life.exit((error as CommanderError).exitCode));
    else handleUncaught(life, 'uncaughtException', error);
  });
  const stopWatching = watchForDeadEnd(life);
  await Promise.race([parsing, life.ended]);
  stopWatching();
  await drain(life, hasTimeout);
  if (life.ending) return;
  if (life.listeners.some(([event]) => event === 'beforeExit')) {
    inProgram(() => life.emit('beforeExit', Number(process.exitCode ?? 0)));
    await drain(life, hasTimeout);
  }
  if (life.work.kinds.includes('PROCESSWRAP'))
    process.emitWarning(
      'run() has returned while a child process of the program is still running. Give run() a timeout, so that it waits',
    );
  inProgram(() => life.finish());
}

function explained(error: unknown, script: string | undefined): unknown {
  const { message } = Object(error) as Partial<Error>;
  return script === undefined && message?.includes('executableFile')
    ? new Error(
        `${message.split('\n')[0]}. run() does not know the folder of the program's script, where Commander looks: pass it as in run(program, args, { script: 'bin/cli.js' }), or call executableDir() with an absolute path`,
        { cause: error },
      )
    : error;
}

async function runAlone(
  program: Command,
  args: readonly string[],
  { env = {}, input, cwd, timeout, script }: RunOptions,
): Promise<RunResult> {
  const life = new Life();
  const exits = new Set<unknown>();
  const argv = [
    process.execPath,
    script === undefined ? program.name() : resolve(script),
    ...args,
  ];
  const parse = async (): Promise<unknown> =>
    script === undefined
      ? program.parseAsync(args, { from: 'user' })
      : program.parseAsync(argv, { from: 'node' });
  const giveUp = (): void => {
    const left = life.work.kinds.join(', ') || 'nothing but a promise';
    life.work.killChildren();
    life.crash(
      Object.assign(
        new Error(
          `The program did not end within the timeout of ${timeout} ms. It was waiting for ${left}`,
        ),
        life.output,
      ),
    );
  };
  const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
  const undos: Undo[] = [() => clearTimeout(timer)];
  try {
    undos.push(
      changeFolder(cwd),
      changeEnvironment(env),
      changeArguments(argv),
    );
    if (!watch())
      undos.push(
        holdExitCode(),
        followChildren(life),
        ...followTimers(life, true),
      );
    else if (globalThis.setTimeout !== setTimeout)
      undos.push(...followTimers(life, false));
    undos.push(
      ...interceptExits(life),
      ...captureStreams(life, input),
      ...noteOverriddenExits(program, exits),
      captureChildren(life),
      followListeners(life),
    );
    await live(life, parse, exits, timeout !== undefined);
  } finally {
    life.isOver = true;
    for (const undo of undos.reverse()) undo();
  }
  if (life.ending && 'result' in life.ending) return life.ending.result;
  throw explained(life.ending?.error, script);
}

function refuseBadCall(
  program: unknown,
  args: unknown,
  { input, timeout }: RunOptions,
): void {
  if (!Array.isArray((program as Command | undefined)?.commands))
    throw new TypeError('run() needs a Command');
  if (!Array.isArray(args) || args.some((word) => typeof word !== 'string'))
    throw new TypeError(
      "run() needs the arguments as an array of strings, such as ['--port', '80']",
    );
  if (
    input !== undefined &&
    typeof input !== 'string' &&
    !ArrayBuffer.isView(input)
  )
    throw new TypeError(
      "run() needs its input as text or bytes, such as 'yes\\n'",
    );
  if (
    timeout !== undefined &&
    !(typeof timeout === 'number' && timeout > 0 && timeout < 2 ** 31)
  )
    throw new RangeError(
      'run() needs its timeout as a positive number of milliseconds',
    );
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * Parses `args` and runs the program in this process, as if its streams were pipes. It never
 * exits, and puts back what it changed. Runs take turns, since they share the process.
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
  refuseBadCall(program, args, options);
  const start = (): Promise<RunResult> =>
    runAlone(program as Command, args, options);
  // A run inside an action would otherwise wait for the run that it is part of.
  if (currentLife()?.isOver === false) return start();
  const mine = queue.then(start);
  queue = mine.catch(() => {});
  return mine;
}

import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import type { Command, CommanderError } from 'commander';
import { withDescendants } from '../../shared/commands.js';
import {
  fieldOf,
  privateFields,
  requireFields,
} from '../../shared/internals.js';
import type { AnyCommand } from '../finding.js';
import { captureChildren } from './children.js';
import { clearTimeout, setTimeout } from './clock.js';
import type { RunOptions } from './options.js';
import { passTheScript, RunState, type RunResult } from './run-state.js';
import {
  asProgram,
  runOrCrash,
  currentRun,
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
import { runScript } from './script.js';
import { captureStreams } from './streams.js';
import { followTimers } from './timers.js';
import { waitForLeftovers, watchForDeadEnd } from './waiting.js';
import { followChildren, holdExitCode } from './without-hooks.js';

/**
 * Records what an `exitOverride` callback throws. A real entry file would turn that into its
 * exit code, so the run does too.
 */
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
  state: RunState,
  parse: () => Promise<unknown>,
  exits: Set<unknown>,
  hasTimeout: boolean,
): Promise<void> {
  const inProgram = (step: () => void): void => void runOrCrash(state, step);
  const parsing = asProgram(state, parse).catch((error: unknown) => {
    if (exits.has(error))
      inProgram(() => state.exit((error as CommanderError).exitCode));
    else handleUncaught(state, 'uncaughtException', error);
  });
  const stopWatching = watchForDeadEnd(state);
  await Promise.race([parsing, state.ended]);
  stopWatching();
  await waitForLeftovers(state, hasTimeout);
  if (state.ending) return;
  if (state.listeners.some(([event]) => event === 'beforeExit')) {
    inProgram(() => state.emit('beforeExit', Number(process.exitCode ?? 0)));
    await waitForLeftovers(state, hasTimeout);
  }
  const left = state.work.kinds.join(', ');
  // A timeout would only end the wait. The server would live on, and keep the test's process alive.
  const advice = state.work.isServing
    ? `A server or a watcher never ends by itself: ${passTheScript}`
    : `Give run() a timeout, so that it waits, or ${passTheScript}`;
  if (left && !state.ending)
    process.emitWarning(
      `run() has returned while the program is still waiting for ${left}, so the result may be wrong. ${advice}`,
    );
  inProgram(() => state.finish());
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
  const state = new RunState();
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
    const left = state.work.kinds.join(', ') || 'nothing but a promise';
    state.work.killChildren();
    state.crash(
      Object.assign(
        new Error(
          `The program did not end within the timeout of ${timeout} ms. It was waiting for ${left}`,
        ),
        state.output,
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
        followChildren(state),
        ...followTimers(state, true),
      );
    else if (globalThis.setTimeout !== setTimeout)
      undos.push(...followTimers(state, false));
    undos.push(
      ...interceptExits(state),
      ...captureStreams(state, input),
      ...noteOverriddenExits(program, exits),
      captureChildren(state),
      followListeners(state),
    );
    // So that `import { readFileSync } from 'node:fs'` gets the run's function too.
    syncBuiltinESMExports();
    await live(state, parse, exits, timeout !== undefined);
  } finally {
    state.isOver = true;
    for (const undo of undos.reverse()) undo();
    syncBuiltinESMExports();
  }
  if (state.ending && 'result' in state.ending) return state.ending.result;
  throw explained(state.ending?.error, script);
}

function refuseBadCall(
  args: unknown,
  { input, timeout, execArgv = [] }: RunOptions,
): void {
  const areWords = (list: unknown): boolean =>
    Array.isArray(list) && list.every((word) => typeof word === 'string');
  if (!areWords(execArgv))
    throw new TypeError(
      "run() needs execArgv as an array of strings, such as ['--import', 'tsx']",
    );
  if (!areWords(args))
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
 * Runs a program, and gives its exit code and its output.
 *
 * A script, as a path or a file URL, runs as a real process. A command runs in this process, which
 * is quicker and lets mocks work, but is right only if its action awaits all that it starts.
 *
 * @example
 * import { Command } from 'commander';
 * import { run } from 'commander-exact/testing';
 *
 * const program = new Command().argument('<name>').action((name) => console.log(name));
 * const { exitCode, stdout } = await run(program, ['World']);
 */
export async function run(
  program: AnyCommand | string | { href: string },
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  refuseBadCall(args, options);
  const { href = program, commands } = Object(program) as {
    href?: unknown;
    commands?: unknown;
  };
  if (typeof href === 'string') return runScript(href, args, options);
  if (!Array.isArray(commands))
    throw new TypeError(
      "run() needs a Command, or a script's path or file URL",
    );
  requireFields();
  const start = (): Promise<RunResult> =>
    runAlone(program as Command, args, options);
  // A run inside an action would otherwise wait for the run that it is part of.
  if (currentRun()?.isOver === false) return start();
  const mine = queue.then(start);
  queue = mine.catch(() => {});
  return mine;
}

// Tells a run's code from the test's. All of this stays in place after the first run, since
// a program may call `process.exit()` long after its run has returned.
import {
  AsyncLocalStorage,
  createHook,
  executionAsyncResource,
} from 'node:async_hooks';
import { runInThisContext } from 'node:vm';
import { Exit, type ExitCode, type Life } from './life.js';
import { wrap } from './replace.js';

const storage = /* @__PURE__ */ new AsyncLocalStorage<Life>();
const owners = new WeakMap<object, Life>();
/** The owner of each callback that is running, the innermost last. */
const stack: (Life | undefined)[] = [];
let testsExitCode: ExitCode;
let isWatching = false;
/** Bun has the functions of `async_hooks`, but calls the hooks for few things. */
let hooksWork = false;

/** The run that has started the code that is running now. */
export const currentLife = (): Life | undefined =>
  storage.getStore() ?? stack.findLast(Boolean);

/** Whether a socket, a port or an interval is calling its listener. Any run may have caused that. */
export function isInListener(): boolean {
  const resource = executionAsyncResource() as {
    hasRef?: unknown;
    _repeat?: unknown;
  };
  const isOneOff = '_destroyed' in resource && !resource._repeat;
  return !!resource.hasRef && !isOneOff;
}

/** `process.exitCode` cannot be intercepted, so it is swapped whenever the owner changes. */
function changeStack(change: () => unknown): void {
  const before = stack.findLast(Boolean);
  change();
  const after = stack.findLast(Boolean);
  if (before === after) return;
  if (before) before.exitCode = process.exitCode;
  else testsExitCode = process.exitCode;
  process.exitCode = after ? after.exitCode : testsExitCode;
}

export function asProgram<Result>(life: Life, step: () => Result): Result {
  if (!hooksWork) return storage.run(life, step);
  changeStack(() => stack.push(life));
  try {
    return storage.run(life, step);
  } finally {
    changeStack(() => stack.pop());
  }
}

function watchCallbacks(): void {
  createHook({
    init(_id, type, _trigger, resource) {
      hooksWork ||= type === 'PROMISE';
      const life = storage.getStore();
      if (!life) return;
      owners.set(resource, life);
      if (type !== 'PROMISE' && !life.isOver) life.work.add(resource, type);
    },
    before: () =>
      changeStack(() => stack.push(owners.get(executionAsyncResource()))),
    after() {
      const life = stack.at(-1);
      life?.work.afterCallback(executionAsyncResource());
      // A `catch` around the exit may have set another timer.
      if (life?.isCutOff && !life.isOver) life.work.cancelTimers();
      changeStack(() => stack.pop());
    },
  }).enable();
}

/** Jest gives a test a copy of `process`, which Node's own events do not reach. */
export const realProcess = (): NodeJS.Process =>
  runInThisContext('globalThis.process') as NodeJS.Process;

export function handleUncaught(
  life: Life,
  event: string,
  error: unknown,
): void {
  if (error instanceof Exit || life.isCutOff) return;
  try {
    const isHandled = asProgram(
      life,
      () =>
        life.emit(event, error) || life.emit('uncaughtException', error, event),
    );
    if (!isHandled) life.crash(error);
  } catch (thrown) {
    life.crash(thrown);
  }
}

/** Jest's own `exit` prints a notice, and then calls that of the real process. */
function undoJestsExit({ output }: Life, real: NodeJS.Process): void {
  real.exitCode = undefined;
  const notice = output.stderr.lastIndexOf('process.exit called with "');
  const start = output.stderr.lastIndexOf('  ●', notice);
  if (notice !== -1 && start !== -1)
    output.stderr = output.stderr.slice(0, start);
}

function watchEvents(real: NodeJS.Process): void {
  wrap(
    real,
    'emit',
    (emit) =>
      function (event, ...parameters) {
        const life = currentLife();
        // A program that has kept the original `exit`, as an import does, comes through here.
        if (event === 'exit' && life) {
          Reflect.set(real, '_exiting', false);
          if (real !== process) undoJestsExit(life, real);
          asProgram(life, () => life.exit(parameters[0]));
        }
        if (event === 'uncaughtException' || event === 'unhandledRejection') {
          if (parameters[0] instanceof Exit) return true;
          if (life && (!life.isOver || life.isCutOff)) {
            handleUncaught(life, event, parameters[0]);
            return true;
          }
        }
        return emit.call(this, event, ...parameters);
      },
  );
}

/** Starts to watch, and tells whether each callback's owner can be known. */
export function watch(): boolean {
  if (!isWatching) {
    isWatching = true;
    watchCallbacks();
    watchEvents(realProcess());
    // If the hooks work, making a promise calls one, which sets `hooksWork`.
    void Promise.resolve();
  }
  return hooksWork;
}

/** Runs a callback as the program, whose crash it is if that throws. */
export function catching(life: Life, callback: () => unknown): unknown {
  try {
    return asProgram(life, callback);
  } catch (error) {
    return handleUncaught(life, 'uncaughtException', error);
  }
}

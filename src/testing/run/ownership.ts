// Tells whether the code that is running belongs to a run or to the test. These hooks are never
// removed, since a program may call `process.exit()` long after its run has returned.
import {
  AsyncLocalStorage,
  createHook,
  executionAsyncResource,
} from 'node:async_hooks';
import { runInThisContext } from 'node:vm';
import { subscribe } from 'node:diagnostics_channel';
import {
  Exit,
  passTheScript,
  type ExitCode,
  type RunState,
} from './run-state.js';
import { keepWrapped } from './replace.js';

const storage = /* @__PURE__ */ new AsyncLocalStorage<RunState>();
const owners = new WeakMap<object, RunState>();
/** The owner of each callback that is running, the innermost last. */
const stack: (RunState | undefined)[] = [];
let testsExitCode: ExitCode;
let renewGuards: (() => void) | undefined;
/** Bun has the functions of `async_hooks`, but calls the hooks for few things. */
let hooksWork = false;

/** The run that has started the code that is running now. */
export const currentRun = (): RunState | undefined =>
  storage.getStore() ?? stack.findLast(Boolean);

/**
 * Whether a socket, a port or an interval is calling its listener. It may be older than the run,
 * and still print for it.
 */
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
  if (
    before?.isOver &&
    !before.isCutOff &&
    before.exitCode !== process.exitCode
  )
    process.emitWarning(
      `A program set process.exitCode after run() had returned, so the result was wrong: ${passTheScript}`,
    );
  if (before) before.exitCode = process.exitCode;
  else testsExitCode = process.exitCode;
  process.exitCode = after ? after.exitCode : testsExitCode;
}

export function asProgram<Result>(state: RunState, step: () => Result): Result {
  if (!hooksWork) return storage.run(state, step);
  changeStack(() => stack.push(state));
  try {
    return storage.run(state, step);
  } finally {
    changeStack(() => stack.pop());
  }
}

function watchCallbacks(): void {
  createHook({
    init(_id, type, _trigger, resource) {
      hooksWork ||= type === 'PROMISE';
      const state = storage.getStore();
      if (!state) return;
      owners.set(resource, state);
      if (type !== 'PROMISE' && !state.isOver) state.work.add(resource, type);
    },
    before() {
      changeStack(() => stack.push(owners.get(executionAsyncResource())));
      if (stack.at(-1)) renewGuards?.();
    },
    after() {
      const state = stack.at(-1);
      if (state) renewGuards?.();
      state?.work.afterCallback(executionAsyncResource());
      // A `catch` around the exit may have set another timer.
      if (state?.isCutOff && !state.isOver) state.work.cancelTimers();
      changeStack(() => stack.pop());
    },
  }).enable();
}

/** Jest gives a test a copy of `process`, which Node's own events do not reach. */
export const realProcess = (): NodeJS.Process =>
  runInThisContext('globalThis.process') as NodeJS.Process;

export function handleUncaught(
  state: RunState,
  event: string,
  error: unknown,
): void {
  if (error instanceof Exit || state.isCutOff) return;
  try {
    const isHandled = asProgram(
      state,
      () =>
        state.emit(event, error) ||
        state.emit('uncaughtException', error, event),
    );
    if (!isHandled) state.crash(error);
  } catch (thrown) {
    state.crash(thrown);
  }
}

/** The start of Jest's notice, which in a terminal has colour codes between its parts. */
const jestsNotice =
  // eslint-disable-next-line no-control-regex
  /(?:\x1b\[\d+m)* {2}(?:\x1b\[\d+m)*●(?: |\x1b\[\d+m)*process\.exit called with "/g;

/** Jest's own `exit` prints a notice, and then calls that of the real process. */
function undoJestsExit({ output }: RunState, real: NodeJS.Process): void {
  real.exitCode = undefined;
  const notice = [...output.stderr.matchAll(jestsNotice)].at(-1);
  if (notice) output.stderr = output.stderr.slice(0, notice.index);
}

/**
 * Stops a program that holds the original `exit`, as after `import { exit } from 'node:process'`.
 * Libraries such as signal-exit assign to both of the methods that it calls.
 */
function guardExits(real: NodeJS.Process): () => void {
  function stop(code: unknown): void {
    const state = currentRun();
    if (!state) return;
    Reflect.set(real, '_exiting', false);
    if (real !== process) undoJestsExit(state, real);
    asProgram(state, () => state.exit(code));
  }
  // Bun's own `exit` ends here, and gives no event first.
  const renewExit = keepWrapped(real, 'reallyExit', (exit) => (code) => {
    stop(code);
    return exit.call(real, code);
  });
  const renewEmit = keepWrapped(
    real,
    'emit',
    (emit) =>
      function (event, ...parameters) {
        const state = currentRun();
        if (event === 'exit') stop(parameters[0]);
        if (event === 'uncaughtException' || event === 'unhandledRejection') {
          if (parameters[0] instanceof Exit) return true;
          if (state && (!state.isOver || state.isCutOff)) {
            handleUncaught(state, event, parameters[0]);
            return true;
          }
        }
        return emit.call(this, event, ...parameters);
      },
  );
  return () => (renewExit(), renewEmit());
}

/** `fetch` may reuse a connection, and then starts nothing that the hooks would report. */
function watchFetches(): void {
  const open = new WeakSet<object>();
  const on = (event: string, listener: (request: object) => unknown): void =>
    subscribe(
      `undici:request:${event}`,
      (message) => void listener((message as { request: object }).request),
    );
  on('create', (request) => {
    open.add(request);
    currentRun()?.work.add({ hasRef: () => open.has(request) }, 'fetch');
  });
  for (const event of ['trailers', 'error'])
    on(event, (request) => open.delete(request));
}

/** Starts to follow callbacks. Returns false where their owners cannot be known, as on Bun. */
export function watch(): boolean {
  if (!renewGuards) {
    watchCallbacks();
    watchFetches();
    renewGuards = guardExits(realProcess());
    // If the hooks work, making a promise calls one, which sets `hooksWork`.
    void Promise.resolve();
    if (!hooksWork)
      process.emitWarning(
        `Here run() waits only for an action, its timers and its child processes. For anything else, ${passTheScript}`,
      );
  }
  renewGuards();
  return hooksWork;
}

/** Runs a callback as the program's. If it throws, the run counts as crashed. */
export function runOrCrash(state: RunState, callback: () => unknown): unknown {
  try {
    return asProgram(state, callback);
  } catch (error) {
    return handleUncaught(state, 'uncaughtException', error);
  }
}

// How long a run goes on.
import { clearTimeout, nextTurn, setTimeout } from './clock.js';
import { passTheScript, type RunState } from './run-state.js';
import { realProcess } from './ownership.js';
import type { Undo } from './replace.js';

/** Without a `timeout`, how long to wait for what an action has left behind, such as a timer. */
const leftoverWaitMs = 2000;

/** Waits as a real process would, until it has nothing left to do. */
export async function waitForLeftovers(
  state: RunState,
  hasTimeout: boolean,
): Promise<void> {
  let isPatient = true;
  const limit = setTimeout(() => (isPatient = false), leftoverWaitMs);
  const isWorthWaiting = (): boolean => {
    if (state.ending && !state.isCutOff) return false;
    if (state.isCutOff)
      return (
        isPatient && state.work.kinds.some((kind) => kind.startsWith('FSREQ'))
      );
    return hasTimeout
      ? state.work.kinds.length > 0
      : isPatient && state.work.mayEndWithin(leftoverWaitMs);
  };
  // The second turn is for what the end of one piece of work starts, such as a `close` event.
  for (let quietTurns = 0; quietTurns < 2;) {
    await nextTurn();
    quietTurns = isWorthWaiting() ? 0 : quietTurns + 1;
    if (quietTurns === 0) await new Promise((done) => setTimeout(done, 1));
  }
  clearTimeout(limit);
}

/** A real process ends when nothing is left that could settle its action. A run fails. */
export function watchForDeadEnd(state: RunState): Undo {
  const fail = (): void =>
    state.crash(
      new Error(
        state.isOutOfLines
          ? `The program seems to wait for another line, but the input has run out: give run() one line of input for each prompt, or ${passTheScript}`
          : 'The program waits for a promise that nothing is left to settle',
      ),
    );
  let timer: NodeJS.Timeout;
  const check = (wasIdle: boolean): void => {
    // The program may be waiting on a connection that was opened before the run.
    const isConnected = realProcess()
      .getActiveResourcesInfo()
      .includes('TCPSocketWrap');
    const isIdle =
      state.isOutOfLines && state.work.kinds.length === 0 && !isConnected;
    if (isIdle && wasIdle) return fail();
    timer = setTimeout(check, leftoverWaitMs / 4, isIdle);
    if (!state.isOutOfLines) timer.unref();
  };
  check(false);
  // If nothing kept the process alive, `node:test` would cancel the rest of the file.
  state.onOutOfLines = () => void timer.ref();
  // Test runners take this event to mean that the test hangs, so the run goes first.
  realProcess().prependListener('beforeExit', fail);
  return () => {
    clearTimeout(timer);
    realProcess().off('beforeExit', fail);
  };
}

// How long a run goes on.
import { clearTimeout, nextTurn, setTimeout } from './clock.js';
import type { Life } from './life.js';
import { realProcess } from './ownership.js';
import type { Undo } from './replace.js';

/** Without a `timeout`, how long to wait for what an action has left behind, such as a timer. */
const patience = 2000;

/** Waits as a real process would, until it has nothing left to do. */
export async function drain(life: Life, hasTimeout: boolean): Promise<void> {
  let isPatient = true;
  const limit = setTimeout(() => (isPatient = false), patience);
  const isWorthWaiting = (): boolean => {
    if (life.ending && !life.isCutOff) return false;
    if (life.isCutOff)
      return (
        isPatient && life.work.kinds.some((kind) => kind.startsWith('FSREQ'))
      );
    return hasTimeout
      ? life.work.kinds.length > 0
      : isPatient && life.work.mayEndWithin(patience);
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
export function watchForDeadEnd(life: Life): Undo {
  const fail = (): void =>
    life.crash(
      new Error(
        life.isOutOfLines
          ? 'The program waits for another line, but the input has run out: give run() one line of input for each prompt'
          : 'The program waits for a promise that nothing is left to settle',
      ),
    );
  let timer: NodeJS.Timeout;
  const check = (wasIdle: boolean): void => {
    const isIdle = life.isOutOfLines && life.work.kinds.length === 0;
    if (isIdle && wasIdle) fail();
    else timer = setTimeout(check, patience / 4, isIdle).unref();
  };
  check(false);
  // Test runners take this event to mean that the test hangs, so the run goes first.
  realProcess().prependListener('beforeExit', fail);
  return () => {
    clearTimeout(timer);
    realProcess().off('beforeExit', fail);
  };
}

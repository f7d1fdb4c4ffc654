// Bun cannot tell whose callback is running. There, a run owns `process.exitCode` from start to
// end, and learns of child processes by wrapping the method that starts them.
import { ChildProcess } from 'node:child_process';
import type { RunState } from './run-state.js';
import { runOrCrash, currentRun } from './ownership.js';
import { wrap, type Undo } from './replace.js';

export function followChildren(state: RunState): Undo {
  return wrap(
    ChildProcess.prototype,
    'spawn',
    (spawn) =>
      function (settings) {
        const child = this as ChildProcess;
        if (currentRun() === state) {
          let isOpen = true;
          state.work.add(
            { hasRef: () => isOpen, kill: (signal) => child.kill(signal) },
            'PROCESSWRAP',
          );
          wrap(child, 'emit', (emit) => (event, ...rest) => {
            isOpen &&= event !== 'close' && event !== 'error';
            return runOrCrash(state, () => emit.call(child, event, ...rest));
          });
        }
        return spawn.call(child, settings);
      },
  );
}

export function holdExitCode(): Undo {
  // Bun ignores `undefined`.
  const before = process.exitCode ?? 0;
  process.exitCode = 0;
  return () => void (process.exitCode = before);
}

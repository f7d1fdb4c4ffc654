// Bun does not say whose callback is running. There a run holds the exit code from start to
// end, and learns of its children from the method that starts them.
import { ChildProcess } from 'node:child_process';
import type { Life } from './life.js';
import { catching, currentLife } from './ownership.js';
import { wrap, type Undo } from './replace.js';

export function followChildren(life: Life): Undo {
  return wrap(
    ChildProcess.prototype,
    'spawn',
    (spawn) =>
      function (settings) {
        const child = this as ChildProcess;
        if (currentLife() === life) {
          let isOpen = true;
          life.work.add(
            { hasRef: () => isOpen, kill: (signal) => child.kill(signal) },
            'PROCESSWRAP',
          );
          wrap(child, 'emit', (emit) => (event, ...rest) => {
            isOpen &&= event !== 'close' && event !== 'error';
            return catching(life, () => emit.call(child, event, ...rest));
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

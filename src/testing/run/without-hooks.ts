// Bun does not say whose callback is running. There a run holds the exit code from start to
// end, and learns of its timers and children from the functions that start them.
import { ChildProcess } from 'node:child_process';
import type { Life } from './life.js';
import { asProgram, currentLife, handleUncaught } from './ownership.js';
import { wrap, type Method, type Undo } from './replace.js';

const timerTypes = {
  setTimeout: 'Timeout',
  setInterval: 'Timeout',
  setImmediate: 'Immediate',
};

function catching(life: Life, callback: () => unknown): unknown {
  try {
    return asProgram(life, callback);
  } catch (error) {
    return handleUncaught(life, 'uncaughtException', error);
  }
}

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

export function followTimers(life: Life): Undo[] {
  return Object.entries(timerTypes).map(([name, type]) =>
    wrap(globalThis, name, (original) => {
      const followed: Method = (callback, ...rest) => {
        if (currentLife() !== life) return original(callback, ...rest);
        const timer = original(
          (...parameters: unknown[]) => {
            if (!life.isCutOff)
              catching(life, () => (callback as Method)(...parameters));
          },
          ...rest,
        );
        life.work.add(Object(timer) as object, type);
        return timer;
      };
      return Object.assign(followed, original);
    }),
  );
}

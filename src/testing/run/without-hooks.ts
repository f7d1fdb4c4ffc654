// Bun does not say whose callback is running. There a run holds the exit code from start to
// end, and learns of its timers from the global functions.
import type { Life } from './life.js';
import { currentLife, handleUncaught } from './ownership.js';
import { wrap, type Method, type Undo } from './replace.js';

const timerTypes = {
  setTimeout: 'Timeout',
  setInterval: 'Timeout',
  setImmediate: 'Immediate',
};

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
            try {
              if (!life.isCutOff) (callback as Method)(...parameters);
            } catch (error) {
              handleUncaught(life, 'uncaughtException', error);
            }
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

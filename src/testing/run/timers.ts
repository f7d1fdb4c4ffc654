// Follows the timers that `async_hooks` does not report: fake ones, and all timers on Bun.
import type { RunState } from './run-state.js';
import { runOrCrash, currentRun } from './ownership.js';
import { replace, type Method, type Undo } from './replace.js';

const timerTypes = {
  setTimeout: 'Timeout',
  setInterval: 'Timeout',
  setImmediate: 'Immediate',
};

/** Makes the callbacks of the run's timers its own. If they `areReal`, the run also waits for them. */
export function followTimers(state: RunState, areReal: boolean): Undo[] {
  return Object.entries(timerTypes).map(([name, type]) => {
    const original = Reflect.get(globalThis, name) as Method;
    const followed: Method = (callback, ...rest) => {
      if (currentRun() !== state) return original(callback, ...rest);
      const timer = original(
        (...parameters: unknown[]) => {
          if (!state.isCutOff)
            runOrCrash(state, () => (callback as Method)(...parameters));
        },
        ...rest,
      );
      if (areReal) state.work.add(Object(timer) as object, type);
      return timer;
    };
    const undo = replace(globalThis, name, Object.assign(followed, original));
    // The test may have gone back to real timers meanwhile.
    return () => {
      if (Reflect.get(globalThis, name) === followed) undo();
    };
  });
}

// No hook reports a fake timer, whose callback the test calls, nor any timer on Bun.
import type { Life } from './life.js';
import { catching, currentLife } from './ownership.js';
import { replace, type Method, type Undo } from './replace.js';

const timerTypes = {
  setTimeout: 'Timeout',
  setInterval: 'Timeout',
  setImmediate: 'Immediate',
};

/** Makes the callbacks of the run's timers its own. If they `areReal`, the run also waits for them. */
export function followTimers(life: Life, areReal: boolean): Undo[] {
  return Object.entries(timerTypes).map(([name, type]) => {
    const original = Reflect.get(globalThis, name) as Method;
    const followed: Method = (callback, ...rest) => {
      if (currentLife() !== life) return original(callback, ...rest);
      const timer = original(
        (...parameters: unknown[]) => {
          if (!life.isCutOff)
            catching(life, () => (callback as Method)(...parameters));
        },
        ...rest,
      );
      if (areReal) life.work.add(Object(timer) as object, type);
      return timer;
    };
    const undo = replace(globalThis, name, Object.assign(followed, original));
    // The test may have gone back to real timers meanwhile.
    return () => {
      if (Reflect.get(globalThis, name) === followed) undo();
    };
  });
}

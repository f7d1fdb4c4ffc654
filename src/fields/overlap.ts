// A command holds the values of one parse. If a second parse starts while the first waits for a
// hook, the first would go on with the second's values, and so run the wrong class.
import type { Command, OptionValueSource } from 'commander';
import { engine } from '../extended/engine.js';
import type { Progress } from '../extended/parse/progress.js';
import { parsedValuesOf } from '../shared/commands.js';
import { wrapSteps } from '../shared/internals.js';
import { isPromise } from '../shared/pending.js';

interface Snapshot extends Pick<Command, 'args' | 'processedArgs'> {
  values: [key: string, value: unknown, source: OptionValueSource][];
}

export const snapshotOf = (command: Command): Snapshot => ({
  args: command.args,
  processedArgs: command.processedArgs,
  values: Object.entries(parsedValuesOf(command)).map(([key, value]) => [
    key,
    value,
    command.getOptionValueSource(key),
  ]),
});

export function restoreValues(
  command: Command,
  { values, ...words }: Snapshot,
): void {
  const stored = parsedValuesOf(command);
  // With `storeOptionsAsProperties` it is a copy, and such a command parses only once.
  for (const key of Object.keys(stored)) Reflect.deleteProperty(stored, key);
  for (const entry of values) command.setOptionValueWithSource(...entry);
  Object.assign(command, words);
}

/** Gives each hook, and the action, the values of its own parse. */
export function keepParsesApart(command: Command): void {
  const waiting = new WeakMap<Progress, Snapshot>();
  let shown: Progress | undefined;
  const putAside = (): void => {
    if (shown === engine.progressOf(command))
      waiting.set(shown, snapshotOf(command));
    shown = undefined;
  };
  wrapSteps(command, {
    prepare(_, proceed) {
      putAside();
      proceed();
    },
    goOn(_, proceed, earlier, next) {
      if (!isPromise(earlier)) return proceed(earlier, next);
      const own = (shown = engine.progressOf(command));
      waiting.set(own, snapshotOf(command));
      return proceed(earlier, () => {
        if (shown !== own || engine.progressOf(command) !== own) {
          putAside();
          engine.startProgress(command, (shown = own));
          restoreValues(command, waiting.get(own) as Snapshot);
        }
        return next();
      });
    },
  });
}

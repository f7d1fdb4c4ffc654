// One command for several classes. The chosen class's form reads the line. The visible command
// then runs its hooks and its action with that form's values.
import type { Command, Option } from 'commander';
import type { ExtendedCommand } from '../../extended/command.js';
import { engine } from '../../extended/engine.js';
import { overloads, parsedValuesOf } from '../../shared/commands.js';
import { wrapSteps } from '../../shared/internals.js';
import type { Pending } from '../../shared/pending.js';
import type { Blueprint } from '../blueprint.js';
import { declareClassOn } from '../equip.js';
import { eventOf } from '../inputs.js';
import { restoreValues, snapshotOf } from '../overlap.js';
import { choose } from './choose.js';
import { hiddenCommandOf, reader, readerOf, type Form } from './form.js';
import { showAll, summariseArguments } from './help.js';
import type { Line } from './line.js';

/** Returns the function that calls the program's `.on('option:…')` listeners for a line. */
function listenersOn(owner: ExtendedCommand): (line: Line) => void {
  const emitter = owner as unknown as NodeJS.EventEmitter;
  // Commander's own listener would parse the word a second time.
  const commanders = new Set<unknown>();
  const { addOption } = owner;
  owner.addOption = (option: Option, validator?: unknown) => {
    addOption.call(owner, option, validator);
    commanders.add(emitter.listeners(eventOf(option)).at(-1));
    return owner;
  };
  return ({ uses }) => {
    for (const [event, ...word] of uses)
      for (const listener of emitter.rawListeners(event))
        if (!commanders.has(listener)) listener.call(owner, ...word);
  };
}

/** Has a form read each line, and leaves the owner as if it had read the line itself. */
function readWithForms(owner: ExtendedCommand, forms: Form[]): void {
  const notify = listenersOn(owner);
  const features = engine.featuresOf(owner);
  // Commander makes a new object for each parse, unless two overlap.
  const filled = new WeakSet<object>();
  const unlessRead = (_: Command, proceed: () => void): void => {
    if (readerOf(owner) === owner) proceed();
  };
  wrapSteps(owner, { applyImplied: unlessRead, processArguments: unlessRead });
  features.onParse = (earlierOperands, words, goOn) => {
    const values = parsedValuesOf(owner);
    const presets = Object.entries(filled.has(values) ? {} : values).filter(
      ([key, value]) =>
        value !== undefined && owner.getOptionValueSource(key) !== 'default',
    );
    const { sections } = engine.progressOf(owner);
    return choose(
      owner,
      forms,
      words,
      { earlierOperands, presets, sections },
      (form, line): Pending => {
        filled.add(parsedValuesOf(owner));
        if (!line) return goOn(features.loaders);
        if (form) {
          engine.startProgress(
            owner,
            Object.assign({}, engine.progressOf(form), { [reader]: form }),
          );
          restoreValues(owner, snapshotOf(form));
          notify(line);
        }
        engine.progressOf(owner).readEarly = line;
        return goOn([]);
      },
    );
  };
}

export function overload(
  owner: ExtendedCommand,
  blueprints: Blueprint[],
): void {
  const forms = blueprints.map((blueprint): Form => {
    const command = hiddenCommandOf(owner);
    declareClassOn(command, blueprint);
    return { blueprint, command };
  });
  const shown = forms.map(({ command }) => command);
  summariseArguments(owner, shown);
  const { createHelp, usage } = owner;
  let hasOwnUsage = false;
  Object.assign(owner, {
    [overloads]: shown,
    createHelp: () =>
      showAll(createHelp.call(owner), owner, shown, hasOwnUsage),
    usage(...text: [string]) {
      hasOwnUsage ||= text[0] !== undefined;
      return Reflect.apply(usage, owner, text) as Command;
    },
  });

  readWithForms(owner, forms);
}

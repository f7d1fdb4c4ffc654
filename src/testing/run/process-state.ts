// Gives a run its environment, folder and arguments, and keeps it from ending the process.
import { nextTurn } from './clock.js';
import { passTheScript, type RunState } from './run-state.js';
import { asProgram, currentRun } from './ownership.js';
import { replace, wrap, type Undo } from './replace.js';

type Variables = Record<string, string | undefined>;

/** In a terminal, test runners set these for their own report. */
export const forcedColour: Variables = {
  FORCE_COLOR: undefined,
  CLICOLOR_FORCE: undefined,
};

function applyVariables(values: Variables): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete process.env[name];
    else if (process.env[name] !== value) process.env[name] = value;
  }
}

/** An `undefined` takes a variable away. What an action changes is undone too. */
export function changeEnvironment(changes: Variables): Undo {
  const before = { ...process.env };
  applyVariables({ ...forcedColour, ...changes });
  return () => {
    const added = Object.keys(process.env).map((name) => [name, undefined]);
    applyVariables({ ...(Object.fromEntries(added) as Variables), ...before });
  };
}

export function changeFolder(folder: string | undefined): Undo {
  const before = process.cwd();
  if (folder !== undefined) process.chdir(folder);
  return () => {
    if (process.cwd() !== before) process.chdir(before);
  };
}

/** Changes `process.argv` in place, since the program may have imported the array itself. */
export function changeArguments(words: string[]): Undo {
  const { argv } = process;
  const before = [...argv];
  const fill = (all: string[]): void => {
    argv.length = 0;
    for (const word of all) argv.push(word);
  };
  fill(words);
  return () => {
    process.argv = argv;
    fill(before);
  };
}

/** Notes the program's listeners, such as one for `exit`, and puts the test's own back at the end. */
export function followListeners(state: RunState): Undo {
  const note = (event: string, listener: () => void): void => {
    if (currentRun() === state) state.listeners.push([event, listener]);
  };
  const emitter: NodeJS.EventEmitter = process;
  const before = emitter
    .eventNames()
    .map((event) => [event, emitter.rawListeners(event)] as const);
  const removed = new Set<unknown>();
  const noteRemoved = (event: string): void => {
    if (currentRun() === state) removed.add(event);
  };
  emitter.on('newListener', note).on('removeListener', noteRemoved);
  return () => {
    emitter.off('newListener', note).off('removeListener', noteRemoved);
    for (const [event, listener] of state.listeners)
      emitter.off(event, listener);
    for (const [event, listeners] of before.filter(([event]) =>
      removed.has(event),
    ))
      for (const listener of listeners)
        if (!emitter.rawListeners(event).includes(listener))
          emitter.on(event, listener as () => void);
  };
}

export function interceptExits(state: RunState): Undo[] {
  const exit = (...code: unknown[]): never => {
    const owner = currentRun() ?? state;
    return asProgram(owner, () => owner.exit(...code));
  };
  const refuse = (call: string): never => {
    state.crash(
      new Error(
        `The program called ${call}, which would end the test too: ${passTheScript}`,
      ),
    );
    return exit();
  };
  return [
    replace(process, 'exit', exit),
    replace(process, 'abort', () => refuse('process.abort()')),
    wrap(process, 'kill', (kill) => (pid, signal = 'SIGTERM') => {
      if (pid !== process.pid || signal === 0 || currentRun() !== state)
        return kill.call(process, pid, signal);
      const name = String(signal);
      if (!state.listeners.some(([event]) => event === name))
        refuse(`process.kill() on itself with ${name}`);
      void nextTurn().then(() => state.emit(name, name));
      return true;
    }),
  ];
}

// Gives a run its environment, folder and arguments, and keeps it from ending the process.
import type { Life } from './life.js';
import { currentLife } from './ownership.js';
import { replace, wrap, type Undo } from './replace.js';

type Variables = Record<string, string | undefined>;

/** In a terminal, test runners set these for their own report. */
const forcedColour: Variables = {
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

/** The array stays the same, for `import { argv } from 'node:process'`. */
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

/** Notes the program's listeners, such as one for `exit`, and takes them off at the end. */
export function followListeners(life: Life): Undo {
  const note = (event: string, listener: () => void): void => {
    if (currentLife() === life) life.listeners.push([event, listener]);
  };
  const emitter: NodeJS.EventEmitter = process;
  emitter.on('newListener', note);
  return () => {
    emitter.off('newListener', note);
    for (const [event, listener] of life.listeners)
      emitter.off(event, listener);
  };
}

export function interceptExits(life: Life): Undo[] {
  const exit = (code: unknown): never => (currentLife() ?? life).exit(code);
  const refuse = (call: string): never => {
    life.crash(
      new Error(
        `The program called ${call}, which would end the test too: start it as a real process instead`,
      ),
    );
    return exit(undefined);
  };
  return [
    replace(process, 'exit', exit),
    // Bun's own `exit` ends here, and gives no event first.
    replace(process, 'reallyExit', (code: unknown) => {
      Reflect.set(process, '_exiting', false);
      return exit(code);
    }),
    replace(process, 'abort', () => refuse('process.abort()')),
    wrap(process, 'kill', (kill) => (pid, signal = 'SIGTERM') => {
      if (pid !== process.pid || signal === 0 || currentLife() !== life)
        return kill.call(process, pid, signal);
      return (
        life.emit(String(signal), signal) ||
        refuse(`process.kill() on itself with ${String(signal)}`)
      );
    }),
  ];
}

// Captures the output of child processes. One that inherits the streams, as an executable
// subcommand does, would write to the real terminal.
import { ChildProcess } from 'node:child_process';
import type { RunState } from './run-state.js';
import { currentRun, realProcess } from './ownership.js';
import { wrap, type Undo } from './replace.js';

interface Settings {
  stdio?: unknown;
  env?: unknown;
  envPairs?: string[];
}

export function captureChildren(state: RunState): Undo {
  // Each of `spawn`, `fork` and `exec` ends in this method, however it was imported.
  return wrap(
    ChildProcess.prototype,
    'spawn',
    (spawn) =>
      function (given) {
        if (currentRun() !== state) return spawn.call(this, given);
        const settings = { ...(given as Settings) };
        const standard = [process.stdin, process.stdout, process.stderr];
        const slots = Array.isArray(settings.stdio)
          ? (settings.stdio as unknown[])
          : standard.map(() => settings.stdio ?? 'pipe');
        const sources = slots.map((slot, index) => {
          if (slot === 'inherit') return standard[index];
          return standard.find((stream, fd) => slot === fd || slot === stream);
        });
        settings.stdio = slots.map((slot, index) =>
          sources[index] ? 'pipe' : slot,
        );
        // Under Jest, the run's variables are only in the test's copy of `process.env`.
        if (!settings.env && realProcess() !== process)
          settings.envPairs = Object.entries(process.env).map((pair) =>
            pair.join('='),
          );
        const result = spawn.call(this, settings);
        const { stdio } = this as ChildProcess;
        sources.forEach((source, index) => {
          const pipe = stdio?.[index] as
            (NodeJS.ReadStream & NodeJS.WriteStream) | null;
          if (!source || !pipe) return;
          // The child may exit without reading.
          if (source === process.stdin) source.pipe(pipe.on('error', () => {}));
          else
            pipe.on('data', (chunk: Buffer) =>
              (source as NodeJS.WriteStream).write(chunk),
            );
        });
        return result;
      },
  );
}

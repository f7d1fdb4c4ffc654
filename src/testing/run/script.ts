// Runs a script as a real process.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clearTimeout, setTimeout } from './clock.js';
import { endWithThisProcess, hasGroups, signalGroup } from './process-group.js';
import { forcedColour } from './process-state.js';
import type { RunResult } from './run-state.js';
import type { RunOptions } from './options.js';

/** How long a process has to end after `SIGTERM`. */
const graceMs = 500;

export function runScript(
  script: string,
  args: readonly string[],
  { env, input = '', cwd = '.', timeout, execArgv = [] }: RunOptions,
): Promise<RunResult> {
  const path = script.startsWith('file:')
    ? fileURLToPath(script)
    : resolve(script);
  if (!existsSync(path)) throw new Error(`run() finds no script at ${path}`);
  if (!existsSync(cwd))
    throw new Error(`run() finds no folder at ${resolve(cwd)}`);
  const detached = hasGroups && timeout !== undefined;
  const child = spawn(process.execPath, [...execArgv, path, ...args], {
    cwd,
    env: { ...process.env, ...forcedColour, ...env },
    detached,
  });
  if (detached) endWithThisProcess(child);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]
      .setEncoding('utf8')
      .on('data', (text: string) => (output[name] += text));
  // The script may exit without reading.
  child.stdin.on('error', () => {}).end(input);

  let isLate = false;
  const kill = (): void => {
    signalGroup(child, 'SIGKILL');
    // A process that has left the group may still hold them open.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const giveUp = (): void => {
    isLate = true;
    signalGroup(child, 'SIGTERM');
    timer = setTimeout(kill, graceMs);
  };
  let timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
  return new Promise((succeed, fail) => {
    child.on('error', fail).on('close', (exitCode, signal) => {
      clearTimeout(timer);
      if (isLate) kill();
      if (exitCode !== null && !isLate) return succeed({ exitCode, ...output });
      const cause = isLate
        ? `did not end within the timeout of ${timeout} ms`
        : `was ended by ${signal}`;
      fail(Object.assign(new Error(`${path} ${cause}`), output));
    });
  });
}

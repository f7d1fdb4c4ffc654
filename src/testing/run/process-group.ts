// A script that runs out of time must end with all that it has started, so it leads a process group.
import { spawnSync, type ChildProcess } from 'node:child_process';
import { realProcess } from './ownership.js';

export const hasGroups = process.platform !== 'win32';

export function signalGroup(
  { pid }: ChildProcess,
  signal: NodeJS.Signals,
): void {
  if (pid === undefined) return;
  try {
    if (hasGroups) process.kill(-pid, signal);
    else spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  } catch {
    // The group has ended already.
  }
}

const leaders = new Set<ChildProcess>();
const endings = ['exit', 'SIGINT', 'SIGTERM', 'SIGHUP'] as NodeJS.Signals[];

function stopListening(): void {
  for (const event of endings) realProcess().off(event, endAll);
}

function endAll(signal: unknown): void {
  for (const leader of leaders) signalGroup(leader, 'SIGKILL');
  leaders.clear();
  stopListening();
  // A listener keeps a signal from ending the process, so if no other is left, it is sent again.
  if (typeof signal === 'string' && realProcess().listenerCount(signal) === 0)
    process.kill(process.pid, signal);
}

/** Ctrl+C does not reach another group, so the group is ended when the test's own process is. */
export function endWithThisProcess(leader: ChildProcess): void {
  if (leaders.size === 0)
    for (const event of endings) realProcess().prependListener(event, endAll);
  leaders.add(leader);
  leader.on('close', () => {
    leaders.delete(leader);
    if (leaders.size === 0) stopListening();
  });
}

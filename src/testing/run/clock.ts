// Waiting that a test's fake timers do not stop.
import * as timers from 'node:timers';
import { MessageChannel } from 'node:worker_threads';

// Fake timers replace the module's members too, so these are taken on import.
export const { setTimeout, clearTimeout, clearImmediate } = timers;

/**
 * Waits for one turn of the event loop. It uses a message port, which no library of fake timers
 * replaces.
 */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.once('message', () => {
      port1.close();
      resolve();
    });
    port2.postMessage(0);
  });
}

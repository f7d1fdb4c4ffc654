// The migration works in memory. It writes here, at its end, all of its files or none.
import { readFileSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { messageOf } from '../text/refusal.js';

export interface Draft {
  path: string;
  original: string;
  text: string;
}

export function writeAll(drafts: Draft[]): void {
  const edited = drafts.find(
    ({ path, original }) => readFileSync(path, 'utf8') !== original,
  );
  if (edited)
    throw new Error(
      `${relative('.', edited.path)} was edited while the migration ran. Nothing has been changed.`,
    );
  // With a listener, a signal waits until this synchronous code is done, and the process then ends anyway.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => {});
  try {
    for (const { path, text } of drafts) writeFileSync(path, text);
  } catch (error) {
    for (const { path, original } of drafts)
      if (readFileSync(path, 'utf8') !== original)
        writeFileSync(path, original);
    throw new Error(`${messageOf(error)}. Nothing has been changed.`, {
      cause: error,
    });
  }
}

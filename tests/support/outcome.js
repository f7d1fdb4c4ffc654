// Runs a command in this process, and tells what its action received.
import { run } from 'commander-exact/testing';

export const wordsOf = (line) =>
  Array.isArray(line) ? line : line.split(' ').filter(Boolean);

/** The options that `command`'s action gets, or the text of the error. */
export async function outcome(command, line = '', env = {}) {
  let received;
  command.action((...all) => void (received = { ...all.at(-2) }));
  let root = command;
  while (root.parent) root = root.parent;
  const { exitCode, stderr } = await run(root, wordsOf(line), { env });
  return exitCode === 0 ? received : stderr.trimEnd();
}

import { run } from 'commander-exact/testing';
import { wordsOf } from '../support/outcome.js';

export class Printing {
  run() {
    console.log(JSON.stringify(this));
  }
}

/** The fields that `run` saw, or the text of the error. */
export async function fields(command, line = '', env) {
  const { exitCode, stdout, stderr } = await run(command, wordsOf(line), {
    env,
  });
  return exitCode === 0 ? JSON.parse(stdout) : stderr.trimEnd();
}

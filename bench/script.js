import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createProject } from '../tests/support/compilers.js';

/** A function that runs Node, and returns the milliseconds that it prints, or else took. */
export const nodeRun =
  (words, cwd, worstStatus = 0) =>
  () => {
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd,
      encoding: 'utf8',
    });
    if (status === null || status > worstStatus)
      throw new Error(stdout + stderr);
    return Number(stdout) || performance.now() - started;
  };

export const scriptRun = (source, ...words) =>
  nodeRun([join(createProject({ 'cli.js': source }), 'cli.js'), ...words]);

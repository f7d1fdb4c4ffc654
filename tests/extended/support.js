import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createProject } from '../support/compilers.js';

const preamble = `
import { type } from 'arktype';
import { Argument, Command, Option, createCommand, program } from 'commander-exact/extended';
import * as is from 'commander-exact/values';
import * as v from 'valibot';
import * as z from 'zod';
const print = (...all) => console.log(JSON.stringify(all.filter((each) => !(each instanceof Command))));
program.name('cli');
`;

/** Writes a CLI, and returns a function that runs it in a process of its own. */
export function cli(source) {
  // Loading a schema library takes longer than all the rest.
  const lines = preamble.split('\n').filter((line) => {
    const name = line
      .match(/^import (?:\{ (type) \}|\* as ([vz])) /)
      ?.slice(1)
      .join('');
    return !name || new RegExp(`\\b${name}[.(]`).test(source);
  });
  const file = join(
    createProject({ 'cli.js': lines.join('\n') + source }),
    'cli.js',
  );
  return (line = '', env = {}) => {
    const words = Array.isArray(line) ? line : line.split(' ').filter(Boolean);
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [file, ...words],
      { encoding: 'utf8', env },
    );
    return { status, stdout, stderr };
  };
}

export const printed = (...values) => ({
  status: 0,
  stdout: `${JSON.stringify(values)}\n`,
  stderr: '',
});
export const failed = (...lines) => ({
  status: 1,
  stdout: '',
  stderr: lines.map((line) => `error: ${line}\n`).join(''),
});

import { compile, createProject } from '../tests/support/compilers.js';
import { generateCli } from './generate.js';

export const createCliProject = (library, shape) =>
  createProject(generateCli(library, shape));

export const assignments = {
  "To Commander's class": 'export const assigned: plain.Command = typed;',
  "From Commander's class": 'export const assigned: Command = untyped;',
};

export const createAssignmentProject = (statement) =>
  createProject({
    'cli.ts': `import * as plain from 'commander';
      import { Command } from 'commander-exact';
      const typed = new Command().option('-a, --all');
      declare const untyped: plain.Command;
      ${statement}`,
  });

/** One run of `tsc --extendedDiagnostics`. */
export function measureCheck(project, version) {
  // With several checkers, TypeScript 7 repeats work and its counts vary.
  const flags = version === '7' ? ['--singleThreaded'] : [];
  const { output, errors } = compile(
    project,
    version,
    '--extendedDiagnostics',
    ...flags,
  );
  const figure = (label) =>
    Number(output.match(new RegExp(`^${label}: +([\\d.]+)`, 'm'))[1]);
  return {
    instantiations: figure('Instantiations'),
    types: figure('Types'),
    milliseconds: figure('Check time') * 1000,
    megabytes: figure('Memory used') / 1000,
    errors,
  };
}

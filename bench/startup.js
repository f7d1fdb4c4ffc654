import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { createProject } from '../tests/support/compilers.js';

const cli = (imports, parser) => `${imports}
  new Command().option('-p, --port <n>', 'Port', ${parser}, 80).action(() => {}).parse();`;

const programs = {
  commander: cli("import { Command } from 'commander';", 'Number'),
  'commander-exact': cli(
    "import { Command } from 'commander-exact';",
    'Number',
  ),
  'extended with values': cli(
    "import { Command } from 'commander-exact/extended'; import { port } from 'commander-exact/values';",
    'port',
  ),
};

/** For each program, a function that runs it once and returns the milliseconds. */
export const startupRuns = () =>
  Object.entries(programs).map(([name, source]) => {
    const file = join(createProject({ 'cli.js': source }), 'cli.js');
    const run = () => {
      const started = performance.now();
      const { status, stderr } = spawnSync(process.execPath, [
        file,
        '-p',
        '81',
      ]);
      if (status !== 0) throw new Error(String(stderr));
      return performance.now() - started;
    };
    return [name, run];
  });

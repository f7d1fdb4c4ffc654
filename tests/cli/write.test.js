// The migration writes all of its files at its end, or none.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { test } from 'node:test';
import { createProject, repository, writeFiles } from '../support/compilers.js';
import { migrate, read } from '../support/lint-project.js';

const source = `import { program } from 'commander';
program.option('--all');
program.action((options: any) => options.al);
`;
const create = () => createProject({ 'a.ts': source, 'b.ts': source });
const textsIn = (project) => [read(project, 'a.ts'), read(project, 'b.ts')];

/** Runs the migration, and calls `interfere` once the imports are swapped and the compiler has started. */
async function interfering(project, interfere) {
  const child = spawn(
    process.execPath,
    [join(repository, 'dist/migrate.js'), 'migrate'],
    { cwd: project },
  );
  let stderr = '';
  child.stderr.on('data', (text) => {
    const hadStarted = stderr.includes('Compiling');
    stderr += text;
    if (!hadStarted && stderr.includes('Compiling')) interfere(child);
  });
  const [status, signal] = await once(child, 'close');
  return { status, signal, stderr };
}

test('--dry-run prints the same and the files, and writes nothing', () => {
  const project = create();
  const dry = migrate(project, '--dry-run');
  assert.deepEqual(textsIn(project), [source, source]);
  const { status, output } = migrate(project);
  assert.match(output, /Changed 2 files\. 2 steps/);
  assert.deepEqual(dry, {
    status,
    output: `${output}This was a dry run, so nothing was written. These files would change:\n  a.ts\n  b.ts\n`,
  });
});

for (const name of ['SIGINT', 'SIGKILL'])
  test(`${name} leaves each file as it was`, async () => {
    const project = create();
    const { signal } = await interfering(project, (child) => child.kill(name));
    assert.deepEqual([signal, ...textsIn(project)], [name, source, source]);
  });

test('an edit that is made meanwhile is not lost', async () => {
  const project = create();
  const edited = `${source}// An edit\n`;
  const { status, stderr } = await interfering(project, () =>
    writeFiles(project, { 'b.ts': edited }),
  );
  assert.match(stderr, /b\.ts was edited while the migration ran/);
  assert.deepEqual([status, ...textsIn(project)], [2, source, edited]);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createProject } from '../support/compilers.js';
import { openServer } from '../support/language-server.js';

const start = `import { Command } from 'commander-exact';
const cmd = new Command().argument('<file>').option('--dry-run').option('-o, --out <dir>', 'd', '.');\n`;

test("TypeScript 7's language server shows and completes the options", async (t) => {
  const server = await openServer(createProject({ 'cli.ts': '' }), 'cli.ts');
  t.after(server.close);
  assert.equal(
    await server.hover(`${start}cmd.action((file, ‸options) => {});`),
    '(parameter) options: { dryRun?: true | undefined; out: string; }',
  );
  assert.deepEqual(
    await server.complete(`${start}cmd.action((file, options) => options.‸);`),
    ['dryRun', 'out'],
  );
});

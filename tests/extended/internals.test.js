// Each private member that the package uses exists on both supported versions of Commander.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import * as commander15 from 'commander';
import * as commander14 from 'commander-14';
import { tsImport } from 'tsx/esm/api';
import { repository } from '../support/compilers.js';

const { conflictsOf, impliedBy, privateFields, privateMethods } =
  await tsImport('../../src/shared/internals.ts', import.meta.url);

for (const [version, { Command, Option }] of Object.entries({
  14: commander14,
  15: commander15,
})) {
  test(`Commander ${version} has them`, () => {
    const command = new Command().version('1');
    for (const name of Object.values(privateMethods))
      assert.equal(typeof command[name], 'function', name);
    for (const name of Object.values(privateFields))
      assert.ok(Object.hasOwn(command, name), name);
    const option = new Option('-a').conflicts('b').implies({ c: 1 });
    assert.deepEqual(
      [conflictsOf(option), impliedBy(option)],
      [['b'], [['c', 1]]],
    );
  });
}

test('a Commander that lacks one gives a clear error', () => {
  const lacking = (removal, use) =>
    spawnSync(
      process.execPath,
      [
        '--input-type=module',
        '-e',
        `import { Command } from 'commander'; ${removal}; ${use}`,
      ],
      { cwd: repository, encoding: 'utf8' },
    ).stderr;
  assert.match(
    lacking(
      'delete Command.prototype._parseOptionsImplied',
      "await import('commander-exact/extended')",
    ),
    /needs Commander 14 or 15: the installed one has no '_parseOptionsImplied'/,
  );
  assert.match(
    lacking(
      'Command.prototype.version = function () { return this; }',
      "(await import('commander-exact/testing')).audit(new Command())",
    ),
    /needs Commander 14 or 15: the installed one has no '_versionOptionName'/,
  );
});

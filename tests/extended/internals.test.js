// Each private member that the package uses exists on both supported versions of Commander.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as commander15 from 'commander';
import * as commander14 from 'commander-14';
import { tsImport } from 'tsx/esm/api';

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

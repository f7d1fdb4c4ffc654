// The promise that what was written against a release keeps compiling and working.
// `released/` holds such code, and the names that were exported. Only add to it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, createProject, repository } from '../support/compilers.js';

const released = join(repository, 'tests/compat/released');
const entries = JSON.parse(readFileSync(join(released, 'names.json'), 'utf8'));
entries['commander-exact/extended'].types.push(
  ...entries['commander-exact'].types,
);

for (const [entry, { values }] of Object.entries(entries)) {
  test(`${entry} has every released value`, async () => {
    const module = await import(entry);
    assert.deepEqual(
      values.split(' ').filter((name) => !module[name]),
      [],
    );
  });
}

test('every released type takes as few and as many type arguments as it did', () => {
  const uses = Object.entries(entries).flatMap(([entry, { types }]) =>
    types.flatMap((type) => {
      const [name, ...counts] = type.split(/[ -]/);
      return (counts.length > 0 ? counts : [0]).map(
        (count) =>
          `import('${entry}').${name}${count > 0 ? `<${Array(Number(count)).fill('any')}>` : ''}`,
      );
    }),
  );
  const source = uses
    .map((use, index) => `export type Use${index} = ${use};`)
    .join('\n');
  const { errors } = compile(createProject({ 'names.ts': source }), '7');
  assert.deepEqual(
    errors.map(({ line, message }) => `${uses[line - 1]}: ${message}`),
    [],
  );
});

for (const version of ['5.0', '7']) {
  test(`released programs and declaration files compile on TypeScript ${version}`, () =>
    assert.equal(compile(released, version).output, ''));
}

test('a released program does what it did', () => {
  assert.equal(
    execFileSync(
      process.execPath,
      ['--import', 'tsx', join(released, 'program.ts')],
      { encoding: 'utf8' },
    ),
    '[".","a",2]\n[["a","b"],"c",[1,2],[3,4]]\n',
  );
});

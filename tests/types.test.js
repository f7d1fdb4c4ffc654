import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import tsd from 'tsd';
import { compile, repository } from './support/compilers.js';

const directory = join(repository, 'tests/types');

for (const version of ['5.0', '5.9', '6', '7']) {
  test(`the type tests pass on TypeScript ${version}`, () => {
    const { errors } = compile(directory, version);
    const isKnownLimit = ({ file }) =>
      version === '5.0' && file === 'chain/circular.ts';
    assert.deepEqual(
      errors.filter((error) => !isKnownLimit(error)),
      [],
    );
  });
}

test('the type tests pass with exactOptionalPropertyTypes and noUncheckedIndexedAccess', () => {
  assert.equal(
    compile(
      directory,
      '7',
      '--exactOptionalPropertyTypes',
      '--noUncheckedIndexedAccess',
    ).output,
    '',
  );
});

test('the tsd tests pass', async () => {
  const diagnostics = await tsd.default({
    cwd: repository,
    typingsFile: 'dist/index.d.ts',
    testFiles: ['tests/types/*/*.test-d.ts'],
  });
  assert.deepEqual(diagnostics, []);
});

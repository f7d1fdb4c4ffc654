// The promise that what was written against a release keeps compiling and working.
// Each release has a folder with such code, and the names that it exported. Only add to them.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { compile, createProject, repository } from '../support/compilers.js';

/** Each release, with its projects. An augmentation needs a project of its own. */
const releases = {
  f77ac53: ['.'],
  '8ec6ace': ['.', 'augmenting'],
  d5cb242: ['.'],
  f196c7f: ['.'],
};

/** `'Command 0-4'` stands for `Command`, and for `Command<any, any, any, any>`. */
function usesOf(entry, type) {
  const [name, ...counts] = type.split(/[ -]/);
  return (counts.length > 0 ? counts : [0]).map(
    (count) =>
      `import('${entry}').${name}${count > 0 ? `<${Array(Number(count)).fill('any')}>` : ''}`,
  );
}

for (const [release, projects] of Object.entries(releases)) {
  const folder = join(repository, 'tests/compat', release);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const entries = JSON.parse(read('names.json'));
  entries['commander-exact/extended'].types.push(
    ...entries['commander-exact'].types,
  );

  describe(`release ${release}`, () => {
    for (const [entry, { values }] of Object.entries(entries)) {
      test(`${entry} has every value`, async () => {
        const module = await import(entry);
        assert.deepEqual(
          values.split(' ').filter((name) => !module[name]),
          [],
        );
      });
    }

    test('every type takes as few and as many type arguments as it did', () => {
      const uses = Object.entries(entries).flatMap(([entry, { types }]) =>
        types.flatMap((type) => usesOf(entry, type)),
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
      test(`programs and declaration files compile on TypeScript ${version}`, () => {
        for (const project of projects)
          assert.equal(compile(join(folder, project), version).output, '');
      });
    }

    test('a program does what it did', () => {
      assert.equal(
        execFileSync(
          process.execPath,
          ['--import', 'tsx', join(folder, 'program.ts')],
          { encoding: 'utf8' },
        ),
        read('output.txt'),
      );
    });
  });
}

for (const release of ['d5cb242', 'f196c7f'])
  test(`every lint rule and config of ${release} is still there`, async () => {
    const { default: plugin } = await import('commander-exact/eslint');
    const { rules, configs } = JSON.parse(
      readFileSync(
        join(repository, 'tests/compat', release, 'lint.json'),
        'utf8',
      ),
    );
    assert.deepEqual(
      rules.filter((rule) => !plugin.rules[rule]),
      [],
    );
    for (const [name, included] of Object.entries(configs))
      assert.deepEqual(
        included.filter((rule) => !plugin.configs[name].rules[rule]),
        [],
      );
  });

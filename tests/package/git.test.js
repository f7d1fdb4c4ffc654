// npm builds the package itself when it is installed from Git.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../support/compilers.js';
import { compilesAndRuns, copyOfSource, install, run } from './support.js';

test('a CLI compiles and runs from a git URL', () => {
  const source = copyOfSource();
  // npm would first install every test tool, which takes minutes. The build needs only these.
  const needed =
    /^(?:@types\/.*|@standard-schema\/spec|commander|dts-bundle-generator|esbuild|eslint|get-tsconfig|typescript)$/;
  const manifest = JSON.parse(readFileSync(join(source, 'package.json')));
  for (const name of Object.keys(manifest.devDependencies))
    if (!needed.test(name)) delete manifest.devDependencies[name];
  writeFiles(source, { 'package.json': manifest });
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Copy',
  );
  compilesAndRuns(install(`git+file://${source}`));
});

// npm builds the package itself when it is installed from Git.
import { test } from 'node:test';
import { compilesAndRuns, copyOfSource, install, run } from './support.js';

test('a CLI compiles and runs from a git URL', () => {
  const source = copyOfSource();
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

// One tarball, and one install of it for each Commander, which all the package tests share.
// They are made anew after each build. `npm test` runs this file first, so that no two tests race to do it.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { repository, writeFiles } from '../support/compilers.js';
import { copyOfSource, emptyDirectory, install, run } from './support.js';

const shared = join(repository, '.scratch/packed');
const commanders = ['commander', 'commander-14'];

export const tarball = join(shared, 'commander-exact.tgz');

/** It packs a copy without `prepare`, which would rebuild the `dist` that other tests are reading. */
function pack() {
  const source = copyOfSource();
  cpSync(join(repository, 'dist'), join(source, 'dist'), { recursive: true });
  const manifest = JSON.parse(readFileSync(join(source, 'package.json')));
  delete manifest.scripts.prepare;
  writeFiles(source, { 'package.json': manifest });
  const name = run(source, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  cpSync(join(source, name), tarball);
}

// The build removes the folder.
if (!existsSync(join(shared, 'ready'))) {
  rmSync(shared, { recursive: true, force: true });
  pack();
  for (const commander of commanders)
    cpSync(install(tarball, commander), join(shared, commander), {
      recursive: true,
      verbatimSymlinks: true,
    });
  writeFiles(shared, { ready: '' });
}

/** A project of the test's own, outside the checkout, with the tarball and that Commander installed. */
export function installed(commander = 'commander') {
  const project = emptyDirectory();
  cpSync(join(shared, commander), project, {
    recursive: true,
    verbatimSymlinks: true,
  });
  return project;
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './compilers.js';

export const read = (path) => readFileSync(join(repository, path), 'utf8');

export const filesIn = (directory, ending) =>
  readdirSync(join(repository, directory))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${directory}/${name}`);

export const pages = [
  'README.md',
  'examples/README.md',
  ...filesIn('docs', '.md'),
];

export const blocksIn = (page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

// What `eslint -c node_modules/commander-exact/migrate.js` loads.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { configWith } from './config.js';
import { toolsAt } from './tools.js';

const own = toolsAt(resolve('package.json'));

// `npx eslint` may run an ESLint that the project does not have.
const [, running = ''] = process.argv;
const espree =
  own.espree ??
  (existsSync(running) ? toolsAt(realpathSync(running)).espree : undefined);

export default [
  { ignores: ['dist/', 'build/', 'coverage/'] },
  ...configWith({ ...own, espree }),
];

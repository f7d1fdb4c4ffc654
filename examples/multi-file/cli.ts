import { runBuild } from './build-action.js';
import { build } from './build.js';
import { root } from './root.js';

root.addCommand(build.action(runBuild)).parse();

import { runBuild } from './build-action.js';
import { build } from './build.js';
import { site } from './site.js';

site.addCommand(build.action(runBuild)).parse();

import { Command } from 'commander-exact';
import type { Globals } from './site.js';
import { withOutput } from './shared.js';

export const build = withOutput(new Command<[], {}, Globals>('build'))
  .argument('[pages...]', 'Pages to build', ['index'])
  .option('--no-minify', 'Keep the output readable');

import type { ActionOf } from 'commander-exact';
import type { build } from './build.js';

export const runBuild: ActionOf<typeof build> = (
  pages,
  { out, minify },
  command,
) => {
  const { verbose } = command.optsWithGlobals();
  for (const page of verbose ? pages : [])
    console.log(`Writing ${out}/${page}.html`);
  console.log(
    `Built ${pages.length} ${minify ? 'minified' : 'readable'} pages`,
  );
};

import { buildSync } from 'esbuild';
import { repository } from '../tests/support/compilers.js';

/** The bytes of a minified bundle of `contents`. */
export function bundleSize(contents, external = []) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    write: false,
    tsconfigRaw: {},
    external,
  });
  return outputFiles[0].contents.length;
}

// Builds dist/: one script and one declaration file for each entry.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { buildSync } from 'esbuild';

const entries = ['values', 'extended', 'eslint'];

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

function bundleTypes(filePaths, preferredConfigPath) {
  const output = { noBanner: true, exportReferencedTypes: false };
  return generateDtsBundle(
    filePaths.map((filePath) => ({ filePath, output, noCheck: true })),
    { preferredConfigPath },
  );
}

function buildRootTypes() {
  const [types] = bundleTypes(['index.d.ts'], 'tsconfig.json');
  write('dist/index.d.ts', types);
  // `node10` resolution does not read `imports`. Like `#commander`, the deep path
  // is out of reach of a user's `declare module 'commander'`.
  const node10 = types.replace(
    /(['"])#commander\1/g,
    "'commander/typings/index.js'",
  );
  write('dist/node10/index.d.ts', node10);
  return types;
}

/** The bundler inlines what is outside node_modules, so the root's types are staged there. */
function buildEntryTypes(rootTypes) {
  const stage = resolve('node_modules/.cache/commander-exact');
  const root = `${stage}/node_modules/commander-exact/index.d.ts`;
  write(root, rootTypes.replaceAll('#commander', 'commander'));
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: {
      paths: { 'commander-exact': [root] },
      typeRoots: [resolve('node_modules/@types')],
      rootDir: resolve('.'),
      skipLibCheck: true,
    },
  };
  write(`${stage}/tsconfig.json`, JSON.stringify(config));
  const sources = entries.map((entry) => `src/${entry}/index.ts`);
  bundleTypes(sources, `${stage}/tsconfig.json`).forEach((types, index) =>
    write(`dist/${entries[index]}.d.ts`, types),
  );
  rmSync(stage, { recursive: true });
}

rmSync('dist', { recursive: true, force: true });
const rootTypes = buildRootTypes();
buildEntryTypes(rootTypes);
buildSync({
  entryPoints: Object.fromEntries(
    entries.map((entry) => [entry, `src/${entry}/index.ts`]),
  ),
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // At run time the root is Commander, and this saves loading one more file.
  alias: { 'commander-exact': 'commander' },
  external: ['commander'],
  tsconfigRaw: {},
});

// Builds dist/: for each entry a script and a declaration file, as ESM and as CommonJS.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { build } from 'esbuild';
import { shortNames } from './short-names.js';

/** Each opt-in entry, with the file that holds its public types. */
const entries = {
  values: 'src/values/index.ts',
  extended: 'src/extended/types/index.d.ts',
  fields: 'src/fields/types/index.d.ts',
  testing: 'src/testing/index.ts',
  eslint: 'src/eslint/types.d.ts',
};

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** The bundler inlines what is outside node_modules, so what entries import is staged there. */
const stage = resolve('node_modules/.cache/commander-exact');
const staged = (name) => `${stage}/node_modules/commander-exact/${name}.d.ts`;

/** Hand-written declarations need none of Node's types, which are slow to go through. */
function bundleTypes(filePaths) {
  const handWritten = filePaths.every((path) => path.endsWith('.d.ts'));
  const preferredConfigPath = `${stage}/tsconfig.json`;
  const compilerOptions = {
    paths: {
      'commander-exact': [staged('index')],
      'commander-exact/extended': [staged('extended')],
    },
    types: handWritten ? [] : ['node'],
    typeRoots: [resolve('node_modules/@types')],
    rootDir: resolve('.'),
    // `npm run typecheck` does the checking.
    skipLibCheck: true,
    noCheck: true,
  };
  write(
    preferredConfigPath,
    JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions }),
  );
  const output = {
    noBanner: true,
    exportReferencedTypes: false,
    inlineDeclareExternals: handWritten,
  };
  return generateDtsBundle(
    filePaths.map((filePath) => ({ filePath, output, noCheck: true })),
    { preferredConfigPath },
  ).map((types) => types.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)));
}

/** `require` gives the plug-in itself, so a type must say so too. */
const forRequire = (types) =>
  types.replace(
    /export \{\s*plugin as default,?\s*\};/,
    'declare const required: Plugin & { default: Plugin };\nexport = required;',
  );

// Two copies, since neither kind of module can name the other on every compiler.
function writeTypes(name, types) {
  write(`dist/${name}.d.ts`, types);
  write(
    `dist/${name}.d.cts`,
    name === 'eslint'
      ? forRequire(types.replace(/^export (?=interface)|^export \{\};$/gm, ''))
      : types,
  );
}

function buildRootTypes() {
  const [types] = bundleTypes(['index.d.ts']);
  writeTypes('index', types);
  // `node10` resolution does not read `imports`. Like `#commander`, the deep path
  // is out of reach of a user's `declare module 'commander'`.
  const node10 = types.replace(
    /(['"])#commander\1/g,
    "'commander/typings/index.js'",
  );
  write('dist/node10/index.d.ts', node10);
  return types;
}

function buildEntryTypes(rootTypes) {
  const bundle = (names) =>
    bundleTypes(names.map((name) => entries[name])).forEach((types, index) =>
      writeTypes(names[index], types),
    );

  write(staged('index'), rootTypes.replaceAll('#commander', 'commander'));
  bundle(['values', 'testing', 'eslint']);
  bundle(['extended']);
  write(staged('extended'), readFileSync('dist/extended.d.ts'));
  bundle(['fields']);
  rmSync(stage, { recursive: true });
}

/** What is a script in dist/ is imported from there, so that a user's bundle holds the engine once. */
const importing = (filter, path) => ({
  name: `import ${path}`,
  setup: ({ onResolve }) =>
    onResolve({ filter }, () => ({ path, external: true })),
});

const otherScripts = {
  engine: 'src/extended/engine.ts',
  lint: 'src/eslint/library.ts',
  migrate: 'src/cli/index.ts',
  'migrate-config': 'src/cli/eslint-config.ts',
};

/** The lint rules have these libraries built in, so that the package needs no dependency. */
const licenceNotices = ['get-tsconfig', 'resolve-pkg-maps']
  .map(
    (name) =>
      `/*! Includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`,
  )
  .join('\n');

function buildScripts(names, format, more = {}) {
  const extension = format === 'cjs' ? '.cjs' : '.js';
  return build({
    entryPoints: Object.fromEntries(
      names.map((name) => [name, otherScripts[name] ?? `src/${name}/index.ts`]),
    ),
    outdir: 'dist',
    outExtension: { '.js': extension },
    bundle: true,
    format,
    platform: 'node',
    target: 'node20',
    external: ['commander', 'typescript'],
    plugins: [
      importing(/\/engine\.js$/, `./engine${extension}`),
      importing(/^\.\.\/eslint\/library\.js$/, './lint.cjs'),
    ],
    define: { PACKAGE_VERSION: JSON.stringify(version) },
    tsconfigRaw: {},
    ...more,
  });
}

// The second is the package tests' tarball of the last build.
for (const folder of ['dist', '.scratch/packed'])
  rmSync(folder, { recursive: true, force: true });
buildEntryTypes(buildRootTypes());
for (const format of ['esm', 'cjs']) {
  await buildScripts(['extended', 'fields', 'engine'], format, shortNames);
  // Jest, as ESM, cannot load Commander 15 from CommonJS, so the testing entry needs both too.
  await buildScripts(['values', 'testing'], format);
}
await buildScripts(['migrate', 'migrate-config'], 'esm');
await buildScripts(['lint'], 'cjs', { banner: { js: licenceNotices } });

// No user bundles the lint code, so it is shipped once, as CommonJS. Commander is imported
// first, since `require` fails on an ES module that another import is still loading.
write(
  'dist/eslint.js',
  "import 'commander';\nexport { plugin as default } from './lint.cjs';\n",
);
write(
  'dist/eslint.cjs',
  "const { plugin } = require('./lint.cjs');\nmodule.exports = Object.defineProperty(plugin, 'default', { value: plugin });\n",
);

const { plugin } = createRequire(import.meta.url)(resolve('dist/lint.cjs'));
const ruleNames = Object.keys(plugin.rules).map((name) => `'${name}'`);
writeTypes(
  'eslint',
  readFileSync('dist/eslint.d.ts', 'utf8').replace(
    'type RuleName = string',
    `type RuleName = ${ruleNames.join(' | ')}`,
  ),
);

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/node10', { recursive: true });

const [root] = generateDtsBundle(
  [{ filePath: 'index.d.ts', output: { noBanner: true, exportReferencedTypes: false } }],
  { preferredConfigPath: 'tsconfig.json' },
);
writeFileSync('dist/index.d.ts', root);

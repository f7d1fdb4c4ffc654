// A whole ESLint config for the migration, so that it takes one command and no set-up.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import exact from './dist/eslint.js';

const require = createRequire(join(process.cwd(), 'package.json'));

function installed(name) {
  try {
    return require(name);
  } catch (error) {
    if (error.code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

const missingParser = {
  parse() {
    throw new Error('To migrate TypeScript, install typescript-eslint');
  },
};

const parser =
  installed('typescript-eslint')?.parser ??
  installed('@typescript-eslint/parser') ??
  missingParser;

export default [
  { ignores: ['dist/', 'build/', 'coverage/'] },
  {
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ['**/*.{ts,tsx,mts,cts}'], languageOptions: { parser } },
  exact.configs.migrate,
];

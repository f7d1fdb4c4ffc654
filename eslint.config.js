import js from '@eslint/js';
import exact from 'commander-exact/eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The way that a type travels. Each folder imports only from those before it. */
const stages = ['text', 'usage', 'value', 'shape', 'chain', 'compat'];

const importDirection = stages.map((stage, index) => ({
  files: [`types/${stage}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(?:${stages.slice(0, index).join('|')})/)`,
            message: `types/${stage} imports only from the stages before it.`,
          },
        ],
      },
    ],
  },
}));

/** The same for the extended entry. Of the files beside the folders, they import only `resolve`. */
const layers = ['errors', 'validators', 'config', 'parse', 'whole-options'];

const layerDirection = layers.map((layer, index) => ({
  files: [`src/extended/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(?:${['\\.\\.', ...layers.slice(0, index)].join('|')})/|resolve\\.js)`,
            message: `src/extended/${layer} imports only from the folders before it.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', '.scratch'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
      // `{}` is the type of a command without options.
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  {
    files: ['src/**', 'examples/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
    },
  },
  {
    // Overlays match Commander's `any`, and use it to stay compatible with overrides.
    files: ['types/**', 'src/*/types/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  importDirection,
  layerDirection,
  {
    files: ['**/*.cjs'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Type tests declare values only to read their types.
    files: ['tests/types/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'no-useless-assignment': 'off',
    },
  },
  {
    // They also stand in for users' code, which has `any` in it.
    files: ['tests/types/**', 'tests/compat/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    files: ['examples/**'],
    extends: [exact.configs.recommended],
    // A helper's return type is what the package infers.
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);

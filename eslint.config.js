import js from '@eslint/js';
import exact from 'commander-exact/eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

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
    files: ['types/**', 'src/extended/types.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
  {
    // Type tests declare values only to read their types.
    files: ['tests/types/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
  {
    files: ['examples/**'],
    extends: [exact.configs.recommended],
    // A helper's return type is what the package infers.
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
);

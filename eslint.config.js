import js from '@eslint/js';
import exact from 'commander-exact/eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/**
 * Lets each of these folders import only from those before it. `others` is a pattern for what else
 * beside them may be imported.
 */
const inOneDirection = (parent, folders, others = []) =>
  folders.map((folder, index) => ({
    files: [`${parent}/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^\\.\\./(?!${[...folders.slice(0, index).map((each) => `${each}/`), ...others, '$'].join('|')})`,
              message: `${parent}/${folder} imports only from the folders before it.`,
            },
          ],
        },
      ],
    },
  }));

/** A pattern for these folders of `src/`, seen from two levels below it. */
const inSource = (...folders) => `\\.\\./(?:${folders.join('|')})/`;

const importDirections = [
  inOneDirection('types', [
    'text',
    'usage',
    'value',
    'shape',
    'chain',
    'compat',
  ]),
  inOneDirection(
    'src/extended',
    ['errors', 'validators', 'config', 'parse', 'whole-options'],
    ['\\.\\./', 'resolve\\.js'],
  ),
  inOneDirection(
    'src/analysis',
    ['syntax', 'project', 'commander', 'flow', 'commands'],
    [inSource('shared', 'text')],
  ),
  inOneDirection('src', ['retype'], ['analysis/', 'shared/', 'text/']),
  inOneDirection(
    'src/eslint',
    ['fixes', 'context', 'visitors', 'rules'],
    [inSource('analysis', 'retype', 'shared', 'text'), 'rule\\.js'],
  ),
];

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
  importDirections,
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

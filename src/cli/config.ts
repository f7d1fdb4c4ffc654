// A whole ESLint config for the migration: `configs.migrate`, and a parser for each kind of file.
import type { Linter } from 'eslint';
import { plugin as exact } from '../eslint/library.js';
import type { Espree, Tools } from './tools.js';

/** A `.js` file may be a module or CommonJS, which allows `const package` and a `return` at the top. */
function eitherKindOfModule(espree: Espree): Linter.Parser {
  const parseAs = (
    sourceType: string,
    text: string,
    options: object,
  ): unknown =>
    espree.parse(text, {
      ...options,
      sourceType,
      ecmaVersion: 'latest',
      ecmaFeatures: { jsx: true },
    });
  const placeOf = (error: unknown): number =>
    (error as { index: number }).index;
  return {
    parse(text: string, options: object) {
      try {
        return parseAs('module', text, options);
      } catch (asModule) {
        try {
          return parseAs('commonjs', text, options);
        } catch (asCommonJs) {
          throw placeOf(asCommonJs) > placeOf(asModule) ? asCommonJs : asModule;
        }
      }
    },
  };
}

const missingParser: Linter.Parser = {
  parse() {
    throw new Error(
      'typescript-eslint cannot be loaded here. Run "npx commander-exact migrate", which brings its own',
    );
  },
};

export const configWith = ({
  espree,
  typescriptParser,
}: Tools): Linter.Config[] => [
  {
    files: ['**/*.{js,jsx,mjs,cjs}'],
    languageOptions: espree ? { parser: eitherKindOfModule(espree) } : {},
  },
  {
    files: ['**/*.{ts,tsx,mts,cts}'],
    languageOptions: { parser: typescriptParser ?? missingParser },
  },
  exact.configs.migrate,
];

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
      range: true,
      loc: true,
      ...options,
      sourceType,
      ecmaVersion: 'latest',
      ecmaFeatures: { jsx: true },
    });
  const placeOf = (error: unknown): number =>
    (error as { index: number }).index;
  function parse(text: string, options: object): unknown {
    try {
      return parseAs('module', text, options);
    } catch (asModule) {
      try {
        return parseAs('commonjs', text, options);
      } catch (asCommonJs) {
        throw placeOf(asCommonJs) > placeOf(asModule) ? asCommonJs : asModule;
      }
    }
  }
  return {
    // The analysis parses the files that this one imports, and needs their scopes too.
    parseForESLint(text: string, options: object) {
      const ast = parse(text, options);
      const visitorKeys = espree.VisitorKeys;
      const scopeManager = espree.analyze(ast, {
        ecmaVersion: 2022,
        sourceType: 'module',
        ignoreEval: true,
        childVisitorKeys: visitorKeys,
        fallback: 'iteration',
      });
      return { ast, scopeManager, visitorKeys };
    },
  } as Linter.Parser;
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

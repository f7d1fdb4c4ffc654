// ESLint and the parsers that the commands run on. They are no dependencies of this package,
// since most of its users need only the types.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type TypeScript from 'typescript';

export interface Espree {
  parse(text: string, options: object): unknown;
  VisitorKeys: object;
  /** From `eslint-scope`, which comes with ESLint too. */
  analyze(ast: unknown, options: object): unknown;
}

export interface Tools {
  ESLint: typeof ESLint | undefined;
  espree: Espree | undefined;
  typescriptParser: Linter.Parser | undefined;
  typescript: typeof TypeScript | undefined;
}

/** A tool may be installed and still not load, as typescript-eslint beside TypeScript 7. */
function attempt<Result>(load: () => Result): Result | undefined {
  try {
    return load();
  } catch {
    return undefined;
  }
}

/** The tools that code in this file or folder can load. */
export function toolsAt(path: string): Tools {
  const require = createRequire(path);
  const found = attempt(() => require('eslint').ESLint as typeof ESLint);
  const parser =
    // The parser alone, since typescript-eslint's rules are slow to load.
    attempt(() =>
      createRequire(require.resolve('typescript-eslint'))(
        '@typescript-eslint/parser',
      ),
    ) ?? attempt(() => require('@typescript-eslint/parser'));
  return {
    ESLint: found && parseInt(found.version) >= 9 ? found : undefined,
    espree: attempt(() => {
      const besideEslint = createRequire(require.resolve('eslint'));
      return {
        ...besideEslint('espree'),
        analyze: besideEslint('eslint-scope').analyze,
      };
    }),
    typescriptParser: attempt(
      () => parser.parseForESLint('', { filePath: 'empty.ts' }) && parser,
    ),
    // TypeScript 7 has no compiler that JavaScript can call, and 4 lacks parts of it.
    typescript: attempt(() => {
      const typescript = require('typescript');
      return typescript.createProgram && parseInt(typescript.version) >= 5
        ? typescript
        : undefined;
    }),
  };
}

/**
 * Installs the tools in a temporary folder, which goes when the process ends. It takes the project's
 * version of TypeScript if it can, since the versions differ in their defaults and their errors.
 */
export function downloadTools({ typescript }: Tools): Tools {
  console.error(
    'Downloading ESLint and its parser to a temporary folder. The project gets no new dependency.',
  );
  const dependencies = {
    '@typescript-eslint/parser': '^8.76.0',
    eslint: '^9.39.5',
    typescript:
      typescript && /^(?:5\.|6\.0\.)[\d.]+$/.test(typescript.version)
        ? typescript.version
        : '~6.0.3',
  };
  const folder = mkdtempSync(join(tmpdir(), 'commander-exact-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const manifest = join(folder, 'package.json');
  writeFileSync(manifest, JSON.stringify({ private: true, dependencies }));
  // The package manager that started this has pointed these at the user's project.
  const env = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:NODE_OPTIONS$|npm_(?:package|lifecycle|config_(?:local_prefix|workspace)))/i.test(
        name,
      ),
  );
  const { status, stderr } = spawnSync(
    'npm install --ignore-scripts --no-audit --no-fund --prefer-offline',
    {
      cwd: folder,
      env: Object.fromEntries(env),
      shell: true,
      encoding: 'utf8',
    },
  );
  if (status !== 0)
    throw new Error(
      `npm could not download ESLint and its parser. Nothing has been changed.\n${stderr}`,
    );
  return toolsAt(manifest);
}

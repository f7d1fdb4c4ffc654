// The linted file with the files that it imports, read from disk as they are needed. The
// migration runs without type information, and must still see an imported subclass or helper.
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve as resolvePath } from 'node:path';
import type { Rule } from 'eslint';
import type * as ES from 'estree';
import { keyOf, literalText, type Node } from '../syntax/nodes.js';
import { definitionOf, resolve, variableOf } from '../syntax/scopes.js';
import {
  parentOf,
  remembered,
  sourceOf,
  type Source,
} from '../syntax/source.js';
import { oneFile } from './one-file.js';
import { parse, type Parser } from './parse.js';
import type { Project } from './project.js';
import { aliasesOf } from './tsconfig.js';
import { typedProjectOf } from './typed-project.js';
import { nameIn } from './uses.js';

const paths = new WeakMap<Source, string>();
const parsed = new Map<string, Source | undefined>();

export const pathOf = (node: Node): string => paths.get(sourceOf(node)) ?? '';

function fileOf(name: string, importer: string): string | undefined {
  const starts = name.startsWith('.')
    ? [resolvePath(dirname(importer), name)]
    : aliasesOf(name, importer);
  return starts
    .flatMap((start) => [
      start.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
      ...['.ts', '.tsx', '', '.js', '/index.ts', '/index.js'].map(
        (end) => start + end,
      ),
    ])
    .find((path) => isFile(path));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function load(from: Node, parser: Parser): Source | undefined {
  const path = fileOf(literalText(from) ?? '', pathOf(from));
  if (!path || !/\.[cm]?[jt]sx?$/.test(path)) return undefined;
  const text = readFileSync(path, 'utf8');
  if (parsed.get(path)?.text !== text) {
    const source = parse(text, path, parser);
    parsed.set(path, source);
    if (source) paths.set(source, path);
  }
  return parsed.get(path);
}

/** The function, the class or the name that a statement declares under this name. */
function declaredIn(declaration: Node, name: string): Node | undefined {
  if (declaration.type === 'VariableDeclaration')
    return declaration.declarations.find(
      ({ id }) => id.type === 'Identifier' && id.name === name,
    )?.id;
  const isValue = /^(?:Function|Class)Declaration$/.test(declaration.type);
  return isValue && (declaration as ES.FunctionDeclaration).id.name === name
    ? declaration
    : undefined;
}

function exported(
  from: Node,
  name: string,
  parser: Parser,
  seen = new Set<Node>(),
): Node | undefined {
  const source = seen.has(from) ? undefined : load(from, parser);
  seen.add(from);
  const statements = (source?.ast as ES.Program | undefined)?.body ?? [];
  for (const statement of statements) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
      return statement.declaration as Node;
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const { declaration, specifiers, source: further } = statement;
    const local = specifiers.find(
      (each) => nameIn(each.exported) === name,
    )?.local;
    if (local)
      return further ? exported(further, nameIn(local), parser, seen) : local;
    const own = declaration && declaredIn(declaration, name);
    if (own) return own;
  }
  for (const statement of statements) {
    const found =
      statement.type === 'ExportAllDeclaration' &&
      !statement.exported &&
      exported(statement.source, name, parser, seen);
    if (found) return found;
  }
  return undefined;
}

/** The `'./a.js'` of `import * as a from './a.js'` or of `await import('./a.js')`. */
function moduleNameOf(module: Node | null | undefined): Node | undefined {
  const node = module && resolve(module);
  if (
    node?.type === 'AwaitExpression' &&
    node.argument.type === 'ImportExpression'
  )
    return node.argument.source;
  const specifier =
    node && (definitionOf(variableOf(node))?.node as Node | undefined);
  return specifier?.type === 'ImportNamespaceSpecifier'
    ? (parentOf(specifier) as ES.ImportDeclaration).source
    : undefined;
}

function importedBy(expression: Node, parser: Parser): Node | undefined {
  if (expression.type === 'MemberExpression') {
    const from = moduleNameOf(expression.object);
    return from && exported(from, keyOf(expression) ?? '', parser);
  }
  const definition = definitionOf(variableOf(expression));
  const part =
    definition?.type === 'Variable' ? parentOf(definition.name) : undefined;
  const loaded =
    part?.type === 'Property' &&
    moduleNameOf((definition?.node as ES.VariableDeclarator).init);
  if (loaded) return exported(loaded, keyOf(part) ?? '', parser);
  const specifier = definition?.node as Node | undefined;
  if (
    specifier?.type !== 'ImportSpecifier' &&
    specifier?.type !== 'ImportDefaultSpecifier'
  )
    return undefined;
  return exported(
    (parentOf(specifier) as ES.ImportDeclaration).source,
    specifier.type === 'ImportSpecifier'
      ? nameIn(specifier.imported)
      : 'default',
    parser,
  );
}

export function withNeighbours(context: Rule.RuleContext): Project {
  const source = context.sourceCode as Source;
  const parser = context.languageOptions.parser as Parser;
  paths.set(source, context.filename);
  return {
    ...oneFile(source),
    declaredResultOf: (call) =>
      sourceOf(call) === source
        ? typedProjectOf(context)?.declaredResultOf(call)
        : undefined,
    // Each answer reads files.
    definitionOf: remembered((expression: Node) =>
      importedBy(expression, parser),
    ),
  };
}

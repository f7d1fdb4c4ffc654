// Finds out whether a name is one of Commander's exports.
import type { SourceCode } from 'eslint';
import type * as ES from 'estree';
import {
  definitionOf,
  keyOf,
  literalText,
  parentOf,
  resolve,
  variableOf,
  type Node,
} from './syntax.js';

const modules = new Set([
  'commander',
  'commander/esm.mjs',
  'commander-exact',
  'commander-exact/extended',
  '@commander-js/extra-typings',
]);

const wholeModule = '*';

function isLoaded(node: Node): boolean {
  if (
    node.type === 'AwaitExpression' &&
    node.argument.type === 'ImportExpression'
  ) {
    return modules.has(literalText(node.argument.source) ?? '');
  }
  return (
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require' &&
    modules.has(literalText(node.arguments[0]) ?? '')
  );
}

function importedAs(specifier: Node): string | undefined {
  const { moduleReference } = specifier as {
    moduleReference?: { expression?: Node };
  };
  const from = moduleReference
    ? moduleReference.expression
    : (parentOf(specifier) as ES.ImportDeclaration).source;
  if (!modules.has(literalText(from) ?? '')) return undefined;
  if (specifier.type !== 'ImportSpecifier') return wholeModule;
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : literalText(imported);
}

/** The export that an expression stands for, such as `'Command'`, under any local name. */
export function exportOf(
  expression: Node,
  source: SourceCode,
): string | undefined {
  const node = resolve(expression, source);
  if (isLoaded(node)) return wholeModule;
  const isModule = (owner: Node | null | undefined): boolean =>
    !!owner &&
    (isLoaded(resolve(owner, source)) ||
      importOf(resolve(owner, source), source) === wholeModule);
  if (node.type === 'MemberExpression')
    return isModule(node.object) ? keyOf(node) : undefined;
  const definition = definitionOf(variableOf(node, source));
  if (definition?.type !== 'Variable') return importOf(node, source);
  const property = parentOf(definition.name);
  const isDestructured =
    property.type === 'Property' && parentOf(property) === definition.node.id;
  return isDestructured && isModule(definition.node.init)
    ? keyOf(property)
    : undefined;
}

function importOf(node: Node, source: SourceCode): string | undefined {
  const definition = definitionOf(variableOf(node, source));
  return definition?.type === 'ImportBinding'
    ? importedAs(definition.node)
    : undefined;
}

/** Whether a class of this file descends from Commander's `Command`. */
export function extendsCommand(
  expression: Node,
  source: SourceCode,
  depth = 0,
): boolean {
  const node = resolve(expression, source);
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression')
    return false;
  if (!node.superClass || depth > 20) return false;
  return (
    exportOf(node.superClass, source) === 'Command' ||
    extendsCommand(node.superClass, source, depth + 1)
  );
}

/** Whether a parameter is annotated as `Command`. */
export function isAnnotatedAsCommand(
  parameter: Node,
  source: SourceCode,
): boolean {
  const { typeAnnotation } = parameter as {
    typeAnnotation?: { typeAnnotation?: { typeName?: Node } };
  };
  const typeName = typeAnnotation?.typeAnnotation?.typeName;
  const name = typeName && exportOf(typeName, source);
  return name === 'Command' || name === 'CommandUnknownOpts';
}

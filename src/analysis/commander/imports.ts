// Finds out whether a name is one of Commander's exports.
import type * as ES from 'estree';
import {
  isRequire,
  keyOf,
  literalText,
  type Node,
  type TypeNode,
} from '../syntax/nodes.js';
import { definitionOf, resolve, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import { callsCommandMethods } from './methods.js';
import { commanderModules } from './packages.js';

/** Matches the text of each file that the rules have a reason to look at. */
export const mayHoldCommands = new RegExp(
  `commander|${callsCommandMethods.source}`,
);

export const wholeModule = '*';

function isLoaded(node: Node): boolean {
  if (
    node.type === 'AwaitExpression' &&
    node.argument.type === 'ImportExpression'
  ) {
    return commanderModules.has(literalText(node.argument.source) ?? '');
  }
  return (
    isRequire(node) &&
    commanderModules.has(literalText(node.arguments[0]) ?? '')
  );
}

function importedAs(specifier: Node): string | undefined {
  const { moduleReference } = specifier as {
    moduleReference?: { expression?: Node };
  };
  const from = moduleReference
    ? moduleReference.expression
    : (parentOf(specifier) as ES.ImportDeclaration).source;
  if (!commanderModules.has(literalText(from) ?? '')) return undefined;
  if (specifier.type !== 'ImportSpecifier') return wholeModule;
  const { imported } = specifier;
  return imported.type === 'Identifier' ? imported.name : literalText(imported);
}

/** The export that an expression stands for, such as `'Command'`, under any local name. */
export function exportOf(expression: Node): string | undefined {
  const node = resolve(expression);
  if (isLoaded(node)) return wholeModule;
  const isModule = (owner: Node | null | undefined): boolean =>
    !!owner &&
    (isLoaded(resolve(owner)) || importOf(resolve(owner)) === wholeModule);
  if (node.type === 'MemberExpression')
    return isModule(node.object) ? keyOf(node) : undefined;
  const definition = definitionOf(variableOf(node));
  if (definition?.type !== 'Variable') return importOf(node);
  const property = parentOf(definition.name);
  const isDestructured =
    property.type === 'Property' && parentOf(property) === definition.node.id;
  return isDestructured && isModule(definition.node.init)
    ? keyOf(property)
    : undefined;
}

function importOf(node: Node): string | undefined {
  const definition = definitionOf(variableOf(node));
  return definition?.type === 'ImportBinding'
    ? importedAs(definition.node)
    : undefined;
}

/** The export that a type names, such as `'Command'`, with or without type arguments. */
export function exportOfType(type: TypeNode): string | undefined {
  const { typeName } = type;
  const { qualifier, source } = type as {
    qualifier?: ES.Identifier;
    source?: Node;
  };
  if (qualifier)
    return commanderModules.has(literalText(source) ?? '')
      ? qualifier.name
      : undefined;
  const { left, right } = (typeName ?? {}) as {
    left?: Node;
    right?: ES.Identifier;
  };
  if (left) return exportOf(left) === wholeModule ? right?.name : undefined;
  return typeName && exportOf(typeName);
}

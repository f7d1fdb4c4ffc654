// Finds where a variable, an export or a function is used, across files.
import type { Scope } from 'eslint';
import type * as ES from 'estree';
import { groupedBy } from '../../shared/grouped.js';
import {
  isClass,
  isFunction,
  keyOf,
  callAfter,
  literalText,
  parametersOf,
  withWrappers,
  type ClassNode,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, variableOf } from '../syntax/scopes.js';
import {
  parentOf,
  remembered,
  sourceOf,
  type Source,
} from '../syntax/source.js';
import type { Project, Uses } from './project.js';

const unknownUses: Uses = { nodes: [], isComplete: false };
const only = (node: Node): Uses => ({ nodes: [node], isComplete: true });

const together = (all: Uses[]): Uses => ({
  nodes: all.flatMap(({ nodes }) => nodes),
  isComplete: all.every(({ isComplete }) => isComplete),
});

export const nameIn = (node: ES.Identifier | ES.Literal): string =>
  node.type === 'Identifier' ? node.name : (literalText(node) ?? '');

const everyName = Symbol('every name');

/** By exported name, the specifiers that take it, and the statements that take a whole module. */
const takersByName = remembered((moduleNames: Node[]) =>
  groupedBy<Node, string | symbol>(
    moduleNames
      .map(parentOf)
      .flatMap((loader): Node[] =>
        'specifiers' in loader ? loader.specifiers : [loader],
      ),
    (taker) => {
      if (taker.type === 'ImportSpecifier') return nameIn(taker.imported);
      if (taker.type === 'ExportSpecifier') return nameIn(taker.local);
      return taker.type === 'ImportDefaultSpecifier' ? 'default' : everyName;
    },
  ),
);

export class UseFinder {
  readonly #project: Project;
  readonly #known = new Map<Scope.Variable, Uses>();
  /** Ends a cycle of re-exports. */
  readonly #open = new Set<Node>();

  constructor(project: Project) {
    this.#project = project;
  }

  /** The reads of a name, here and wherever it is imported. */
  ofName(name: Node): Uses {
    const variable = variableOf(name);
    if (!variable) return unknownUses;
    if (!this.#known.has(variable)) {
      this.#known.set(variable, together([]));
      const exports = variable.defs.flatMap(({ node, parent }) => {
        const statement = parentOf(
          (node.type === 'VariableDeclarator' ? parent : node) as Node,
        );
        const isOwn = variable.defs.every(({ type }) => type !== 'Parameter');
        if (!isOwn || !/^Export(?:Named|Default)/.test(statement.type))
          return [];
        return this.ofExport(
          sourceOf(name),
          statement.type === 'ExportNamedDeclaration'
            ? variable.name
            : 'default',
        );
      });
      this.#known.set(
        variable,
        together([
          ...readsOf(variable).map((read) => this.#pastExport(read)),
          ...exports,
        ]),
      );
    }
    return this.#known.get(variable) as Uses;
  }

  #pastExport(read: Node): Uses {
    const parent = parentOf(withWrappers(read));
    if (parent.type === 'ExportSpecifier')
      return this.ofExport(sourceOf(read), nameIn(parent.exported));
    return parent.type === 'ExportDefaultDeclaration'
      ? this.ofExport(sourceOf(read), 'default')
      : only(read);
  }

  ofExport(source: Source, name: string): Uses {
    if (!this.#project.isWhole) return unknownUses;
    const byName = takersByName(this.#project.importsOf(source));
    return together(
      [name, everyName]
        .flatMap((key) => byName.get(key) ?? [])
        .map((taker) => {
          if (this.#open.has(taker)) return together([]);
          this.#open.add(taker);
          const uses = this.#through(taker, name);
          this.#open.delete(taker);
          return uses;
        }),
    );
  }

  #through(loader: Node, name: string): Uses {
    switch (loader.type) {
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
        return this.ofName(loader.local);
      case 'ImportNamespaceSpecifier':
        return this.#ofKeyIn(loader.local, name);
      case 'ExportSpecifier':
        return this.ofExport(sourceOf(loader), nameIn(loader.exported));
      case 'ExportAllDeclaration':
        return loader.exported
          ? unknownUses
          : this.ofExport(sourceOf(loader), name);
      case 'ImportExpression':
      case 'CallExpression':
        return this.#ofKeyAfter(loader, name);
      default:
        // An `import('…')` type reads no value.
        return (loader.type as string) === 'TSExternalModuleReference'
          ? unknownUses
          : together([]);
    }
  }

  /** The uses of one export, where `pattern` receives the whole module. */
  #ofKeyIn(pattern: Node | undefined, name: string): Uses {
    if (!pattern) return together([]);
    if (pattern.type === 'ObjectPattern') {
      return together(
        pattern.properties.map((property) =>
          property.type !== 'Property'
            ? unknownUses
            : keyOf(property) === name
              ? this.ofName(property.value)
              : together([]),
        ),
      );
    }
    const { nodes, isComplete } = this.ofName(pattern);
    return together([
      { nodes: [], isComplete },
      ...nodes.map((node) => this.#ofKeyAfter(node, name)),
    ]);
  }

  #ofKeyAfter(module: Node, name: string): Uses {
    const parent = parentOf(withWrappers(module));
    const chainCall = callAfter(module);
    const [callback] = chainCall?.method === 'then' ? chainCall.args : [];
    if (callback && isFunction(callback))
      return this.#ofKeyIn(parametersOf(callback)[0], name);
    if (parent.type === 'AwaitExpression')
      return this.#ofKeyAfter(parent, name);
    if (parent.type === 'VariableDeclarator')
      return this.#ofKeyIn(parent.id, name);
    if (parent.type === 'ExpressionStatement' || parent.type.startsWith('TS'))
      return together([]);
    const key = parent.type === 'MemberExpression' ? keyOf(parent) : undefined;
    return key === undefined
      ? unknownUses
      : key === name
        ? only(parent)
        : together([]);
  }

  /** The expressions that stand for a function or a class. */
  ofDefinition(definition: FunctionNode | ClassNode): Uses {
    const node = withWrappers(definition);
    const holder = parentOf(node);
    if (definition.type === 'ClassDeclaration' && definition.id) {
      // Inside its body, a class's name is a second variable.
      const { nodes, isComplete } = this.ofName(definition.id);
      const inner = sourceOf(definition)
        .scopeManager.acquire(definition, true)
        ?.set.get(definition.id.name);
      return { nodes: [...new Set([...nodes, ...readsOf(inner)])], isComplete };
    }
    if (
      definition.type.endsWith('Declaration') &&
      'id' in definition &&
      definition.id
    )
      return this.ofName(definition.id);
    if (holder.type === 'ExportDefaultDeclaration')
      return this.ofExport(sourceOf(node), 'default');
    if (holder.type === 'VariableDeclarator') return this.ofName(holder.id);
    if (
      holder.type !== 'MethodDefinition' &&
      holder.type !== 'PropertyDefinition'
    )
      return only(node);
    const owner = parentOf(parentOf(holder));
    if (!isClass(owner)) return unknownUses;
    return holder.type === 'MethodDefinition' && holder.kind === 'constructor'
      ? this.ofDefinition(owner)
      : this.#project.usesOfMember(owner, keyOf(holder) ?? '');
  }
}

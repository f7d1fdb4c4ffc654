// Groups a file's expressions by the command that they stand for.
import type { SourceCode } from 'eslint';
import { exportOf, extendsCommand, isAnnotatedAsCommand } from './imports.js';
import { returnsReceiver } from './methods.js';
import {
  ancestorsOf,
  asLink,
  definitionOf,
  descendantsOf,
  keyOf,
  linkAfter,
  parentOf,
  resolve,
  unwrap,
  variableOf,
  withWrappers,
  type Link,
  type Node,
} from './syntax.js';

export interface CommandModel {
  /** The methods called on it, in no particular order. */
  links: Link[];
  /** Whether code that this file does not show may hold it. */
  escapes: boolean;
  parent?: CommandModel;
  /** The `.command()` call that made it. */
  origin?: Link;
}

const newCommand = (escapes: boolean): CommandModel => ({ links: [], escapes });

function isThisOfSubclass(node: Node, source: SourceCode): boolean {
  const owner = ancestorsOf(node).find(
    ({ type }) =>
      type === 'FunctionExpression' || type === 'FunctionDeclaration',
  );
  const method = owner && parentOf(owner);
  return (
    method?.type === 'MethodDefinition' &&
    !method.static &&
    extendsCommand(parentOf(parentOf(method)), source)
  );
}

export class Commands {
  readonly #source: SourceCode;
  readonly #program = newCommand(false);
  readonly #byNode = new Map<Node, CommandModel | undefined>();
  readonly all = new Set<CommandModel>();

  constructor(source: SourceCode) {
    this.#source = source;
    if (!source.text.includes('commander')) return;
    const mentions = source.scopeManager.scopes.flatMap((scope) =>
      scope.references
        .filter((reference) => reference.isRead())
        .map(({ identifier }) => identifier as Node),
    );
    for (const node of [...mentions, ...this.#expressions()])
      this.#record(node);
  }

  #expressions(): Node[] {
    const kinds = /^(?:Call|New|Member|This|Await)Expression$/;
    // Innermost first, so that a long chain is followed without deep recursion.
    return descendantsOf(this.#source.ast, this.#source)
      .filter(({ type }) => kinds.test(type))
      .reverse();
  }

  /** The command that an expression stands for, if it certainly is one. */
  of(expression: Node): CommandModel | undefined {
    const node = unwrap(expression);
    if (!this.#byNode.has(node)) {
      // Ends a cycle of names.
      this.#byNode.set(node, undefined);
      this.#byNode.set(node, this.#identify(node));
    }
    return this.#byNode.get(node);
  }

  #identify(node: Node): CommandModel | undefined {
    const source = this.#source;
    if (exportOf(node, source) === 'program') return this.#program;
    switch (node.type) {
      case 'Identifier':
        return this.#identifyName(node);
      case 'AwaitExpression':
        return this.of(node.argument);
      case 'ThisExpression':
        return isThisOfSubclass(node, source) ? newCommand(true) : undefined;
      case 'NewExpression':
        if (extendsCommand(node.callee, source)) return newCommand(true);
        return exportOf(node.callee, source) === 'Command'
          ? newCommand(false)
          : undefined;
      case 'CallExpression':
        return exportOf(node.callee, source) === 'createCommand'
          ? newCommand(false)
          : this.#identifyResult(asLink(node));
      default:
        return undefined;
    }
  }

  #identifyName(node: Node): CommandModel | undefined {
    const definition = definitionOf(variableOf(node, this.#source));
    if (definition?.type === 'Parameter') {
      if (definition.name !== node) return this.of(definition.name);
      return isAnnotatedAsCommand(node, this.#source)
        ? newCommand(true)
        : undefined;
    }
    const value = resolve(node, this.#source);
    return value === node ? undefined : this.of(value);
  }

  #identifyResult(link: Link | undefined): CommandModel | undefined {
    const receiver = link && this.of(link.receiver);
    if (!receiver) return undefined;
    if (link.method !== 'command')
      return returnsReceiver(link) ? receiver : undefined;
    const second = link.args[1] && resolve(link.args[1], this.#source);
    if (!second || second.type === 'ObjectExpression') {
      return { ...newCommand(false), parent: receiver, origin: link };
    }
    // With a description, the subcommand is an executable and the parent is returned.
    const isDescription =
      second.type === 'TemplateLiteral' ||
      (second.type === 'Literal' && !!second.value);
    if (isDescription) return receiver;
    receiver.escapes = true;
    return undefined;
  }

  #record(node: Node): void {
    const command = this.of(node);
    if (!command) return;
    this.all.add(command);
    const link = linkAfter(node);
    if (link) command.links.push(link);
    else if (!this.#staysInSight(withWrappers(node))) command.escapes = true;
  }

  #staysInSight(node: Node): boolean {
    const parent = parentOf(node);
    if (parent.type === 'MemberExpression') {
      return (
        parent.object === node &&
        ['args', 'processedArgs'].includes(keyOf(parent) ?? '')
      );
    }
    if (parent.type !== 'VariableDeclarator') {
      return /^(?:ExpressionStatement|AwaitExpression|UnaryExpression|TSTypeQuery)$/.test(
        parent.type,
      );
    }
    const isExported =
      parentOf(parentOf(parent)).type === 'ExportNamedDeclaration';
    return !isExported && !!definitionOf(variableOf(parent.id, this.#source));
  }
}

const cache = new WeakMap<SourceCode, Commands>();

export function commandsIn(source: SourceCode): Commands {
  const commands = cache.get(source) ?? new Commands(source);
  cache.set(source, commands);
  return commands;
}

// Where the members of classes are mentioned and overridden, from one pass over the project.
import type ts from 'typescript';
import { groupedBy } from '../../shared/grouped.js';
import { remembered } from '../syntax/source.js';

/**
 * The fields of several kinds of node. TypeScript, which could tell them apart, is not a
 * dependency.
 */
export type AnyNode = ts.Node & {
  name?: { text?: string };
  propertyName?: { text?: string };
  body?: unknown;
  members?: AnyNode[];
  expression?: ts.Node;
  heritageClauses?: readonly ts.HeritageClause[];
  initializer?: unknown;
};

const isMention = (node: AnyNode): boolean =>
  ('dotDotDotToken' in node && 'propertyName' in node) ||
  ('questionDotToken' in node && !!node.expression);

function classAround(member: ts.Node): ts.Node | undefined {
  let above = member.parent as AnyNode | undefined;
  while (above && !above.members) above = above.parent;
  return above;
}

/** Stands for the owner of a member that is read from something untyped, which could be anything. */
const anyClass = Symbol('any class');

export class MemberIndex {
  readonly #checker: ts.TypeChecker;
  readonly #mentions: Map<string, AnyNode[]>;
  readonly #subclasses: AnyNode[] = [];
  #heirs: Map<ts.Node, [base: ts.Node, heir: AnyNode][]> | undefined;

  constructor(files: Iterable<ts.SourceFile>, checker: ts.TypeChecker) {
    const mentions: AnyNode[] = [];
    const visit = (node: AnyNode): void => {
      if (isMention(node)) mentions.push(node);
      else if (node.members && node.heritageClauses)
        this.#subclasses.push(node);
      node.forEachChild(visit);
    };
    for (const file of files) visit(file);
    this.#checker = checker;
    this.#mentions = groupedBy(
      mentions,
      (node) => (node.propertyName ?? node.name)?.text,
    );
  }

  /** The member accesses and the parts of patterns that may mean this member. */
  mentionsOf(owner: ts.Node, name: string): AnyNode[] {
    const mentions = this.#mentions.get(name) ?? [];
    // A private name is not found by its text.
    if (name.startsWith('#'))
      return this.#byFile(mentions).get(owner.getSourceFile()) ?? [];
    const byOwner = this.#byOwner(mentions);
    // A field may be declared again in a subclass, in a base class or in an interface that the class implements.
    return [
      ...new Set([
        owner,
        ...this.#basesOf(owner),
        ...this.#heirsOf(owner),
        anyClass,
      ]),
    ]
      .flatMap((key) => byOwner.get(key) ?? [])
      .map(([, mention]) => mention);
  }

  readonly #byFile = remembered((mentions: AnyNode[]) =>
    groupedBy(mentions, (mention) => mention.getSourceFile()),
  );

  readonly #byOwner = remembered((mentions: AnyNode[]) =>
    groupedBy(
      mentions.flatMap((mention) =>
        this.#ownersOf(mention).map((owner): [unknown, AnyNode] => [
          owner,
          mention,
        ]),
      ),
      ([owner]) => owner,
    ),
  );

  #ownersOf({ expression, parent, propertyName, name }: AnyNode): unknown[] {
    const holder = this.#checker.getTypeAtLocation(expression ?? parent);
    const declarations = this.#checker
      .getApparentType(holder.getNonNullableType())
      .getProperty((propertyName ?? name)?.text ?? '')?.declarations;
    return declarations
      ? [...new Set(declarations.map(classAround))]
      : [anyClass];
  }

  overridesOf(method: AnyNode): AnyNode[] {
    return this.#heirsOf(method.parent).flatMap(({ members = [] }) =>
      members.filter(
        (each) =>
          (each.body ?? each.initializer) &&
          each.name?.text === method.name?.text,
      ),
    );
  }

  #heirsOf(base: ts.Node): AnyNode[] {
    this.#heirs ??= groupedBy(
      this.#subclasses.flatMap((heir) =>
        this.#basesOf(heir).map((each): [ts.Node, AnyNode] => [each, heir]),
      ),
      ([each]) => each,
    );
    return (this.#heirs.get(base) ?? []).map(([, heir]) => heir);
  }

  /** The classes and interfaces that it extends or implements, at any remove. */
  #basesOf(heir: ts.Node): ts.Node[] {
    const found = new Set([heir]);
    for (const each of found)
      for (const { types } of (each as AnyNode).heritageClauses ?? [])
        for (const type of types)
          for (const base of this.#checker.getTypeAtLocation(type).getSymbol()
            ?.declarations ?? [])
            found.add(base);
    return [...found].slice(1);
  }
}

// Without type information, the linted file is all of the project that the rules see.
import type * as ES from 'estree';
import { groupedBy } from '../../shared/grouped.js';
import { resolve } from '../syntax/scopes.js';
import { memberOf } from './callees.js';
import {
  isClass,
  isFunction,
  isMarkedPrivate,
  keyOf,
  type ClassNode,
  type Node,
} from '../syntax/nodes.js';
import {
  nodesOf,
  parentOf,
  remembered,
  type Source,
} from '../syntax/source.js';
import type { Project, Uses } from './project.js';

const privateNamesOf = remembered(
  ({ body }: ClassNode): Set<string | undefined> =>
    new Set(
      body.body.flatMap((member) => {
        if (member.type === 'StaticBlock') return [];
        const parameters =
          member.value && isFunction(member.value) ? member.value.params : [];
        return [
          ...(isMarkedPrivate(member) ? [keyOf(member)] : []),
          ...parameters
            .filter(isMarkedPrivate)
            .map(
              (each) =>
                (each as { parameter?: { name?: string } }).parameter?.name,
            ),
        ];
      }),
    ),
);

/** By key, the expressions such as `a.key` and the parts of patterns such as `{ key }`. */
const mentionsIn = remembered((source: Source) =>
  groupedBy(nodesOf(source), (node) =>
    node.type === 'MemberExpression' ||
    (node.type === 'Property' && parentOf(node).type === 'ObjectPattern')
      ? keyOf(node)
      : undefined,
  ),
);

const accessesAmong = remembered((mentions: Node[]) =>
  mentions.filter(({ type }) => type === 'MemberExpression'),
);

const heirsByBase = remembered((source: Source) =>
  groupedBy(nodesOf(source).filter(isClass), ({ superClass }) =>
    superClass ? resolve(superClass) : undefined,
  ),
);

function heirsOf(base: Node, source: Source): ClassNode[] {
  const heirs = new Set(heirsByBase(source).get(base));
  for (const heir of heirs)
    for (const next of heirsByBase(source).get(heir) ?? []) heirs.add(next);
  return [...heirs];
}

export const oneFile = (source: Source): Project => ({
  isWhole: false,
  sources: (pattern) => (pattern.test(source.text) ? [source] : []),
  importsOf: () => [],
  definitionOf: () => undefined,
  declaredResultOf: () => undefined,
  overridesOf(method) {
    const owner = parentOf(parentOf(method));
    const key = keyOf(method as ES.MethodDefinition);
    return heirsOf(owner, source).flatMap(
      (heir) => memberOf([heir], key) ?? [],
    );
  },
  usesOfMember(owner, name): Uses {
    const mentions = mentionsIn(source).get(name) ?? [];
    const nodes = accessesAmong(mentions);
    const isPrivate = name.startsWith('#') || privateNamesOf(owner).has(name);
    return { nodes, isComplete: isPrivate && nodes.length === mentions.length };
  },
});

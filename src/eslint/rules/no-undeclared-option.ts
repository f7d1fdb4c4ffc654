import type { Option } from 'commander';
import { groupedBy } from '../../shared/grouped.js';
import { nearest, plainForm } from '../../text/names.js';
import { ReadCertainty } from '../../analysis/commands/certainty.js';
import type { Analysis } from '../../analysis/commands/find-commands.js';
import type { Read } from '../../analysis/flow/command-facts.js';
import { optionUseIn } from '../../analysis/commands/option-use.js';
import {
  groupWithAncestors,
  holdersOf,
  commandsIn,
  type Group,
} from '../../analysis/commands/relatives.js';
import { keyOf, type Node } from '../../analysis/syntax/nodes.js';
import {
  descendantsOf,
  nodesOf,
  parentOf,
  remembered,
  type Source,
} from '../../analysis/syntax/source.js';
import {
  reportingAcrossFiles,
  type Problem,
} from '../visitors/across-files.js';
import { misplacedReadsIn } from '../../analysis/commands/misplaced-reads.js';
import { unreadOptionsIn } from '../../analysis/commands/unread-options.js';
import { textOfMisplaced } from '../visitors/misplaced-report.js';
import type { ExactRule } from '../rule.js';

/** The keys that a file gives to objects of its own. */
const keysSuppliedIn = remembered(
  (source: Source): Set<string | undefined> =>
    new Set(nodesOf(source).map(keySuppliedBy)),
);

function keySuppliedBy(node: Node): string | undefined {
  if (
    node.type === 'AssignmentExpression' &&
    node.left.type === 'MemberExpression'
  )
    return keyOf(node.left);
  if (node.type !== 'Property' || parentOf(node).type !== 'ObjectExpression')
    return undefined;
  // `{ noColor: options.noColor }` only passes the mistake on.
  const key = keyOf(node);
  return mentions(node.value, key) ? undefined : key;
}

const mentions = (value: Node, key: string | undefined): boolean =>
  descendantsOf(value, ({ type }) => type !== 'ObjectExpression').some(
    (node) => node.type === 'MemberExpression' && keyOf(node) === key,
  );

const isSupplied = (key: string, { project }: Analysis): boolean =>
  project
    .sources(new RegExp(key.replace(/\W/g, '\\$&')))
    .some((source) => keysSuppliedIn(source).has(key));

/**
 * In `options.json ?? globals.json` and `!options.peel || options.noPeel`, the read that finds
 * nothing does no harm.
 */
function hasFallback(node: Node, key: string): boolean {
  let whole = node;
  while (
    /^(?:Member|Chain|Logical|Unary|Binary|TS\w+)Expression$/.test(
      parentOf(whole).type,
    )
  )
    whole = parentOf(whole);
  const reads = descendantsOf(whole).filter(
    (each) =>
      each.type === 'MemberExpression' &&
      each.property !== node &&
      keyOf(each) === key,
  );
  return (
    whole.type === 'LogicalExpression' &&
    whole.operator !== '&&' &&
    reads.length > 0
  );
}

/** A group's options under each spelling that a reader may have had in mind. */
const optionsBySpelling = remembered((analysis: Analysis) =>
  remembered((group: Group) => {
    const spellings = new Map<string, Option[]>();
    for (const facts of group)
      for (const { option } of optionUseIn(analysis).declared.get(facts) ?? [])
        for (const name of [
          option.name(),
          option.attributeName(),
          option.short ?? '',
        ]) {
          const options = spellings.get(plainForm(name)) ?? [];
          spellings.set(plainForm(name), options);
          options.push(option);
        }
    return spellings;
  }),
);

function problemAt(
  node: Node,
  reads: Read[],
  analysis: Analysis,
  certainty: ReadCertainty,
): Problem | undefined {
  const { settable } = optionUseIn(analysis);
  const { key } = reads[0] as Read;
  const groups = [...new Set(reads.map(({ options }) => holdersOf(options)))];
  const keySets = groups.map(settable.of);
  if (
    key in Object.prototype ||
    keySets.some((keys) => keys.has(key)) ||
    reads.some(({ options }) => options.added.includes(key))
  )
    return undefined;
  const speltAlike = groups.flatMap(
    (group) => optionsBySpelling(analysis)(group).get(plainForm(key)) ?? [],
  );
  const find = (test: (option: Option) => boolean): Option | undefined =>
    speltAlike.find(test);
  const negation = find(
    (option) => option.negate && plainForm(option.name()) === plainForm(key),
  );
  const twin = find(
    (option) =>
      key.length > 1 && plainForm(option.attributeName()) === plainForm(key),
  );
  const isSure =
    groups.some((group) => group.length > 0) &&
    !keySets.some((keys) => keys.has(undefined)) &&
    reads.every((read) => certainty.holdsFor(read));
  if (!isSure && (!(negation ?? twin) || isSupplied(key, analysis)))
    return undefined;

  if (hasFallback(node, negation?.attributeName() ?? key)) return undefined;
  if (negation)
    return {
      node,
      messageId: 'negation',
      data: { key, flag: negation.long ?? '', meant: negation.attributeName() },
    };
  const isGlobal = reads.some(({ options }) =>
    settable.of(groupWithAncestors(commandsIn(options))).has(key),
  );
  if (!twin && isGlobal) return { node, messageId: 'global', data: { key } };
  const meant =
    (twin ?? find(({ short }) => short === `-${key}`))?.attributeName() ??
    nearest(
      key,
      keySets.flatMap((keys) => [...keys]).filter((each) => each !== undefined),
    );
  return meant
    ? { node, messageId: 'undeclared', data: { key, meant } }
    : { node, messageId: 'none', data: { key } };
}

function undeclaredReadsIn(analysis: Analysis): Problem[] {
  const certainty = new ReadCertainty(analysis);
  // A handler that several commands share may read the keys of any.
  const readsAt = groupedBy(
    analysis.commands.flatMap(({ reads }) => reads),
    ({ node }) => node,
  );
  return [
    ...[...readsAt].flatMap(
      ([node, reads]) => problemAt(node, reads, analysis, certainty) ?? [],
    ),
    // If no other command reads the option either, `no-unused-option` makes this report.
    ...misplacedReadsIn(analysis)
      .filter(({ usage }) => !unreadOptionsIn(analysis).has(usage))
      .map((read) => ({
        node: read.parameter,
        messageId: 'misplaced',
        data: { text: textOfMisplaced(read) },
      })),
  ];
}

export const noUndeclaredOption: ExactRule = {
  config: 'strict',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow reading a key of the options that no declaration can set',
    },
    schema: [],
    messages: {
      misplaced: '{{text}}',
      negation:
        '"{{key}}" is never set: Commander stores "{{flag}}" as "{{meant}}", which is false when the flag is given.',
      undeclared:
        '"{{key}}" is never set, since no option has that key. The nearest is "{{meant}}".',
      global:
        '"{{key}}" is an option of a parent command, so it is never set here: read it from optsWithGlobals().',
      none: '"{{key}}" is never set, since this command has no options.',
    },
  },
  create: reportingAcrossFiles(undeclaredReadsIn),
};

import type { Rule } from 'eslint';
import { nearest, plainForm } from '../../text/names.js';
import type { Analysis } from '../analysis/analysis.js';
import { parseMethods } from '../analysis/methods.js';
import {
  holdersOf,
  modelsIn,
  ownLinks,
  withAncestors,
  type Model,
  type Read,
} from '../analysis/model.js';
import { optionUsesIn, type OptionUse } from '../analysis/option-use.js';
import { isSharedOutOfSight } from '../analysis/shared-program.js';
import {
  keyOf,
  withWrappers,
  type FunctionNode,
  type Node,
} from '../syntax/nodes.js';
import { descendantsOf, nodesOf, parentOf } from '../syntax/source.js';
import { reportingAcrossFiles, type Problem } from './report.js';

/** Whether the function is given nothing but options, as far as can be seen. */
function getsOnlyOptions(fn: FunctionNode, { tracer }: Analysis): boolean {
  const { nodes, isComplete } = tracer.uses.ofDefinition(fn);
  return (
    isComplete &&
    nodes.every(
      (use) =>
        tracer.entries.has(use) ||
        tracer.entries.has(withWrappers(use)) ||
        /^TS/.test(parentOf(use).type),
    )
  );
}

/** Whether the command's ancestors are all in sight. */
const hasKnownRoot = (model: Model): boolean =>
  withAncestors(model).every(
    (each) => each.parents.size > 0 || ownLinks(each, parseMethods).length > 0,
  );

function isCertain({ options }: Read, analysis: Analysis): boolean {
  const looksUp =
    options.hasGlobals || options.reach === 'up' || options.reach === 'any';
  const isFinished = ({ isHandedOn, links }: Model): boolean =>
    // Whoever gets a command without an action is yet to finish it.
    !isHandedOn || links.some(({ link }) => link.method.startsWith('action'));
  return (
    options.isPure &&
    // A hook sees every subcommand, and those that are attached out of sight too.
    (options.reach === 'self' || analysis.project.isWhole) &&
    holdersOf(options).every(
      (model) => isFinished(model) && !isSharedOutOfSight(model, analysis),
    ) &&
    (!looksUp || hasKnownRoot(options.model)) &&
    options.through.every((fn) => getsOnlyOptions(fn, analysis))
  );
}

/** Whether the code makes an object with this key itself. */
function isSupplied(key: string, { project }: Analysis): boolean {
  const pattern = new RegExp(key.replace(/\W/g, '\\$&'));
  const supplies = (node: Node): boolean =>
    node.type === 'Property'
      ? parentOf(node).type === 'ObjectExpression' &&
        keyOf(node) === key &&
        !mentions(node.value, key)
      : node.type === 'AssignmentExpression' &&
        node.left.type === 'MemberExpression' &&
        keyOf(node.left) === key;
  return project.sources(pattern).flatMap(nodesOf).some(supplies);
}

/** `{ noColor: options.noColor }` only passes the mistake on. */
const mentions = (value: Node, key: string): boolean =>
  descendantsOf(value).some(
    (node) => node.type === 'MemberExpression' && keyOf(node) === key,
  );

/** In `options.json ?? globals.json` and `!options.peel || options.noPeel`, the read that finds nothing does no harm. */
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

function problemAt(
  node: Node,
  reads: Read[],
  analysis: Analysis,
): Problem | undefined {
  const all = optionUsesIn(analysis);
  const usesOf = (models: Model[]): OptionUse[] =>
    models.flatMap((model) => all.get(model) ?? []);
  const { key } = reads[0] as Read;
  const uses = usesOf(reads.flatMap(({ options }) => holdersOf(options)));
  if (
    key in Object.prototype ||
    uses.some(({ keys }) => keys.has(key)) ||
    reads.some(({ options }) => options.added.includes(key))
  )
    return undefined;
  const options = uses.flatMap(({ declared }) =>
    declared.map(({ option }) => option),
  );
  const negation = options.find(
    (option) => option.negate && plainForm(option.name()) === plainForm(key),
  );
  const twin = options.find(
    (option) =>
      key.length > 1 && plainForm(option.attributeName()) === plainForm(key),
  );
  const isSure =
    uses.length > 0 &&
    !uses.some(({ isOpen }) => isOpen) &&
    reads.every((read) => isCertain(read, analysis));
  if (!isSure && (!(negation ?? twin) || isSupplied(key, analysis)))
    return undefined;

  if (negation && hasFallback(node, negation.attributeName())) return undefined;
  if (negation)
    return {
      node,
      messageId: 'negation',
      data: { key, flag: negation.long ?? '', meant: negation.attributeName() },
    };
  const above = usesOf(
    reads.flatMap((read) => modelsIn(read.options).flatMap(withAncestors)),
  );
  if (!twin && above.some(({ keys }) => keys.has(key)))
    return hasFallback(node, key)
      ? undefined
      : { node, messageId: 'global', data: { key } };
  const byShortFlag = options.find(({ short }) => short === `-${key}`);
  const meant =
    (twin ?? byShortFlag)?.attributeName() ??
    nearest(
      key,
      uses.flatMap(({ keys }) => [...keys]),
    );
  return meant
    ? { node, messageId: 'undeclared', data: { key, meant } }
    : { node, messageId: 'none', data: { key } };
}

function undeclaredReadsIn(analysis: Analysis): Problem[] {
  // A handler that several commands share may read the keys of any.
  const readsAt = new Map<Node, Read[]>();
  for (const read of analysis.models.flatMap(({ reads }) => reads)) {
    const others = readsAt.get(read.node) ?? [];
    readsAt.set(read.node, others);
    others.push(read);
  }
  return [...readsAt].flatMap(
    ([node, reads]) => problemAt(node, reads, analysis) ?? [],
  );
}

export const noUndeclaredOption: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow reading a key of the options that no declaration can set',
    },
    schema: [],
    messages: {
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

// Reads one call that declares an option or an argument.
import { Option } from 'commander';
import type { SourceCode } from 'eslint';
import { commandsIn } from './commands.js';
import { exportOf } from './imports.js';
import {
  asLink,
  parentOf,
  readsOf,
  resolve,
  textOf,
  unwrap,
  variableOf,
  type Link,
  type Node,
} from './syntax.js';

export interface Declaration {
  /** The flags or the argument's name. */
  usage: Node;
  /** A parser, or whatever else stands in its place. */
  parser: Node | undefined;
  mayHaveDefault: boolean;
  /** The methods called on the `Option` or `Argument`. */
  methods: string[];
  /** False if other code may configure it further. */
  isComplete: boolean;
}

const makers = ['Option', 'createOption', 'Argument', 'createArgument'];

const isGiven = (node: Node | undefined): boolean =>
  node !== undefined &&
  !(node.type === 'Identifier' && node.name === 'undefined');

/** The usage string of `new Option(…)`, `createArgument(…)` and the like. */
function usageOfMaker(node: Node, source: SourceCode): Node | undefined {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression')
    return undefined;
  const link = asLink(node);
  const name =
    link && commandsIn(source).of(link.receiver)
      ? link.method
      : exportOf(node.callee, source);
  return makers.includes(name ?? '') ? node.arguments[0] : undefined;
}

function isShared(node: Node, source: SourceCode): boolean {
  const variable = variableOf(unwrap(node), source);
  const statement = variable?.defs[0]?.parent;
  return (
    readsOf(variable).length > 1 ||
    (!!statement && parentOf(statement).type === 'ExportNamedDeclaration')
  );
}

/** Reads an `Option` or an `Argument` from the end of its chain. */
export function readObject(
  end: Node,
  source: SourceCode,
): Declaration | undefined {
  const links: Link[] = [];
  let isComplete = true;
  for (let next = end; links.length < 100;) {
    isComplete &&= !isShared(next, source);
    const node = resolve(next, source);
    const usage = usageOfMaker(node, source);
    if (usage) {
      const last = (...names: string[]): Link | undefined =>
        links.find(({ method }) => names.includes(method));
      const parsing = last('argParser', 'choices');
      return {
        usage,
        parser: parsing?.method === 'argParser' ? parsing.args[0] : undefined,
        mayHaveDefault: isGiven(last('default')?.args[0]),
        methods: links.map(({ method }) => method),
        isComplete,
      };
    }
    const link = asLink(node);
    if (!link) break;
    links.push(link);
    next = link.receiver;
  }
  return undefined;
}

export function readDeclaration(
  { method, args }: Link,
  source: SourceCode,
): Declaration | undefined {
  const [usage, , parser, fallback] = args;
  if (!usage || args.some(({ type }) => type === 'SpreadElement'))
    return undefined;
  if (method === 'addOption' || method === 'addArgument')
    return readObject(usage, source);
  if (!['option', 'requiredOption', 'argument'].includes(method))
    return undefined;
  return {
    usage,
    parser,
    mayHaveDefault: isGiven(fallback),
    methods: [],
    isComplete: true,
  };
}

/** The option's key, from Commander itself; none if it would refuse the flags. */
export function optionKey(
  { usage }: Declaration,
  source: SourceCode,
): string | undefined {
  const flags = textOf(usage, source);
  try {
    return flags === undefined ? undefined : new Option(flags).attributeName();
  } catch {
    return undefined;
  }
}

// Reads one call that declares an option or an argument.
import { Option } from 'commander';
import { functionsOf, originOf } from '../project/callees.js';
import {
  asChainCall,
  keyOf,
  resultsOf,
  unwrap,
  type ChainCall,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, resolve, textOf, variableOf } from '../syntax/scopes.js';
import { parentOf } from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import { exportOf } from '../commander/imports.js';
import {
  optionMethods,
  usageMethods,
  objectMethods,
} from '../commander/methods.js';

export interface Declaration {
  /** The flags or the argument's name. */
  usage: Node;
  /** A parser, or whatever else stands in its place. */
  parser: Node | undefined;
  mayHaveDefault: boolean;
  /** The methods called on the `Option` or `Argument`, the last one first. */
  chainCalls: ChainCall[];
  /** False if other code may configure it further. */
  isComplete: boolean;
}

const makers = ['Option', 'createOption', 'Argument', 'createArgument'];

const isGiven = (node: Node | undefined): boolean =>
  node !== undefined &&
  !(node.type === 'Identifier' && node.name === 'undefined');

/** The usage string of `new Option(…)`, `createArgument(…)` and the like. */
export function usageOfMaker(node: Node, analysis: Analysis): Node | undefined {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression')
    return undefined;
  const chainCall = asChainCall(node);
  const name =
    chainCall && analysis.isCommand(chainCall.receiver)
      ? chainCall.method
      : exportOf(node.callee);
  return makers.includes(name ?? '') ? node.arguments[0] : undefined;
}

function isShared(node: Node): boolean {
  const variable = variableOf(unwrap(node));
  const statement = variable?.defs[0]?.parent;
  return (
    readsOf(variable).length > 1 ||
    (!!statement && parentOf(statement).type === 'ExportNamedDeclaration')
  );
}

/** What a function such as `const jsonOption = () => new Option(…)` returns. */
function onlyResultOf(callee: Node, { project }: Analysis): Node | undefined {
  const [result, other] =
    functionsOf(callee, project)?.flatMap(resultsOf) ?? [];
  return other ? undefined : result;
}

/** Reads an `Option` or an `Argument` from the end of its chain. */
export function readObject(
  end: Node,
  analysis: Analysis,
): Declaration | undefined {
  const chainCalls: ChainCall[] = [];
  let isComplete = true;
  for (let next = end, steps = 0; steps++ < 100;) {
    isComplete &&= !isShared(next);
    const node = originOf(next, analysis.project);
    const usage = usageOfMaker(node, analysis);
    if (usage) {
      const last = (...names: string[]): ChainCall | undefined =>
        chainCalls.find(({ method }) => names.includes(method));
      const parsing = last('argParser', 'choices');
      return {
        usage,
        parser: parsing?.method === 'argParser' ? parsing.args[0] : undefined,
        mayHaveDefault: isGiven(last('default')?.args[0]),
        chainCalls,
        isComplete,
      };
    }
    const chainCall = asChainCall(node);
    const made =
      node.type === 'CallExpression'
        ? onlyResultOf(node.callee, analysis)
        : undefined;
    if (made) next = made;
    else if (chainCall) {
      chainCalls.push(chainCall);
      next = chainCall.receiver;
    } else break;
  }
  return undefined;
}

export function readDeclaration(
  { method, args }: ChainCall,
  analysis: Analysis,
): Declaration | undefined {
  const [usage, , parser, fallback] = args;
  if (!usage || args.some(({ type }) => type === 'SpreadElement'))
    return undefined;
  if (objectMethods.has(method)) return readObject(usage, analysis);
  if (!usageMethods.has(method)) return undefined;
  return {
    usage,
    parser,
    mayHaveDefault: isGiven(fallback),
    chainCalls: [],
    isComplete: true,
  };
}

/** The option as Commander itself reads it; none if the flags are unknown, or refused. */
export function optionOf(
  { usage }: Declaration,
  { project }: Analysis,
): Option | undefined {
  const flags = textOf(originOf(usage, project));
  try {
    return flags === undefined ? undefined : new Option(flags);
  } catch {
    return undefined;
  }
}

/** The keys that the option implies; `undefined` may be any. */
const impliedKeysOf = ({ chainCalls }: Declaration): (string | undefined)[] =>
  chainCalls
    .filter(({ method }) => method === 'implies')
    .flatMap(({ args: [given] }) => {
      const values = given && resolve(given);
      return values?.type === 'ObjectExpression'
        ? values.properties.map((each) =>
            each.type === 'Property' ? keyOf(each) : undefined,
          )
        : [textOf(given)];
    });

/** The keys that a declaration can set; `undefined` may be any. */
const keysSetBy = (
  declaration: Declaration | undefined,
  option: Option | undefined,
): (string | undefined)[] =>
  declaration && option
    ? [option.attributeName(), ...impliedKeysOf(declaration)]
    : [undefined];

/** The option that a call declares, if that is known, and the keys that it can set. */
export function optionDeclaredBy(
  chainCall: ChainCall,
  analysis: Analysis,
): {
  declaration?: Declaration | undefined;
  option?: Option | undefined;
  keys: (string | undefined)[];
} {
  if (!optionMethods.has(chainCall.method)) return { keys: [] };
  const declaration = readDeclaration(chainCall, analysis);
  const option = declaration && optionOf(declaration, analysis);
  return { declaration, option, keys: keysSetBy(declaration, option) };
}

/** In `.command(`${name} <file>`)`, `name` is taken to be one word. */
function textOfCommand(usage: Node | undefined): string | undefined {
  return usage?.type === 'TemplateLiteral' &&
    /^[^ ]*$/.test(usage.quasis[0]?.value.raw ?? '') &&
    usage.expressions.length === 1
    ? usage.quasis.map(({ value }) => value.raw).join('name')
    : textOf(usage);
}

/** How many arguments a call of `command`, `argument` or the like declares, if the syntax tells. */
export function countArguments({
  method,
  args: [usage],
}: ChainCall): number | undefined {
  if (method !== 'arguments' && method !== 'command') return 1;
  const text = method === 'command' ? textOfCommand(usage) : textOf(usage);
  const words = text?.trim().split(/ +/).length;
  return words && words - Number(method === 'command');
}

/** The first word of the usage that `.command()` is given. */
export const commandNameIn = (usage: Node | undefined): string | undefined =>
  textOf(usage)?.trim().split(' ')[0];

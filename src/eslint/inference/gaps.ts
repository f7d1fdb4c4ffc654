// What a command has, and the type of an expression for it does not know.
import {
  keysSetBy,
  optionOf,
  readDeclaration,
} from '../analysis/declarations.js';
import type { Analysis } from '../analysis/find-commands.js';
import type { Model } from '../analysis/model.js';
import { withAncestors } from '../analysis/relatives.js';
import { isSharedOutOfSight } from '../analysis/shared-program.js';
import {
  argumentMethods,
  isDeclaration,
  optionMethods,
  parseMethods,
} from '../commander/methods.js';
import { functionsOf } from '../project/callees.js';
import {
  asLink,
  chainBefore,
  functionAround,
  keyOf,
  type Link,
  type Node,
} from '../syntax/nodes.js';
import { readsOf, textOf, variableOf } from '../syntax/scopes.js';
import { parentOf, remembered } from '../syntax/source.js';
import { hasLiteralType } from './literals.js';
import { isExactObject } from './option-objects.js';
import { makesSubcommand, typePathOf, type TypePath } from './type-path.js';

export interface Gaps {
  start: TypePath['start'];
  /** If so, a handler's parameters are `unknown` unless they are annotated. */
  hasUnknownArguments: boolean;
  knowsDeclarations: boolean;
  knowsArguments: boolean;
  knownKeys: Set<string>;
  /** Keys that can have a value, though the type lacks them. */
  missingKeys: Set<string>;
  /** Whether any of them is declared for this command in particular. */
  missesOwnKeys: boolean;
  /** Whether unseen code may give it yet other keys. */
  mayMissMore: boolean;
  /** How many arguments the type knows, or `undefined` if the command has others too. */
  argumentCount: number | undefined;
}

function keysOf(link: Link, analysis: Analysis): (string | undefined)[] {
  const declaration = readDeclaration(link, analysis);
  return keysSetBy(declaration, declaration && optionOf(declaration, analysis));
}

function countArguments({ method, args: [usage] }: Link): number {
  if (method !== 'arguments' && method !== 'command')
    return Number(argumentMethods.has(method));
  const words = textOf(usage)?.trim().split(/ +/).length ?? 1;
  return method === 'command' ? words - 1 : words;
}

/** Whether a statement such as `addOptions(command);` may declare more, out of sight. */
function isGivenAway(expression: Node, analysis: Analysis): boolean {
  const [root, links] = chainBefore(expression);
  if (links.some(makesSubcommand)) return false;
  return readsOf(variableOf(root)).some((read) => {
    const call = parentOf(read);
    return (
      call.type === 'CallExpression' &&
      call.callee !== read &&
      parentOf(call).type === 'ExpressionStatement' &&
      !/^(?:addCommand|copyInheritedSettings)$/.test(
        asLink(call)?.method ?? '',
      ) &&
      !functionsOf(call.callee, analysis.project)
    );
  });
}

const settingMethods = new Set(['setOptionValue', 'setOptionValueWithSource']);

const linksOnRelatives = remembered(({ links }: Model) =>
  links.filter(({ reach }) => reach !== 'self'),
);

/** The calls on the command, and those that an ancestor makes on all its subcommands, in a hook or a loop. */
const linksOn = (model: Model, methods: Set<string>): Link[] => [
  ...model.ownLinks(methods),
  ...withAncestors(model)
    .flatMap(linksOnRelatives)
    .map(({ link }) => link)
    .filter(({ method }) => methods.has(method)),
];

/** What `createCommand` declares, every command has, so the handler of one seldom depends on it. */
function isForEveryCommand({ call }: Link): boolean {
  const fn = functionAround(call);
  const method = fn && parentOf(fn);
  return (
    method?.type === 'MethodDefinition' && keyOf(method) === 'createCommand'
  );
}

/** The declarations of the ancestors that a subcommand's type has come by. */
function linksAbove(
  { links: [first] }: TypePath,
  analysis: Analysis,
  depth = 0,
): Link[] {
  if (!first || !makesSubcommand(first) || depth > 20) return [];
  const path = typePathOf(first.receiver, analysis);
  return [...path.links, ...linksAbove(path, analysis, depth + 1)];
}

const gapsIn = remembered((analysis: Analysis) => ({
  own: remembered((expression: Node) => findGaps(expression, analysis, false)),
  withGlobals: remembered((expression: Node) =>
    findGaps(expression, analysis, true),
  ),
}));

/** Remembered, since two rules ask for each parameter of each handler. */
export const gapsOf = (
  expression: Node,
  analysis: Analysis,
  hasGlobals = false,
): Gaps => gapsIn(analysis)[hasGlobals ? 'withGlobals' : 'own'](expression);

function findGaps(
  expression: Node,
  analysis: Analysis,
  hasGlobals: boolean,
): Gaps {
  const path = typePathOf(expression, analysis);
  const models = analysis.commandsAt(expression);
  const holders = hasGlobals ? models.flatMap(withAncestors) : models;
  const isExact = (link: Link): boolean =>
    /^add(?:Option|Argument)$/.test(link.method)
      ? isExactObject(link.args[0] as Node, analysis)
      : !(isDeclaration(link) || makesSubcommand(link)) ||
        hasLiteralType(link.args[0], analysis.project);
  const known = [
    ...path.links,
    ...(hasGlobals ? linksAbove(path, analysis) : []),
  ].filter(isExact);
  const knownCalls = new Set(known.map(({ call }) => call));
  const keysIn = (links: Link[]): (string | undefined)[] =>
    links
      .filter(({ method }) => optionMethods.has(method))
      .flatMap((link) => keysOf(link, analysis));
  const knownKeys = new Set(keysIn(known).filter((key) => key !== undefined));
  const declarations = holders.flatMap((model) =>
    linksOn(model, optionMethods),
  );
  const isMissing = (key: string | undefined): boolean =>
    key === undefined || !knownKeys.has(key);
  const missing = [
    ...keysIn(declarations),
    ...holders
      .flatMap((model) => linksOn(model, settingMethods))
      .map(({ args }) => textOf(args[0])),
  ].filter(isMissing);
  const ownKeys = keysIn(
    declarations.filter((link) => !isForEveryCommand(link)),
  );
  const hasUnknownArguments = path.links.some(
    (link) => makesSubcommand(link) && !isExact(link),
  );
  const missesArguments =
    hasUnknownArguments ||
    models.some((model) =>
      [
        ...model.ownLinks(argumentMethods),
        ...(model.madeBy ? [model.madeBy.link] : []),
      ].some((link) => countArguments(link) > 0 && !knownCalls.has(link.call)),
    );
  const isOutOfSight = (model: Model): boolean =>
    model.origin === 'received' ||
    model.hasUnseenDeclarations ||
    model.countLinks(['storeOptionsAsProperties']) > 0 ||
    isSharedOutOfSight(model, analysis) ||
    // Unseen code attaches it to a parent.
    (hasGlobals &&
      model.parents.size === 0 &&
      model.countLinks(parseMethods) === 0);
  return {
    start: path.start,
    // `parent` and `commands` hold commands whose arguments are typed `unknown[]`.
    hasUnknownArguments:
      hasUnknownArguments || (models.length === 0 && path.start === 'unseen'),
    knowsDeclarations: path.links.some(
      (link) => isDeclaration(link) || countArguments(link) > 0,
    ),
    knowsArguments: path.links.some(({ method }) =>
      argumentMethods.has(method),
    ),
    knownKeys,
    missingKeys: new Set(missing.filter((key) => key !== undefined)),
    missesOwnKeys: ownKeys.some(isMissing),
    mayMissMore:
      missing.includes(undefined) ||
      models.length === 0 ||
      holders.some(isOutOfSight) ||
      isGivenAway(expression, analysis),
    argumentCount: missesArguments
      ? undefined
      : path.links.reduce((sum, link) => sum + countArguments(link), 0),
  };
}

/** Whether the expression's type will know all that is declared on its command. */
export function isFullyTyped(expression: Node, analysis: Analysis): boolean {
  const { start, links } = typePathOf(expression, analysis);
  const known = new Set(links.map(({ call }) => call));
  const models = analysis.commandsAt(expression);
  return (
    (start === 'made' || start === 'this') &&
    models.length > 0 &&
    models.every(
      (model) =>
        !model.hasUnseenDeclarations &&
        model
          .ownLinks([...optionMethods, ...argumentMethods])
          .every(({ call }) => known.has(call)),
    ) &&
    !isGivenAway(expression, analysis)
  );
}

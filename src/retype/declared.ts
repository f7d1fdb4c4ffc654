// What the whole program declares on a command, wherever that is done. The types see only one chain.
import type TS from 'typescript';
import {
  keysSetBy,
  optionOf,
  readDeclaration,
} from '../analysis/commands/declarations.js';
import { Analysis } from '../analysis/commands/find-commands.js';
import type { Model } from '../analysis/flow/command-facts.js';
import { withAncestors } from '../analysis/commands/relatives.js';
import {
  argumentMethods,
  optionMethods,
} from '../analysis/commander/methods.js';
import type { Parser } from '../analysis/project/parse.js';
import { typedNodeOf } from '../analysis/project/typed-nodes.js';
import { TypedProject } from '../analysis/project/typed-project.js';
import type { Link } from '../analysis/syntax/nodes.js';
import { textOf } from '../analysis/syntax/scopes.js';
import type { MethodCall } from './nodes.js';

export interface Declared {
  /** The calls that declare each key. A key that is only set by hand has none. */
  keys: Map<string, MethodCall[]>;
  /** The calls whose flags are not known, and which may declare any key. */
  unknown: MethodCall[];
  /** The calls that declare arguments, each with how many. */
  args: [call: MethodCall, count: number][];
}

const callOf = ({ call }: Link): MethodCall => typedNodeOf(call) as MethodCall;

function countArguments({ method, args: [usage] }: Link): number {
  if (method !== 'arguments' && method !== 'command') return 1;
  const words = textOf(usage)?.trim().split(/ +/).length ?? 1;
  return method === 'command' ? words - 1 : words;
}

/** What is done to the command itself, and what an ancestor does to all its subcommands in a loop or a hook. */
const reaching = <Item extends { reach: string }>(
  model: Model,
  itemsOf: (each: Model) => Item[],
): Item[] =>
  withAncestors(model).flatMap((each) =>
    itemsOf(each).filter(({ reach }) =>
      reach === 'self' ? each === model : reach !== 'up',
    ),
  );

function declaredOn(
  models: Model[],
  hasGlobals: boolean,
  analysis: Analysis,
): Declared {
  const declared: Declared = { keys: new Map(), unknown: [], args: [] };
  for (const model of hasGlobals ? models.flatMap(withAncestors) : models) {
    for (const { link } of reaching(model, ({ links }) => links)) {
      if (!optionMethods.has(link.method)) continue;
      const declaration = readDeclaration(link, analysis);
      for (const key of keysSetBy(
        declaration,
        declaration && optionOf(declaration, analysis),
      )) {
        if (key === undefined) declared.unknown.push(callOf(link));
        else
          declared.keys.set(key, [
            ...new Set(declared.keys.get(key)).add(callOf(link)),
          ]);
      }
    }
    for (const { key } of reaching(model, ({ writes }) => writes))
      if (key !== undefined && !declared.keys.has(key))
        declared.keys.set(key, []);
  }
  const [model] = models;
  const own =
    model
      ?.ownLinks(argumentMethods)
      .sort((one, other) => callOf(one).end - callOf(other).end) ?? [];
  declared.args = [...(model?.madeBy ? [model.madeBy.link] : []), ...own]
    .map((link): [MethodCall, number] => [callOf(link), countArguments(link)])
    .filter(([, count]) => count > 0);
  return declared;
}

/** What is declared on the command that an expression stands for. */
export type DeclaredOn = (
  command: TS.Expression,
  hasGlobals?: boolean,
) => Declared;

export function declarationsIn(
  program: TS.Program,
  parser: Parser,
): DeclaredOn {
  const project = new TypedProject(program, parser);
  let analysis: Analysis | undefined;
  return (command, hasGlobals = false) => {
    analysis ??= new Analysis(project);
    const node = project.nodeOf(command);
    return declaredOn(
      node ? analysis.commandsAt(node) : [],
      hasGlobals,
      analysis,
    );
  };
}

// What the whole program declares on a command, wherever that is done. The types see only one chain.
import type TS from 'typescript';
import {
  countArguments,
  optionDeclaredBy,
} from '../analysis/commands/declarations.js';
import { Analysis } from '../analysis/commands/find-commands.js';
import type { CommandFacts } from '../analysis/flow/command-facts.js';
import { withAncestors } from '../analysis/commands/relatives.js';
import { argumentMethods } from '../analysis/commander/methods.js';
import type { Parser } from '../analysis/project/parse.js';
import { typedNodeOf } from '../analysis/project/typed-nodes.js';
import { TypedProject } from '../analysis/project/typed-project.js';
import type { ChainCall } from '../analysis/syntax/nodes.js';
import type { MethodCall } from './nodes.js';

export interface DeclaredInProgram {
  /** The calls that declare each key. A key that is only set by hand has none. */
  keys: Map<string, MethodCall[]>;
  /** The calls whose flags are not known, and which may declare any key. */
  unknown: MethodCall[];
  /** The calls that declare arguments, each with how many. */
  args: [call: MethodCall, count: number][];
}

const callOf = ({ call }: ChainCall): MethodCall =>
  typedNodeOf(call) as MethodCall;

/** What is done to the command itself, and what an ancestor does to all its subcommands in a loop or a hook. */
const reaching = <Item extends { reach: string }>(
  facts: CommandFacts,
  itemsOf: (each: CommandFacts) => Item[],
): Item[] =>
  withAncestors(facts).flatMap((each) =>
    itemsOf(each).filter(({ reach }) =>
      reach === 'self' ? each === facts : reach !== 'up',
    ),
  );

function declaredOn(
  commands: CommandFacts[],
  hasGlobals: boolean,
  analysis: Analysis,
): DeclaredInProgram {
  const declared: DeclaredInProgram = {
    keys: new Map(),
    unknown: [],
    args: [],
  };
  for (const facts of hasGlobals ? commands.flatMap(withAncestors) : commands) {
    for (const { chainCall } of reaching(
      facts,
      ({ chainCalls }) => chainCalls,
    )) {
      for (const key of optionDeclaredBy(chainCall, analysis).keys) {
        if (key === undefined) declared.unknown.push(callOf(chainCall));
        else
          declared.keys.set(key, [
            ...new Set(declared.keys.get(key)).add(callOf(chainCall)),
          ]);
      }
    }
    for (const { key } of reaching(facts, ({ writes }) => writes))
      if (key !== undefined && !declared.keys.has(key))
        declared.keys.set(key, []);
  }
  const [facts] = commands;
  const own =
    facts
      ?.ownCalls(argumentMethods)
      .sort((one, other) => callOf(one).end - callOf(other).end) ?? [];
  declared.args = [...(facts?.madeBy ? [facts.madeBy.chainCall] : []), ...own]
    .map((chainCall): [MethodCall, number] => [
      callOf(chainCall),
      countArguments(chainCall) ?? (chainCall.method === 'command' ? 0 : 1),
    ])
    .filter(([, count]) => count > 0);
  return declared;
}

/** What is declared on the command that an expression stands for. */
export type DeclaredOn = (
  command: TS.Expression,
  hasGlobals?: boolean,
) => DeclaredInProgram;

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

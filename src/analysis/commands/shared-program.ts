// Commander's own `program`, which all the files of one process share.
import { exportOf, wholeModule } from '../commander/imports.js';
import { parseMethods } from '../commander/methods.js';
import { asChainCall, chainBefore, type Node } from '../syntax/nodes.js';
import type { Project } from '../project/project.js';
import { resolve } from '../syntax/scopes.js';
import {
  nodesOf,
  remembered,
  sourceOf,
  type Source,
} from '../syntax/source.js';
import type { Analysis } from './find-commands.js';
import type { CommandFacts } from '../flow/command-facts.js';

const usesOtherFiles = remembered(({ text }: Source): boolean =>
  /\bexport\b|\bexports\b|(?:from|import|require)\s*\(?\s*['"][.#~]/.test(text),
);

/** Whether this is Commander's `program`, which files that are not in sight may use too. */
export const isSharedOutOfSight = (
  { origin, chainCalls: [first] }: CommandFacts,
  { project }: Analysis,
): boolean =>
  origin === 'shared' &&
  !project.isWhole &&
  !!first &&
  usesOtherFiles(sourceOf(first.chainCall.call));

function startsAtProgram(node: Node, depth = 0): boolean {
  const [start] = chainBefore(node);
  const value = resolve(start);
  return (
    ['program', wholeModule].includes(exportOf(start) ?? '') ||
    (value !== start && depth < 100 && startsAtProgram(value, depth + 1))
  );
}

/** Whether the file parses with Commander's `program`, and nothing imports it. Each such file is a process of its own, with its own `program`. */
export const isScript = (source: Source, project: Project): boolean =>
  project.importsOf(source).length === 0 &&
  nodesOf(source).some(
    (node) =>
      parseMethods.has(asChainCall(node)?.method ?? '') &&
      startsAtProgram(node),
  );

// The one rule for all that the migration adds. An addition stays only if it causes no error and,
// unless it corrects a wrong type, removes one. To know, the program is compiled without it.
import type TS from 'typescript';
import { groupedBy } from '../shared/grouped.js';
import { causesOf } from './causes.js';
import type { Edit } from './edits.js';
import type { CompileError } from './errors.js';
import type { MethodCall } from './nodes.js';
import type { Trial } from './trial.js';
import { isAction } from './types.js';

export interface Addition {
  /** A `correction` is the annotation of a variable whose inferred type would be wrong. */
  kind: 'stated' | 'any' | 'correction';
  /** Whether a type is wrong without it, even where that causes no error. */
  correctsType: boolean;
  /** The declaration or call that it changes. */
  node: TS.Node;
  edits: Edit[];
  /** The call, such as `action` or `opts`, whose value it gives a type. */
  reader?: MethodCall | undefined;
  /** The files of the errors that it is meant to remove. */
  paths?: string[];
}

export interface Refusal {
  addition: Addition;
  /** The error that it has caused. Without one, it was of no use. */
  caused: CompileError | undefined;
}

/** Additions inside one action may answer the same error. */
function neighbourhoodOf({ node }: Addition): TS.Node {
  let outermost = node;
  for (let each = node; each; each = each.parent)
    if (isAction(each)) outermost = each;
  return outermost;
}

/**
 * A compilation for each addition would take too long, so those that are apart are left out
 * together. The corrections go alone, since they change the type of each command that gets their variable.
 */
function batchesOf(additions: Addition[]): Addition[][] {
  const isCorrection = ({ kind }: Addition): boolean => kind === 'correction';
  const batches = [additions.filter(isCorrection)];
  const others = additions.filter((each) => !isCorrection(each));
  for (const neighbours of groupedBy(others, neighbourhoodOf).values())
    neighbours.forEach((each, at) => (batches[at + 1] ??= []).push(each));
  return batches.filter((batch) => batch.length > 0);
}

const pathOf = ({ node }: Addition): string => node.getSourceFile().fileName;

/** The additions that an error's type has come by. If that finds none, it may be any in its file. */
function suspectsOf(
  error: CompileError,
  trial: Trial,
  batch: Addition[],
): Addition[] {
  const path = new Set(
    [...causesOf(error, trial.checker).path].map((node) =>
      trial.unedited(node),
    ),
  );
  const onPath = batch.filter(
    ({ node, reader = node }) => path.has(node) || path.has(reader),
  );
  const inFile = batch.filter((each) => pathOf(each) === error.file.fileName);
  return [onPath, inFile].find(({ length }) => length > 0) ?? batch;
}

function refusalsIn(
  batch: Addition[],
  withThem: Trial,
  without: Trial,
): Refusal[] {
  const caused = new Map<Addition, CompileError>();
  for (const error of without.lacks(withThem.errors))
    for (const each of suspectsOf(error, withThem, batch))
      caused.set(each, error);
  const paths = new Set(batch.flatMap(({ paths = [] }) => paths));
  const removed = withThem.lacks(
    [...paths].flatMap((path) => without.errorsIn(path)),
  );
  const useful = new Set(
    removed.flatMap((error) => suspectsOf(error, without, batch)),
  );
  return batch
    .filter(
      (each) => caused.has(each) || !(each.correctsType || useful.has(each)),
    )
    .map((addition) => ({ addition, caused: caused.get(addition) }));
}

/**
 * The additions that break the rule, from the first batch that has any. Taking those back may
 * change the verdict on the rest.
 */
export function refusalsAmong(
  additions: Addition[],
  trial: Trial,
  trialWithout: (left: Addition[]) => Trial,
): Refusal[] {
  for (const batch of batchesOf(additions)) {
    const refusals = refusalsIn(batch, trial, trialWithout(batch));
    if (refusals.length > 0) return refusals;
  }
  return [];
}

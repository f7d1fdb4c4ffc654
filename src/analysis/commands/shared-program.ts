import { remembered, sourceOf, type Source } from '../syntax/source.js';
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

import { sourceOf } from '../syntax/source.js';
import type { Analysis } from './analysis.js';
import type { Model } from './model.js';

const usesOtherFiles =
  /\bexport\b|\bexports\b|(?:from|import|require)\s*\(?\s*['"][.#~]/;

/** Whether this is Commander's `program`, which files that are not in sight may use too. */
export const isSharedOutOfSight = (
  { origin, links: [first] }: Model,
  { project }: Analysis,
): boolean =>
  origin === 'shared' &&
  !project.isWhole &&
  !!first &&
  usesOtherFiles.test(sourceOf(first.link.call).text);

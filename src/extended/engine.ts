// The extended command, with the places where the fields entry hooks in. It is built into a file
// of its own, which both entries import.
import { once } from '../shared/once.js';
import { ExtendedCommand } from './command.js';
import { Failure } from './errors/failure.js';
import { featuresOf, progressOf, startProgress } from './parse/progress.js';
import { sourcesOf, storeValues } from './parse/values.js';
import { couldStore, valueAfterUse } from './validators/use.js';
import { readLike, validatorOf } from './validators/validator.js';

/** These keep state, so they must come from the same copy of this module as the class. */
export const engine = /* @__PURE__ */ once('engine', () => ({
  Command: ExtendedCommand,
  Failure,
  // A command's parse, which `featuresOf(command).onParse` joins.
  featuresOf,
  progressOf,
  startProgress,
  // Its values, before and after `resolve`.
  sourcesOf,
  storeValues,
  // An option's validator.
  validatorOf,
  readLike,
  valueAfterUse,
  couldStore,
}));

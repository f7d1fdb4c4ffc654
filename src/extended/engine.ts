// The extended command, with what the fields entry needs of its workings. It is built into
// a file of its own, which both entries import.
import { once } from '../shared/once.js';
import { ExtendedCommand } from './command.js';
import { Failure } from './errors/failure.js';
import { eventOf, lineOf } from './parse/line.js';
import { keepParsesApart } from './parse/overlap.js';
import {
  commandWithOptions,
  holdFailure,
  featuresOf,
  progressOf,
} from './parse/progress.js';
import { parsedValuesOf, settingsOf, valueAhead } from './parse/values.js';
import { ownCopyOf } from './validators/own-copy.js';
import { readLike, validatorOf } from './validators/validator.js';
import { saysOff } from './validators/switches.js';
import { valueAfterUse } from './validators/use.js';
import { couldStore, isSameKind } from './whole-options/earlier-view.js';

/**
 * These functions keep state about commands, so they must come from the same copy of this module
 * as the class.
 */
export const engine = /* @__PURE__ */ once('engine', () => ({
  Command: ExtendedCommand,
  Failure,
  couldStore,
  commandWithOptions,
  eventOf,
  holdFailure,
  isSameKind,
  keepParsesApart,
  lineOf,
  ownCopyOf,
  parsedValuesOf,
  featuresOf,
  progressOf,
  readLike,
  validatorOf,
  saysOff,
  settingsOf,
  valueAfterUse,
  valueAhead,
}));

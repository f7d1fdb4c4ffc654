// The extended command, with what the fields entry needs of its workings. It is built into
// a file of its own, which both entries import.
import { once } from '../shared/once.js';
import { ExtendedCommand } from './command.js';
import { Failure } from './errors/failure.js';
import { eventOf, lineOf } from './parse/line.js';
import { keepParsesApart } from './parse/overlap.js';
import {
  declarerOf,
  holdFailure,
  planOf,
  progressOf,
} from './parse/progress.js';
import { parsedValuesOf, settingsOf, valueAhead } from './parse/values.js';
import { ownCopyOf } from './rules/own-copy.js';
import { readLike, ruleOf } from './rules/rule.js';
import { saysOff } from './rules/switches.js';
import { valueAfterUse } from './rules/use.js';
import { couldStore, isSameKind } from './validation/earlier-view.js';

/** The functions keep state, so they must come from the same copy as the class. */
export const engine = /* @__PURE__ */ once('engine', () => ({
  Command: ExtendedCommand,
  Failure,
  couldStore,
  declarerOf,
  eventOf,
  holdFailure,
  isSameKind,
  keepParsesApart,
  lineOf,
  ownCopyOf,
  parsedValuesOf,
  planOf,
  progressOf,
  readLike,
  ruleOf,
  saysOff,
  settingsOf,
  valueAfterUse,
  valueAhead,
}));

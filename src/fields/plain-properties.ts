// A plain property may be computed from a field, as `factor = this.unit === 'kb' ? 1000 : 1` is.
// While `unit` is a stand-in, `factor` is wrong, and so is the result of a parser that reads it.
import { isDeepStrictEqual } from 'node:util';
import { isObject } from '../shared/is-object.js';
import { defineOnDemand } from '../shared/on-demand.js';
import type { Field } from './declare-on.js';
import { isStandIn, publicFieldsOf } from './stand-in.js';

export type PlainValues = Map<PropertyKey, unknown>;

/** The parser that is running: its field, and where to note what it reads. */
type Reader = { field: Field; plainReads: PlainValues } | undefined;

/** Notes each parser's reads of the instance's plain properties, and returns their values. */
export function watchPlainProperties(
  instance: object,
  fieldsByName: Map<PropertyKey, Field>,
  currentReader: () => Reader,
): PlainValues {
  const values: PlainValues = new Map();
  const standIns: Field[] = [];
  for (const [name, value] of publicFieldsOf(instance)) {
    const field = fieldsByName.get(name);
    if (field && isStandIn(value)) standIns.push(field);
    if (field || Reflect.getOwnPropertyDescriptor(instance, name)?.get)
      continue;
    values.set(name, value);
    const earlierStandIns = standIns.slice(0, 2);
    defineOnDemand(instance, name, () => {
      const reader = currentReader();
      // Each construction makes its objects anew, so one may seem to have changed when it has not.
      // It counts only if it can have been made from another field's stand-in.
      const counts =
        !isObject(value) ||
        earlierStandIns.some((each) => each !== reader?.field);
      if (counts && !reader?.plainReads.has(name))
        reader?.plainReads.set(name, value);
      return value;
    });
  }
  return values;
}

export function haveChanged(read: PlainValues, now: PlainValues): boolean {
  try {
    return [...read].some(
      ([name, value]) => !isDeepStrictEqual(value, now.get(name)),
    );
  } catch {
    // The comparison has met a stand-in, as in `{ unit: this.unit }`.
    return true;
  }
}

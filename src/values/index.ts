export type { OutputOf, Schema } from '../schema/standard.js';
export { email, path, url } from './addresses.js';
export { bool, oneOf, type Choices } from './choices.js';
export { csv, csvOf } from './csv.js';
export { keyValue } from './key-value.js';
export { bytes, duration } from './quantities.js';
export { date } from './date.js';
export { json, type Json, type JsonType } from './json.js';
export { float, int, intRange, port, uint } from './numbers.js';
export { collect, collectOf, count, type Accumulating } from './repeated.js';
export { regex, text } from './text.js';
export { tuple, type Tuple } from './tuple.js';
export {
  fromSchema,
  valueType,
  type Reader,
  type Refuse,
  type SafeParseResult,
  type Validator,
  type ValueType,
} from './value-type.js';

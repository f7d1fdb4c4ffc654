// What the opt-in entries need of the root, beyond what it exports for its users.
export type { AddParsedOption } from '../shape/add-option.js';
export type { NameMark } from '../shape/argument-list.js';
export type { ChainLength, LengthOf } from '../shape/growth.js';
export type { Misspelling } from '../shape/misspelling.js';
export type { NamedKeys } from '../shape/options-object.js';
export type { SimpleOptionOf } from '../shape/simple-option.js';
export type { PartialNote, State } from '../shape/state.js';
export type { Accepted, NotCalled, SharedName } from '../text/sentences.js';
export type { IsVariadic } from '../usage/argument-usage.js';
export type { AnyFlags } from '../usage/parsed-flags.js';
export type { VariadicMark } from '../usage/refusals.js';
export type { AnyArgumentSettings } from '../value/argument-value.js';
export type { AnyOptionSettings } from '../value/option-value.js';
export type {
  Accumulator,
  LenientParser,
  Parser,
  TextOf,
} from '../value/parser.js';
export type {
  PatternAndDefault,
  PatternSettings,
  ThirdVerdict,
} from '../value/third-parameter.js';
export type { AnyReceiver, AsPlain, AsThis, OrPlain } from './assignability.js';
export type {
  ArgumentThirdVerdict,
  OrInferring,
  ValidAddedArgument,
  ValidArgument,
  ValidFlags,
  ValidOption,
} from './parameters.js';
export type { Holding } from './holding.js';
export type { StateOf } from './state.js';
export type { WithParsedOption } from './long-helper.js';
export type { ArgumentLike } from './with-argument.js';

import type { Accumulator, Widen } from './defaults.js';

/** The type of `previous` in an unannotated `argParser`: an earlier default's. */
export type PreviousOf<Self> = Self extends {
  '~state'?: () => { settings: infer Settings } | {};
  required: unknown;
}
  ? Settings extends { default: infer Default }
    ? StartingFrom<Default>
    : unknown
  : unknown;

type StartingFrom<Default> = [Default] extends [undefined]
  ? unknown
  : Default extends boolean
    ? boolean
    : Default extends readonly unknown[]
      ? Accumulator<Default>
      : Widen<Default>;

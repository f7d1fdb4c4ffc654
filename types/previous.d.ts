import type { Accumulator, Widen } from './defaults.js';
import type { ArgumentState, OptionState } from './state.js';

/** The type of `previous` in an unannotated `argParser`: an earlier default's. */
export type PreviousOf<Self> = Self extends {
  '~state'?: OptionState<any, any, infer Default, any, any, any, any>;
  flags: string;
}
  ? StartingFrom<Default>
  : Self extends { '~state'?: ArgumentState<any, infer Default, any, any, any> }
    ? StartingFrom<Default>
    : unknown;

type StartingFrom<Default> = [Default] extends [undefined]
  ? unknown
  : Default extends boolean
    ? boolean
    : Default extends readonly unknown[]
      ? Accumulator<Default>
      : Widen<Default>;

// Reading and changing the settings of an `Option` or an `Argument`.
import type { Accumulator, Widen } from './defaults.js';
import type { KeepSubclass, Stateful, UsageState } from './state.js';

/** Picks from a table of the class with each setting changed, keeping a subclass. */
export type Changed<
  Self,
  Table extends { unchanged: unknown },
  What extends keyof Table,
> = Self extends unknown
  ? Table['unchanged'] extends Self
    ? Table[Self extends unknown ? What : never]
    : KeepSubclass<Self, Table['unchanged'], Table[Self extends unknown ? What : never]>
  : never;

export type SettingOf<Self extends Stateful, Key> = Self extends unknown
  ? Self['~state'] extends UsageState<any, infer Settings> | undefined
    ? Settings[Key & keyof Settings]
    : never
  : never;

/** The type of `previous` in an unannotated parser: that of an earlier default. */
export type PreviousOf<Self extends Stateful> = StartingFrom<
  SettingOf<Self, 'default'>
>;

type StartingFrom<Default> = [Default] extends [undefined]
  ? unknown
  : Default extends boolean
    ? boolean
    : Default extends readonly unknown[]
      ? Accumulator<Default>
      : Widen<Default>;

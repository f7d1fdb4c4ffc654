// Released names that the design no longer needs.
import type { OnceParsed, ReadFlags } from 'commander-exact';
import type { Command } from './command.js';
import type { KindOf, RuledOption, ValidatorSettings } from './validator.js';
import type { MergedAction } from './whole-options.js';

/** @deprecated Leave the type to inference. */
export type WithRuledOption<
  Self,
  Flags extends string,
  Third,
  Default,
  Mandatory extends boolean,
> = OnceParsed<
  Self,
  ReadFlags<Flags>,
  ValidatorSettings<Third, Default, Mandatory, KindOf<Flags>>
>;

/** @deprecated Leave the type to inference. */
export type WithAddedRule<Self, Added, Third> = OnceParsed<
  Self,
  RuledOption<Added & {}, Third>['parsed'],
  RuledOption<Added & {}, Third>['settings']
>;

/** @deprecated Use `Command`. */
export interface Extensions extends Pick<
  Command,
  | 'option'
  | 'requiredOption'
  | 'addOption'
  | 'argument'
  | 'trailingArgument'
  | 'validate'
  | 'use'
> {
  actionMerged<const Self>(
    this: Self,
    handler: MergedAction<Self, never>,
  ): this;
}

/** @deprecated No longer used. */
export interface Rebuilder {
  command(): this extends {
    state: [
      infer Args extends any[],
      infer Opts extends {},
      infer Globals extends {},
      infer Declared,
    ];
  }
    ? Command<Args, Opts, Globals, Declared>
    : never;
}

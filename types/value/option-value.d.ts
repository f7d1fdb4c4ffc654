import type { OptionKind } from '../usage/option-kind.js';
import type { ExtraDefault, IsSet, Widen } from './defaults.js';

/** Everything about an option that its flags do not say. */
export interface OptionSettings<
  out Default = undefined,
  out Parsed = undefined,
  out Mandatory extends boolean = false,
  out Preset = undefined,
  out Choices = undefined,
  out Stated = never,
> {
  default: Default;
  parsed: Parsed;
  mandatory: Mandatory;
  preset: Preset;
  choices: Choices;
  /** The literals that the user wrote with `as const`, which are not widened. */
  stated: Stated;
}

export type AnyOptionSettings = OptionSettings<
  unknown,
  unknown,
  boolean,
  unknown,
  unknown,
  unknown
>;

/**
 * All that is known of one key of the options object: where its value can come from, and whether
 * it must have one.
 */
export interface Slot<Value, Initial, Mandatory, Positive = never> {
  /** What the command line, the environment or `implies` can store. */
  value: Value;
  /** What the default adds to that. It includes `undefined` if there may be no default. */
  initial: Initial;
  mandatory: Mandatory;
  /** For `--no-x`, the flag `--x`. The key starts as `true` for as long as that is not declared. */
  positive: Positive;
  /** `'replaceable'` if there is a default, which a later option with this key could replace. */
  form: [Positive | Exclude<Initial, undefined>] extends [never]
    ? Mandatory extends true
      ? 'present'
      : undefined extends Initial
        ? 'optional'
        : 'present'
    : 'replaceable';
}

export type AnySlot = {
  value: unknown;
  initial: unknown;
  mandatory: unknown;
  positive: unknown;
  form: unknown;
};

export type SlotOf<
  Kind extends OptionKind,
  Settings extends AnyOptionSettings,
> = Settings extends unknown
  ? Slot<
      StoredValue<Kind, Settings>,
      ExtraDefault<
        Settings['default'],
        StoredValue<Kind, Settings>,
        IsSet<Settings['parsed']> | IsSet<Settings['choices']>,
        Settings['stated']
      >,
      [Settings['mandatory']] extends [true] ? true : false
    >
  : never;

export type StoredValue<
  Kind extends OptionKind,
  Settings extends AnyOptionSettings,
> =
  IsSet<Settings['parsed']> extends true
    ? | FillIn<Settings['parsed'], Kind>
      | ('switch' extends Kind ? never : BareValue<Kind, Settings['preset']>)
      // An optional parser may be missing when the program runs.
      | (Settings extends { parserMayBeMissing: true }
          ? UnparsedValue<Kind, Settings>
          : never)
    : UnparsedValue<Kind, Settings>;

type UnparsedValue<
  Kind extends OptionKind,
  Settings extends AnyOptionSettings,
> = 'variadic' extends Kind
  ? 'switch' extends Kind
    ? (Item<'optional', Settings> | Extract<Settings['preset'], undefined>)[]
    : Item<Kind, Settings>[] | BareValue<Kind, Settings['preset']>
  : Item<Kind, Settings> | BareValue<Kind, Settings['preset']>;

/** One word from the command line, or the preset that is used when the flag comes without one. */
type Item<Kind extends OptionKind, Settings extends AnyOptionSettings> =
  IsSet<Settings['choices']> extends true
    ? Settings['choices']
    : | ('switch' extends Kind ? never : string)
      | ('required' extends Kind
          ? never
          : PresetValue<Settings['preset'], Settings>);

type PresetValue<Preset, Settings extends AnyOptionSettings> = Preset extends
  null | undefined
  ? never
  : Widen<Preset, Settings['stated']>;

/** What the flag stores when it comes with neither a value nor a preset. */
type BareValue<Kind extends OptionKind, Preset> = 'required' extends Kind
  ? never
  : unknown extends Preset
    ? Replacement<Kind>
    : Preset extends null | undefined
      ? Replacement<Kind>
      : never;

type FillIn<Result, Kind extends OptionKind> = Result extends null | void
  ? Replacement<Kind>
  : Result;

/** What Commander stores in place of `null` and `undefined`. */
type Replacement<Kind extends OptionKind> = 'negated' extends Kind
  ? false
  : 'switch' extends Kind
    ? true
    : 'optional' extends Kind
      ? true
      : '';

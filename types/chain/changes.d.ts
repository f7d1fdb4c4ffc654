// What a method of `Option` or `Argument` returns.
import type { Flatten } from '../shape/options-object.js';
import type { AnyState } from '../shape/state.js';
import type { Mutable } from '../value/defaults.js';
import type { Argument } from './argument.js';
import type { HeldBy, Indexable } from './holding.js';
import type { Option } from './option.js';
import type { KeepSubclass } from './subclass.js';

export type OptionSetting =
  'default' | 'preset' | 'parser' | 'choices' | 'mandatory' | 'implied';
export type ArgumentSetting = 'default' | 'parser' | 'choices' | 'required';

/** The option `Self` with one setting changed. */
export type OptionWith<
  Self,
  Setting extends OptionSetting,
  Value,
  Literals = never,
> = WithSetting<Self, `option ${Setting}`, Value, Literals>;

/** The argument `Self` with one setting changed. */
export type ArgumentWith<
  Self,
  Setting extends ArgumentSetting,
  Value,
  Literals = never,
> = WithSetting<Self, `argument ${Setting}`, Value, Literals>;

type Change = keyof Changes<{}, 0, 0>;

/**
 * An option or an argument with one setting changed. While `Self` is generic, the result is
 * assignable to `Self`, by the same means as `Become`.
 */
export type WithSetting<
  Self,
  Which extends Change,
  Value,
  Literals,
> = Self extends infer Known extends Indexable
  ? WithSettingFrom<Known, HeldBy<Known, AnyState>, Which, Value, Literals> & {}
  : Self;

type WithSettingFrom<
  Self,
  Of extends AnyState,
  Which extends Change,
  Value,
  Literals,
> = unknown extends Of['usage']
  ? any
  : Of['holder'] extends Self
    ? Changes<Of, Value, Literals>[Which]
    : KeepSubclass<Self, Of['holder'], Changes<Of, Value, Literals>[Which]>;

/** The option or argument after each method. The compiler works out only the member that is read. */
interface Changes<in out Of extends AnyState, in out Value, in out Literals> {
  'option default': Option<
    Of['usage'],
    Of['preset'],
    Value,
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    Of['implied'],
    Of['stated'] | Literals
  >;
  'option preset': Option<
    Of['usage'],
    Value,
    Of['default'],
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    Of['implied'],
    Of['stated'] | Literals
  >;
  'option parser': Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Value,
    Of['mandatory'],
    undefined,
    Of['implied'],
    Of['stated']
  >;
  'option choices': Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    undefined,
    Of['mandatory'],
    Value,
    Of['implied'],
    Of['stated']
  >;
  'option mandatory': Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Of['parser'],
    Value & boolean,
    Of['choices'],
    Of['implied'],
    Of['stated']
  >;
  'option implied': Option<
    Of['usage'],
    Of['preset'],
    Of['default'],
    Of['parser'],
    Of['mandatory'],
    Of['choices'],
    AlsoImplied<Of['implied'], Value>,
    Of['stated']
  >;

  'argument default': Argument<
    Of['usage'],
    Value,
    Of['parser'],
    Of['required'],
    Of['choices'],
    Literals
  >;
  'argument parser': Argument<
    Of['usage'],
    Of['default'],
    Value,
    Of['required'],
    undefined,
    Of['stated']
  >;
  'argument choices': Argument<
    Of['usage'],
    Of['default'],
    undefined,
    Of['required'],
    Value,
    Of['stated']
  >;
  'argument required': Argument<
    Of['usage'],
    Of['default'],
    Of['parser'],
    Value & boolean,
    Of['choices'],
    Of['stated']
  >;
}

type AlsoImplied<Implied, Values> = Flatten<
  Omit<Implied, keyof ImpliedBy<Values>> & ImpliedBy<Values>
>;

/** Commander takes `.implies('quiet')` to mean `.implies({ quiet: true })`. */
type ImpliedBy<Values> = Values extends string
  ? { [_ in Values]: true }
  : { -readonly [Key in keyof Values]: Mutable<Values[Key]> };

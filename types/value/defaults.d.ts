/** Whether a setting has been given. One that has not is `undefined`. */
export type IsSet<Setting> = unknown extends Setting
  ? true
  : [Setting] extends [never]
    ? true
    : [Setting] extends [undefined]
      ? false
      : true;

/**
 * Any value at all. As a constraint it makes the compiler infer `'auto'` and not `string`,
 * without the deep `readonly` that a `const` type parameter would put on `['a']`.
 */
// Any primitive in the union has that effect. `boolean` would also keep the 4 in `ci ? 4 : false` from widening.
export type AnyValue = symbol | LiteralList | {} | null | undefined;

type LiteralList =
  readonly [] | readonly ('' | 0 | boolean | {} | null | undefined)[];

/**
 * The literals that the user wrote with `as const`. `Loose` is the value's type as an
 * unconstrained type parameter infers it, where only those are still literals.
 */
export type StatedLiterals<Loose> = Loose extends string | number | bigint
  ? WidenItem<Loose> extends Loose
    ? never
    : Loose
  : never;

export type WidenItem<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : Value;

/** `4` becomes `number` and `['a']` becomes `string[]`; booleans stay apart. */
export type Widen<Value, Stated = never> = Value extends Stated
  ? Value
  : Value extends readonly never[]
    ? []
    : Value extends readonly (infer Item)[]
      ? WidenItem<Item>[]
      : WidenItem<Value>;

export type Mutable<Value> = Value extends readonly never[]
  ? []
  : Value extends readonly unknown[]
    ? [...Value]
    : Value;

/**
 * What a default adds to the type `Value`: nothing if it fits already, and `undefined` if it may
 * be missing. With a parser or choices, a literal stays one, as in `number | 'auto'`.
 */
export type ExtraDefault<
  Default,
  Value,
  KeepLiterals,
  Stated = never,
> = unknown extends Default
  ? Default
  : Default extends undefined
    ? undefined
    : Default extends Value
      ? never
      : Mutable<Default> extends Value
        ? never
        : true extends KeepLiterals
          ? Mutable<Default>
          : Widen<Default, Stated>;

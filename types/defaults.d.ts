/** False only for the `undefined` that stands for "never configured". */
export type IsSet<Setting> = unknown extends Setting
  ? true
  : [Setting] extends [never]
    ? true
    : [Setting] extends [undefined]
      ? false
      : true;

/** A parser's result, kept apart from the `undefined` that means "no parser". */
export type ParserResult<Result> = IsSet<Result> extends true ? Result : void;

/**
 * Any value at all. The literals and the tuple make the compiler infer `'auto'`
 * and `['a']`, without the deep `readonly` of a `const` type parameter.
 */
export type AnyValue = Literal | LiteralList | {} | null | undefined;

type Literal = '' | 0 | boolean;
type LiteralList = readonly [] | readonly (Literal | {} | null | undefined)[];

/** A third parameter that Commander takes as the default. */
export type DefaultValue =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | LiteralList
  | (object & { apply?: never; exec?: never });

/** A method's parameters are bivariant, so `previous` may be annotated freely. */
export type Parser = {
  parse(value: string, previous: unknown): unknown;
}['parse'];

type WidenItem<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : Value;

/** `4` becomes `number` and `['a']` becomes `string[]`; booleans stay apart. */
export type Widen<Value> = Value extends readonly never[]
  ? []
  : Value extends readonly (infer Item)[]
    ? WidenItem<Item>[]
    : WidenItem<Value>;

export type Mutable<Value> = Value extends readonly never[]
  ? []
  : Value extends readonly unknown[]
    ? [...Value]
    : Value;

/** The type of `previous` in an unannotated parser that starts from `Start`. */
export type Accumulator<Start> = Start extends readonly (infer Item)[]
  ? number extends Start['length']
    ? Start
    : [Item] extends [never]
      ? never[]
      : WidenItem<Item>[] extends Item[]
        ? Start
        : WidenItem<Item>[]
  : Start;

/**
 * What a default adds to `Value`: nothing if it is one already, and `undefined`
 * if it may be missing. Beside a parser or choices a literal is a sentinel
 * (`number | 'auto'`) and is kept.
 */
export type ExtraDefault<Default, Value, KeepLiterals> = unknown extends Default
  ? Default
  : Default extends undefined
    ? undefined
    : Default extends Value
      ? never
      : Mutable<Default> extends Value
        ? never
        : true extends KeepLiterals
          ? Mutable<Default>
          : Widen<Default>;

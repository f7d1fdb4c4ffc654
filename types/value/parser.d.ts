// What Commander passes to a parser, and what comes back.
import type { IsSet, Widen, WidenItem } from './defaults.js';

/** A parser's result, kept apart from the `undefined` that means "no parser". */
export type ParserResult<Result> = IsSet<Result> extends true ? Result : void;

/** A parser's first parameter. A switch has no text to pass. */
export type TextOf<Flags> = Flags extends `${string}${'<' | '['}${string}`
  ? string
  : string extends Flags
    ? string
    : string | undefined;

/** A method's parameters are bivariant, so they may be annotated freely. */
export type LenientParser<Text, Previous, Parsed> = {
  parse(value: Text, previous: Previous): Parsed;
}['parse'];

/** Tells an unannotated parser all that it may get, and takes one that asks for text. */
export type Parser<Text, Previous, Parsed> = [Text] extends [string]
  ? (value: string, previous: Previous) => Parsed
  : LenientParser<Text, Previous, Parsed>;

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

/** The type of `previous` in an unannotated `argParser`: an earlier default's. */
export type StartingFrom<Default> = [Default] extends [undefined]
  ? unknown
  : Default extends boolean
    ? boolean
    : Default extends readonly unknown[]
      ? Accumulator<Default>
      : Widen<Default>;

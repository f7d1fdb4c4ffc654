// What Commander passes to a parser, and what comes back.
import type { IsSet, Widen, WidenItem } from './defaults.js';

/**
 * A parser's result. `undefined` becomes `void`, since in the settings `undefined` means that
 * there is no parser.
 */
export type ParserResult<Result> = IsSet<Result> extends true ? Result : void;

/** A parser's first parameter. A switch has no text to pass. */
export type TextOf<Flags> = Flags extends `${string}${'<' | '['}${string}`
  ? string
  : string extends Flags
    ? string
    : string | undefined;

/**
 * A parser written as a method. The compiler checks a method's parameters loosely, so
 * `(text: string) => …` is accepted where the text may be `undefined`.
 */
export type LenientParser<Text, Previous, Parsed> = {
  parse(value: Text, previous: Previous): Parsed;
}['parse'];

/**
 * A parser. On a switch, an unannotated `text` is `string | undefined`, but one annotated
 * `string` is accepted too.
 */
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

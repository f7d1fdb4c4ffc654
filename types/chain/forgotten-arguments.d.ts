// If `withJson` takes a bare `Command`, then `withJson(program.command('get <id>'))` forgets `<id>`.
// A handler's annotations can bring it back, as in `(id: string, options: { json?: true }) => …`.
import type { AnyState, PartialNote } from '../shape/state.js';

/** Whether the chain began on an annotation, which may have had arguments. */
type MayHaveForgotten<Of extends AnyState> = PartialNote extends Of['notes']
  ? true
  : number extends Of['size']
    ? keyof Of['opts'] extends never
      ? true
      : false
    : false;

/** The known arguments, after an `any` for each further one that the handler's parameters show. */
export type ArgumentsFor<Given extends unknown[], Of extends AnyState> =
  MayHaveForgotten<Of> extends true
    ? [
        ...Forgotten<After<Required<Given>, Of['args']>, Of['opts']>,
        ...Of['args'],
      ]
    : Of['args'];

type Forgotten<Rest, Opts> = Rest extends [unknown, ...infer Others]
  ? StartsWithArgument<Rest, Opts> extends true
    ? [any, ...Forgotten<Others, Opts>]
    : []
  : [];

type After<Given, Args> = Args extends [unknown, ...infer Others]
  ? After<Given extends [unknown, ...infer Rest] ? Rest : [], Others>
  : Given;

/**
 * Whether the first of these parameters is an argument and not the options: two more follow it, or
 * it is a plain value, or the next one is the options.
 */
type StartsWithArgument<Rest, Opts> = Rest extends [
  unknown,
  unknown,
  unknown,
  ...unknown[],
]
  ? true
  : Rest extends [infer First, ...infer Others]
    ? unknown extends First
      ? TakesOptions<Others, Opts>
      : [First] extends [PlainValue]
        ? true
        : Opts extends First
          ? false
          : TakesOptions<Others, Opts>
    : false;

type PlainValue = string | number | boolean | readonly unknown[] | undefined;

type TakesOptions<Rest, Opts> = Rest extends [infer Next]
  ? unknown extends Next
    ? false
    : Opts extends Next
      ? true
      : false
  : false;

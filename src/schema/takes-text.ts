// A command line has only text, so a schema that refuses all text can never work.
import type { NeedsText, NotForItems } from '../../types/text/sentences.js';
import type { Schema } from './standard.js';

/** Zod 3 and Yup declare the same input whether or not they convert text to it. */
type Converted<Source> = Source extends { _zod: unknown }
  ? never
  : Source extends { _def: unknown } | { __flags: unknown }
    ? number | bigint | boolean | Date
    : never;

type Overlap<Input, Offered> = Input extends Offered
  ? true
  : Extract<Offered, Input> extends never
    ? never
    : true;

/**
 * Our message for a schema that can never accept what it is `Offered`, as `z.number()` cannot
 * accept text; else `never`.
 */
export type TextRefusal<Source, Offered = string> =
  Source extends Schema<infer Input, unknown>
    ? unknown extends Input
      ? never
      : true extends Overlap<Input, Offered | Converted<Source>>
        ? never
        : [Extract<Input, readonly unknown[]>] extends [never]
          ? NeedsText
          : NotForItems
    : never;

/**
 * To be intersected with a schema's type, to refuse one that takes no text. A generic schema
 * passes.
 */
export type TakingText<Source> = ([Source] extends [infer Known]
  ? [TextRefusal<Known>] extends [never]
    ? { verdict: unknown }
    : { verdict: TextRefusal<Known> }
  : never)['verdict'];

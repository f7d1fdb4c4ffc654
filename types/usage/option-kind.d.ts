import type { VariadicKind } from './variadic.js';

/**
 * What a flags string says of its value. An option's kind is a union of these, such as
 * `'required' | 'variadic'`.
 */
export type OptionKind =
  'switch' | 'required' | 'optional' | 'variadic' | 'negated';

type EndsInDots = `${string}...>` | `${string}...]`;

/** Commander looks for `<` and `[` anywhere in the string. */
export type KindOf<Flags extends string> = Flags extends EndsInDots
  ? ValueKind<Flags> | VariadicKind<Flags>
  : ValueKind<Flags>;

type ValueKind<Flags extends string> = Flags extends `${string}<${string}`
  ? Flags extends `${string}[${string}`
    ? 'required' | 'optional'
    : 'required'
  : Flags extends `${string}[${string}`
    ? 'optional'
    : 'switch';

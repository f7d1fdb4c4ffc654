import { float } from './numbers.js';
import { builtIn, type ValueType } from './value-type.js';

const yes = /^(?:true|yes|y|on|1)$/i;
const no = /^(?:false|no|n|off|0)$/i;

function createBool(): ValueType<boolean> {
  const type = builtIn({
    expected: 'true or false',
    read: (text, refuse) =>
      yes.test(text) ||
      (no.test(text)
        ? false
        : refuse('it is none of true, false, yes, no, y, n, on, off, 1 and 0')),
  });
  // A switch has no text. If the parser returns `undefined`, Commander stores the switch's usual
  // `true` or `false`.
  const parser = (text: string): boolean =>
    text === undefined ? text : type(text);
  return Object.assign(parser, type);
}

/** `true`, `yes`, `y`, `on` or `1`, and their opposites, in any case. */
export const bool: ValueType<boolean> = /* @__PURE__ */ createBool();

export interface Choices<Choice> extends ValueType<Choice> {
  readonly choices: readonly Choice[];
}

/** One of the given strings or numbers. */
export function oneOf<const Choice extends string | number>(
  choices: readonly Choice[],
): Choices<Choice> {
  if (choices.length === 0)
    throw new RangeError('oneOf needs at least one choice');
  const find = (wanted: unknown): Choice | undefined =>
    choices.find((choice) => choice === wanted);
  const findNumber = (text: string): Choice | undefined => {
    const number = float.safeParse(text);
    return number.success ? find(number.data) : undefined;
  };
  const type = builtIn({
    expected: `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    verbatim: true,
    read(text, refuse) {
      return (
        find(text) ??
        find(text.trim()) ??
        findNumber(text) ??
        refuse(text.trim() === '' ? 'it is empty' : 'it is none of them')
      );
    },
  });
  return Object.assign(type, { choices });
}

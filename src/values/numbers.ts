import { builtIn, type OwnRefuse, type ValueType } from './value-type.js';

const integerForm = /^[+-]?\d+$/;
const decimalForm = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Names a character that looks like part of a number, as a pasted minus sign does. */
export function refuseUnlessAscii(text: string, refuse: OwnRefuse): void {
  const character = [...text].find((each) => each > '\x7f');
  const code = character?.codePointAt(0)?.toString(16).toUpperCase();
  if (code)
    refuse(
      `it has the character "${character}" (U+${code.padStart(4, '0')}): type it in ASCII`,
      'it has a character that is not ASCII',
    );
}

function whyNotANumber(text: string): string {
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return 'it is not finite';
  if (/^[+-]?\d[\d.]*,\d/.test(text)) {
    return 'it has a comma: write decimals with a point, and no thousands separator';
  }
  if (/^[+-]?0[xob]/i.test(text)) return 'it is not in decimal digits';
  return /^[+-]?\.?\d/.test(text)
    ? 'other characters follow the digits'
    : 'it is not a number';
}

/** Why `Number(text)` would be another number than the decimal `text`, if it would. */
export function whyInexact(text: string): string | undefined {
  const value = Number(text);
  if (/^[+-]?\d+(?:\.0*)?$/.test(text) && !Number.isSafeInteger(value)) {
    return `is beyond the safe integers, ±${Number.MAX_SAFE_INTEGER}`;
  }
  if (!Number.isFinite(value)) return 'is too large to hold';
  if (value === 0 && /^[+-]?[0.]*[1-9]/.test(text))
    return 'is too close to zero to hold';
  return undefined;
}

function readFloat(text: string, refuse: OwnRefuse): number {
  if (!decimalForm.test(text)) {
    refuseUnlessAscii(text, refuse);
    refuse(whyNotANumber(text));
  }
  const cause = whyInexact(text);
  if (cause) refuse(`it ${cause}`);
  // Adding zero turns -0 into 0.
  return Number(text) + 0;
}

export function integer(
  expected: string,
  min = -Infinity,
  max = Infinity,
): ValueType<number> {
  return builtIn({
    expected,
    read(text, refuse) {
      const value = readFloat(text, refuse);
      if (!integerForm.test(text))
        refuse('it has a decimal point or an exponent');
      if (value < min) refuse(min === 0 ? 'it is negative' : 'it is too small');
      if (value > max) refuse('it is too large');
      return value;
    },
  });
}

/** A finite decimal number, such as `-1.5`, `.5` or `2e3`. */
export const float: ValueType<number> = /* @__PURE__ */ builtIn({
  expected: 'a number',
  read: readFloat,
});

/** A safe integer in decimal digits. */
export const int: ValueType<number> = /* @__PURE__ */ integer('an integer');

/** A safe integer that is 0 or more. */
export const uint: ValueType<number> = /* @__PURE__ */ integer(
  'an integer of 0 or more',
  0,
);

/** A port from 0 to 65535. Listening on 0 takes any free port. */
export const port: ValueType<number> = /* @__PURE__ */ integer(
  'a port from 0 to 65535',
  0,
  65535,
);

/** An integer from `min` to `max`, both included. */
export function intRange(min: number, max: number): ValueType<number> {
  if (!(Math.ceil(min) <= max)) {
    throw new RangeError(
      `intRange(${min}, ${max}) holds no integer: give the lower bound first`,
    );
  }
  return integer(`an integer from ${min} to ${max}`, min, max);
}
